package org.jackpine.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jackpine.io.Journal;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Place;
import org.jackpine.io.SheetPath;
import org.jackpine.io.TextFile;

/**
 * The rows of a delimited file or a worksheet, before any header is found. Empty rows are gone.
 *
 * @param delimiter what separated the cells; a comma for a worksheet
 * @param declared the decimal mark that the file states in a "# decimal:" line
 * @param notes the file's comment lines
 */
public record RawTable(Place place, List<Row> rows, char delimiter, Optional<Character> declared, List<String> notes) {
    /** Starts a cell that holds the cause of its own loss. No text file and no XML can hold this character. */
    private static final String LOST = "\0";

    /** Stands for a cell whose value cannot be had. It is refused, with the cause, only if its column is used. */
    public static String lost(String cause) {
        return LOST + cause;
    }

    static Optional<String> causeOfLoss(String cell) {
        return cell.startsWith(LOST) ? Optional.of(cell.substring(1)) : Optional.empty();
    }

    /** One row, trimmed, without its trailing empty cells. */
    public record Row(int line, List<String> cells) {
        static Row of(int line, List<String> raw) {
            List<String> cells = new ArrayList<>(raw.size());
            raw.forEach(cell -> cells.add(tidy(cell)));
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            return new Row(line, cells);
        }

        public String get(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        boolean hasNumber() {
            return cells.stream().anyMatch(cell -> DecimalMark.isNumber(cell) || cell.startsWith(LOST));
        }

        /** Trims, and undoes the ways of making a spreadsheet keep a cell as text: 'x and ="x". */
        private static String tidy(String raw) {
            String cell = raw.replace('\u00a0', ' ').replace("\u200b", "").strip();
            if (cell.chars().anyMatch(c -> c >= 0x300)) {
                // Accents are composed, and the wide digits of East Asian keyboards become plain ones.
                cell = Normalizer.normalize(
                        cell, cell.matches("[\\uff0b-\\uff19]+") ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
            }
            if (cell.length() > 3 && cell.startsWith("=\"") && cell.endsWith("\"")) {
                return cell.substring(2, cell.length() - 1);
            }
            boolean guarded =
                    cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@0123456789".indexOf(cell.charAt(1)) >= 0;
            return guarded ? cell.substring(1) : cell;
        }
    }

    /** Reads a text table or a workbook, whichever the file's content shows it to be. */
    public static RawTable read(Path file, Journal journal) {
        byte[] head;
        try (InputStream in = journal.open(file)) {
            head = TextFile.peek(in);
        } catch (IOException e) {
            throw Place.of(file).error("cannot be read: " + Journal.reason(e));
        }
        String magic = new String(head, StandardCharsets.ISO_8859_1);
        if (magic.startsWith("\u00d0\u00cf\u0011")) {
            throw Place.of(file).error("is an old Excel workbook; save it as .xlsx or CSV");
        }
        SheetPath named = SheetPath.of(file);
        RawTable raw = MemoryWatch.reading(
                Place.of(file),
                () -> magic.startsWith("PK\u0003\u0004") || named.sheet().isPresent()
                        ? Workbook.read(named, Place.of(file), journal)
                        : DelimitedText.parse(TextFile.read(file, journal), Place.of(file)));
        if (raw.rows.isEmpty()) {
            throw raw.place.error("is empty; it needs a header and rows");
        }
        return raw;
    }

    /** Whether a file is an archive that holds a workbook. */
    public static boolean isWorkbook(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry("[Content_Types].xml") != null;
        } catch (IOException | IllegalArgumentException notAnArchive) {
            return false;
        }
    }
}
