package org.jackpine.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;

/** Splits text into cells, finding whether tabs, semicolons, commas, bars or spaces separate them. */
public final class DelimitedText {
    private static final String DELIMITERS = "\t;,| ";
    private static final char NONE = '\u001f';
    private static final int SAMPLED_ROWS = 200;
    private static final int BYTES_PER_CELL = 80;
    private static final Pattern STATED = Pattern.compile("(?i)\\A\"?sep=(.)\"?[,;\\t]*$", Pattern.MULTILINE);
    private static final Pattern DECIMAL = Pattern.compile("(?i)decimal\\W+(comma|point)");
    private static final Pattern START_LINE = Pattern.compile("line:? (\\d+)");

    private DelimitedText() {}

    public static RawTable parse(String whole, Place place) {
        Matcher stated = STATED.matcher(whole);
        boolean isStated = stated.find() && stated.group(1).charAt(0) != '"';
        List<String> notes = new ArrayList<>();
        String text = withoutLeadingNotes(isStated ? whole.substring(stated.end()) : whole, notes);
        char delimiter = isStated ? stated.group(1).charAt(0) : delimiterOf(text);
        Limits.requireMemory(
                (double) BYTES_PER_CELL
                        * text.chars().filter(c -> c == delimiter || c == '\n').count(),
                place,
                "this table");
        Matcher decimal = DECIMAL.matcher(String.join("\n", notes));
        Optional<Character> declared =
                decimal.find() ? Optional.of(decimal.group(1).equalsIgnoreCase("comma") ? ',' : '.') : Optional.empty();
        notes.removeIf(note -> DECIMAL.matcher(note).find() || note.matches("(?i)encoding\\s*[:=].*"));
        try {
            return new RawTable(
                    place,
                    split(text, delimiter, Integer.MAX_VALUE),
                    delimiter == NONE ? ',' : delimiter,
                    declared,
                    notes);
        } catch (IOException | UncheckedIOException e) {
            Matcher line = START_LINE.matcher(String.valueOf(e.getMessage()));
            throw place.at(line.find() ? Integer.parseInt(line.group(1)) : 0)
                    .error("a quotation mark opens a cell and is never closed");
        }
    }

    /** Blanks the "#" lines above the table, so that line numbers stay true. */
    private static String withoutLeadingNotes(String text, List<String> notes) {
        int start = 0;
        int lines = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            String line = text.substring(start, end).strip();
            if (line.startsWith("#") || line.startsWith("\"#")) {
                notes.add(line.replaceAll("^\"?#+\\s*|[\",;\\t]+$", ""));
            } else if (!line.isEmpty()) {
                break;
            }
            start = end + 1;
            lines++;
        }
        return "\n".repeat(lines) + text.substring(start);
    }

    /** The delimiter that splits the most rows, the header among them. */
    private static char delimiterOf(String text) {
        char best = NONE;
        long bestScore = 0;
        for (int d = 0; d < DELIMITERS.length(); d++) {
            char delimiter = DELIMITERS.charAt(d);
            if (text.indexOf(delimiter) < 0 || (delimiter == ' ' && best != NONE)) {
                continue;
            }
            List<RawTable.Row> rows;
            try {
                rows = split(text, delimiter, SAMPLED_ROWS);
            } catch (IOException | UncheckedIOException unclosedQuote) {
                return delimiter;
            }
            List<RawTable.Row> divided =
                    rows.stream().filter(row -> row.cells().size() > 1).toList();
            boolean textOnly = divided.stream().noneMatch(RawTable.Row::hasNumber)
                    && rows.stream().anyMatch(RawTable.Row::hasNumber)
                    && (delimiter == ' ' || !text.contains(delimiter + "\n"));
            if (divided.size() > bestScore && !textOnly && !isOneColumn(rows, delimiter)) {
                best = delimiter;
                bestScore = divided.size();
            }
        }
        return best;
    }

    /** True for one header cell over numbers that merely contain the delimiter, as 0,67 does. */
    private static boolean isOneColumn(List<RawTable.Row> rows, char delimiter) {
        return (delimiter == ',' || delimiter == ' ')
                && rows.get(0).cells().size() == 1
                && rows.stream()
                        .allMatch(row -> row.cells().size() == 1
                                || DecimalMark.isNumber(String.join(String.valueOf(delimiter), row.cells())));
    }

    private static List<RawTable.Row> split(String text, char delimiter, int most) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .setTrailingData(true)
                .get();
        List<RawTable.Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long line = 1;
            for (CSVRecord record : parser) {
                List<String> cells = Arrays.asList(record.values());
                RawTable.Row row = RawTable.Row.of(
                        (int) line,
                        delimiter == ' '
                                ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                                : cells);
                if (!row.cells().isEmpty()) {
                    rows.add(row);
                }
                if (rows.size() >= most) {
                    break;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        }
        return rows;
    }
}
