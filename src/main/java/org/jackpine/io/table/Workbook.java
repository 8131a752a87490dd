package org.jackpine.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.SheetPath;

/** Reads one sheet of an .xlsx workbook: the one named, or the first visible one with a table. */
final class Workbook {
    private Workbook() {}

    static RawTable read(SheetPath path, Place place, Journal journal) {
        try (ZipFile zip = new ZipFile(path.file().toFile())) {
            WorkbookParts parts = new WorkbookParts(zip, place);
            List<WorkbookParts.Sheet> sheets = candidates(parts.sheets(), path.sheet(), place);
            for (WorkbookParts.Sheet sheet : sheets) {
                List<RawTable.Row> rows = Worksheet.read(parts.text(sheet.entry()), parts, place);
                if (rows.stream().anyMatch(RawTable.Row::hasNumber) || sheets.size() == 1) {
                    if (sheets.size() > 1) {
                        journal.warn(place.say("has " + sheets.size() + " sheets; " + Names.quote(sheet.name())
                                + " was read. To choose one, write "
                                + Names.quote(path.file().getFileName() + "#" + sheet.name())));
                    }
                    return new RawTable(place, rows, ',', Optional.empty(), List.of());
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw place.error("is not a readable .xlsx workbook (" + Journal.reason(e) + "); save it again, or as CSV");
        }
        throw place.error("has no visible sheet with a table of numbers; name the sheet, as in "
                + Names.quote(path.file().getFileName() + "#Sheet1"));
    }

    private static List<WorkbookParts.Sheet> candidates(
            List<WorkbookParts.Sheet> sheets, Optional<String> wanted, Place place) {
        if (wanted.isEmpty()) {
            return sheets.stream().filter(WorkbookParts.Sheet::visible).toList();
        }
        List<String> names = sheets.stream().map(WorkbookParts.Sheet::name).toList();
        return List.of(sheets.get(names.indexOf(Names.match(wanted.get(), names)
                .orElseThrow(() -> place.error("there is no sheet " + Names.quote(wanted.get()) + "; the workbook has "
                        + Names.list(names))))));
    }
}
