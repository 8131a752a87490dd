package org.jackpine.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads the first sheet of an .xlsx workbook that holds a table. Dates become ISO text. */
final class Workbook {
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|[dm][-/. ]+[dm]");
    private static final int FIRST_DATE_FORMAT = 14;
    private static final int LAST_DATE_FORMAT = 17;

    private Workbook() {}

    static RawTable read(Path file, Journal journal) {
        Place place = Place.of(file);
        try {
            checkUnpackedSize(file, place);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                List<Sheet> sheets = book.getSheets().toList();
                for (Sheet sheet : sheets) {
                    List<RawTable.Row> rows;
                    try (Stream<Row> stream = sheet.openStream()) {
                        rows = stream.map(row -> RawTable.Row.of(
                                        row.getRowNum(),
                                        row.stream().map(Workbook::text).toList()))
                                .filter(row -> !row.cells().isEmpty())
                                .toList();
                    }
                    if (rows.stream().anyMatch(RawTable.Row::hasNumber) || sheets.size() == 1) {
                        if (sheets.size() > 1) {
                            journal.warn(place.say(
                                    "has " + sheets.size() + " sheets; " + Names.quote(sheet.getName()) + " was read"));
                        }
                        return new RawTable(place, rows, ',', Optional.empty(), List.of());
                    }
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw place.error("is not a readable .xlsx workbook (" + Journal.reason(e) + "); save it again, or as CSV");
        }
        throw place.error("has no sheet with a table on it");
    }

    private static void checkUnpackedSize(Path file, Place place) throws IOException {
        long size = 0;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    size += TextFile.count(in, Limits.TEXT_BYTES - size);
                }
                if (size > Limits.TEXT_BYTES) {
                    throw place.error("unpacks to more than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB");
                }
            }
        }
        Limits.requireMemory(3.0 * size, place, "this workbook");
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell) && cell.getType() == CellType.NUMBER) {
                return cell.asDate().toLocalDate().toString();
            }
            BigDecimal plain = number.stripTrailingZeros();
            // A fourth decimal keeps 1.234 from looking like a number with a thousands separator.
            return Math.abs(plain.scale()) > 40
                    ? plain.toString()
                    : (plain.scale() == 3 ? plain.setScale(4) : plain).toPlainString();
        }
        return cell.getValue() instanceof Boolean truth ? truth.toString() : cell.getText();
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && id >= FIRST_DATE_FORMAT && id <= LAST_DATE_FORMAT)
                || (format != null && DATE_FORMAT.matcher(format).find());
    }
}
