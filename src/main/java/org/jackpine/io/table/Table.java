package org.jackpine.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jspecify.annotations.Nullable;

/** A table with a header. Columns are found whatever their case or spacing, and every error names its line. */
public final class Table {
    static final int TITLE_ROWS = 30;

    private final RawTable source;
    private final RawTable.Row header;
    private final List<RawTable.Row> rows;
    private final List<String> notes;
    private final List<Column> columns = new ArrayList<>();
    private @Nullable List<DecimalMark> shownMark;

    /** A table whose header is the given row of the cells; -1 for none, which numbers the columns. */
    public Table(RawTable source, int headerRow) {
        this.source = source;
        this.rows = source.rows().subList(headerRow + 1, source.rows().size());
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        this.header = headerRow >= 0
                ? source.rows().get(headerRow)
                : new RawTable.Row(
                        0,
                        IntStream.rangeClosed(1, width)
                                .mapToObj(Integer::toString)
                                .toList());
        this.notes = new ArrayList<>(source.notes());
        source.rows()
                .subList(0, Math.max(0, headerRow))
                .forEach(title ->
                        notes.add(String.join(" ", title.cells()).strip().replaceFirst("^#+\\s*", "")));
        header.cells().stream()
                .flatMap(cell -> RawTable.causeOfLoss(cell).stream())
                .findFirst()
                .ifPresent(cause -> {
                    throw source.place().at(header.line()).error("a heading " + cause);
                });
        for (RawTable.Row row : rows) {
            if (row.cells().size() > header.cells().size()) {
                throw source.place()
                        .at(row.line())
                        .error("has " + row.cells().size() + " cells, and the header has "
                                + header.cells().size()
                                + "; name every column, and put quotes around a value that holds the separator");
            }
        }
        for (int i = 0; i < header.cells().size(); i++) {
            columns.add(new Column(this, header.get(i), i));
        }
    }

    /** Reads a table that has at least one row and the named columns. */
    public static Table read(Path file, Journal journal, String... required) {
        return of(RawTable.read(file, journal), required);
    }

    public static Table of(RawTable raw, String... required) {
        Table table = new Table(raw, headerRow(raw.rows(), required));
        Arrays.stream(required).forEach(table::column);
        if (table.size() == 0) {
            throw table.place().error("has a header and no rows");
        }
        table.refuseTotals();
        return table;
    }

    /** A spreadsheet's closing row of sums would count every animal twice. */
    private void refuseTotals() {
        int last = size() - 1;
        if (last < 2) {
            return;
        }
        // Under a label in another language, it takes the sums of two columns over several rows to show it.
        boolean labelled = rows.get(last).cells().stream().anyMatch(Table::saysTotal);
        if (!labelled
                && (last < 3
                        || rows.get(last).cells().stream()
                                .allMatch(cell -> Column.isMissing(cell) || Column.isNumber(cell)))) {
            return;
        }
        for (DecimalMark mark : DecimalMark.values()) {
            int sums = labelled ? 1 : 0;
            for (int column = 0; column < width(); column++) {
                int at = column;
                double sum = rows.subList(0, last).stream()
                        .mapToDouble(row -> mark.read(row.get(at)))
                        .filter(value -> !Double.isNaN(value))
                        .sum();
                boolean telling = labelled
                        || rows.subList(0, last).stream()
                                        .filter(row -> mark.read(row.get(at)) > 0)
                                        .limit(3)
                                        .count()
                                == 3;
                if (sum > 0 && telling && Math.abs(mark.read(cell(last, column)) - sum) < 1e-6 * sum && ++sums > 1) {
                    throw place(last).error("is a row of totals, which would be counted with the rest; remove it");
                }
            }
        }
    }

    static boolean saysTotal(String cell) {
        return Names.key(cell).matches("(grand|col|column|row)?(totals?|sums?)");
    }

    /** The first row with the most required names; with none of those, the first that is as wide as the data. */
    private static int headerRow(List<RawTable.Row> rows, String... required) {
        List<String> keys = Arrays.stream(required).map(Names::key).toList();
        int best = -1;
        long bestFound = 0;
        int candidates = Math.min(rows.size(), TITLE_ROWS);
        long width = rows.stream()
                .limit(2L * TITLE_ROWS)
                .mapToLong(RawTable.Row::filled)
                .max()
                .orElse(0);
        for (int i = 0; i < candidates; i++) {
            long found = rows.get(i).cells().stream()
                    .map(Names::key)
                    .filter(keys::contains)
                    .distinct()
                    .count();
            if (found > bestFound
                    || (found > 0 && found == bestFound && rows.get(best).filled() == 1 && width > 1)) {
                best = i;
                bestFound = found;
            }
        }
        for (int i = 0; best < 0 && i < candidates; i++) {
            boolean lastText = i + 1 == rows.size() || rows.get(i + 1).hasNumber();
            // R and pandas leave the heading of their row names empty.
            boolean afterRowNames =
                    width == 2 && rows.get(i).get(0).isEmpty() && !rows.get(i).hasNumber();
            if ((width == 1 || (afterRowNames && lastText))
                    ? lastText
                    : rows.get(i).filled() >= Math.max(2, width - 1)
                            || (rows.get(i).filled() > 1 && lastText)) {
                best = i;
            }
        }
        return Math.max(best, 0);
    }

    /** The header's line. */
    public Place place() {
        return source.place().at(header.line());
    }

    public Place place(int row) {
        return source.place().at(rows.get(row).line());
    }

    public int size() {
        return rows.size();
    }

    /** The comment and title lines above the header. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The columns that have a name. R's row names, for one, have none. */
    public List<Column> columns() {
        return columns.stream().filter(column -> !column.name().isEmpty()).toList();
    }

    public List<String> headings() {
        return columns().stream().map(Column::heading).toList();
    }

    public Column column(int index) {
        return columns.get(index);
    }

    public int width() {
        return columns.size();
    }

    /** The column with the first of these names that the table has. */
    public Optional<Column> find(String... names) {
        for (String name : names) {
            String key = Names.key(name);
            List<Column> found =
                    columns.stream().filter(column -> column.hasKey(key)).toList();
            if (found.size() > 1) {
                found = found.stream()
                        .filter(column -> column.heading().equals(name))
                        .toList();
                if (found.size() != 1) {
                    throw place().error("the column " + Names.quote(name) + " is given twice; remove or rename one");
                }
            }
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    public Column column(String... names) {
        return find(names)
                .orElseThrow(() -> place().error("there is no column " + Names.quote(names[0]) + "; the header has "
                        + Names.list(headings())));
    }

    String cell(int row, int column) {
        return rows.get(row).get(column);
    }

    char delimiter() {
        return source.delimiter();
    }

    Optional<DecimalMark> declaredMark() {
        return source.declared().map(mark -> mark == ',' ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** The decimal mark that the table as a whole shows. */
    synchronized Optional<DecimalMark> shownMark() {
        if (shownMark == null) {
            shownMark = DecimalMark.shownBy(rows.stream().flatMap(row -> row.cells().stream())).stream()
                    .toList();
        }
        return shownMark.stream().findFirst();
    }
}
