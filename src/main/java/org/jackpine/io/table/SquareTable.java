package org.jackpine.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/**
 * A square matrix from a table, with or without names along its top and side. Named rows may be in any order.
 *
 * @param names the names of the rows and columns; empty if the file has none
 * @param lines where each row stands
 */
public record SquareTable(List<String> names, double[][] values, List<Place> lines) {
    public static SquareTable read(Path file, Journal journal) {
        RawTable raw = withoutTitles(RawTable.read(file, journal));
        List<RawTable.Row> rows = raw.rows();
        RawTable.Row first = rows.get(0);
        RawTable.Row last = rows.get(rows.size() - 1);
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        refuseTotals(raw, width);
        boolean wordsOnTop =
                first.cells().stream().skip(1).anyMatch(SquareTable::isWord) || (width == 1 && isWord(first.get(0)));
        boolean numberedCorner =
                !Column.isNumber(first.get(0)) && Column.isNumber(last.get(0)) && rows.size() == width && width > 1;
        boolean top = wordsOnTop || numberedCorner || (first.get(0).isEmpty() && rows.size() == width);
        int size = rows.size() - (top ? 1 : 0);
        boolean side = width == size + 1 && (top || isWord(last.get(0)));
        if (size == 0 || width - (side ? 1 : 0) != size) {
            throw raw.place()
                    .at(last.line())
                    .error("the matrix has " + size + " rows and " + (isWord(last.get(0)) ? width - 1 : width)
                            + " columns; it must be square");
        }
        Table body = new Table(
                new RawTable(
                        raw.place(),
                        rows.subList(top ? 1 : 0, rows.size()),
                        raw.delimiter(),
                        raw.declared(),
                        List.of()),
                -1);
        if (body.width() != width) {
            throw body.place(0).error("the rows are shorter than the header; write 0 for an empty entry");
        }
        List<String> rowNames =
                side ? IntStream.range(0, size).mapToObj(body.column(0)::text).toList() : List.of();
        List<String> names = top
                ? first.cells()
                        .subList(
                                Math.max(0, first.cells().size() - size),
                                first.cells().size())
                : rowNames;
        if (Set.copyOf(names).size() != (top || side ? size : 0)) {
            throw raw.place().at(first.line()).error("each row and column needs a name of its own");
        }
        int[] order = rowOrder(names, rowNames, body);
        double[][] values = new double[size][size];
        for (int column = 0; column < size; column++) {
            double[] entries = body.column(column + (side ? 1 : 0)).numbers();
            for (int row = 0; row < size; row++) {
                values[row][column] = entries[order[row]];
            }
        }
        return new SquareTable(
                List.copyOf(names),
                values,
                Arrays.stream(order).mapToObj(body::place).toList());
    }

    /** With totals both below and beside it, a matrix would still be square, and would gain a stage. */
    private static void refuseTotals(RawTable raw, int width) {
        List<RawTable.Row> rows = raw.rows();
        raw.rows()
                .forEach(row -> row.cells().stream()
                        .flatMap(cell -> RawTable.causeOfLoss(cell).stream())
                        .findFirst()
                        .ifPresent(cause -> {
                            throw raw.place().at(row.line()).error("an entry " + cause);
                        }));
        RawTable.Row last = rows.get(rows.size() - 1);
        List<RawTable.Row> above = rows.subList(0, rows.size() - 1).stream()
                .filter(RawTable.Row::hasNumber)
                .toList();
        long numbers = last.cells().stream().filter(Column::isNumber).count();
        boolean sums = numbers > 1
                && above.size() == numbers
                && Arrays.stream(DecimalMark.values())
                        .anyMatch(mark -> IntStream.range((int) (width - numbers), width)
                                .allMatch(column -> Math.abs(mark.read(last.get(column))
                                                - above.stream()
                                                        .mapToDouble(row -> mark.read(row.get(column)))
                                                        .sum())
                                        < 0.011));
        if (rows.size() > 2 && (sums || Table.saysTotal(last.get(0)))) {
            throw raw.place()
                    .at(last.line())
                    .error("is a row of totals, which is no part of the matrix; remove it, and any column of totals");
        }
        if (width > 2 && Table.saysTotal(rows.get(0).get(rows.get(0).cells().size() - 1))) {
            throw raw.place()
                    .at(rows.get(0).line())
                    .error("the last column holds totals, which are no part of the matrix; remove it");
        }
    }

    /** For each column, the row with its name. Rows whose names match no column at all keep their order. */
    private static int[] rowOrder(List<String> names, List<String> rowNames, Table body) {
        int[] order = IntStream.range(0, body.size()).toArray();
        if (rowNames.equals(names)
                || names.stream().allMatch(name -> Names.match(name, rowNames).isEmpty())) {
            return order;
        }
        for (int i = 0; i < order.length; i++) {
            String name = names.get(i);
            order[i] = rowNames.indexOf(Names.match(name, rowNames)
                    .orElseThrow(() -> body.place(0)
                            .error("there is a column " + Names.quote(name) + " and no row of that name")));
        }
        return order;
    }

    private static RawTable withoutTitles(RawTable raw) {
        List<RawTable.Row> rows = raw.rows();
        while (rows.size() > 2
                && !rows.get(0).hasNumber()
                && (rows.get(0).filled() == 1 || !rows.get(1).hasNumber())) {
            rows = rows.subList(1, rows.size());
        }
        return new RawTable(raw.place(), rows, raw.delimiter(), raw.declared(), raw.notes());
    }

    private static boolean isWord(String cell) {
        return !Column.isMissing(cell) && !Column.isNumber(cell);
    }
}
