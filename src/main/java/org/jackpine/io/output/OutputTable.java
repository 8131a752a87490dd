package org.jackpine.io.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jackpine.io.Numbers;

/**
 * A result table. Its rows are made on demand, so that a large one is never held whole. A cell is text or a number;
 * NaN is an undefined value.
 */
public record OutputTable(String name, List<String> columns, Consumer<Rows> source) {
    /** Takes rows one at a time. */
    @FunctionalInterface
    public interface Rows {
        void add(Object... cells);
    }

    /** A table whose columns are named in one comma-separated line. */
    public static OutputTable of(String name, String columns, Consumer<Rows> source) {
        return new OutputTable(name, List.of(columns.split(", ", -1)), source);
    }

    public List<List<Object>> rows() {
        List<List<Object>> rows = new ArrayList<>();
        source.accept(cells -> rows.add(List.of(cells)));
        return rows;
    }

    /** The same table with its rows made now, for a small one that is costly to make and is read more than once. */
    public OutputTable held() {
        List<List<Object>> made = rows();
        return new OutputTable(name, columns, rows -> made.forEach(row -> rows.add(row.toArray())));
    }

    /** The rows whose first cell passes a test. */
    public OutputTable where(Predicate<Object> first) {
        return new OutputTable(
                name,
                columns,
                rows -> source.accept(cells -> {
                    if (first.test(cells[0])) {
                        rows.add(cells);
                    }
                }));
    }

    /** The columns that hold words or names, even names that look like numbers. */
    public List<String> textColumns() {
        boolean[] numbers = new boolean[columns.size()];
        source.accept(cells -> {
            for (int i = 0; i < cells.length; i++) {
                numbers[i] |= cells[i] instanceof Number;
            }
        });
        return IntStream.range(0, numbers.length)
                .filter(i -> !numbers[i])
                .mapToObj(columns::get)
                .toList();
    }

    /** Writes CSV. Text that a spreadsheet would run gets a leading apostrophe. */
    public void write(Writer out) {
        StringBuilder line = new StringBuilder();
        Rows writer = cells -> {
            line.setLength(0);
            for (int i = 0; i < cells.length; i++) {
                line.append(i == 0 ? "" : ",")
                        .append(
                                cells[i] instanceof Number number
                                        ? Numbers.full(number.doubleValue())
                                        : escape(cells[i].toString()));
            }
            try {
                out.append(line.append('\n'));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        writer.add(columns.toArray());
        source.accept(writer);
    }

    private static String escape(String text) {
        String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        for (int i = 0; i < safe.length(); i++) {
            if (",;\t\"\n\r".indexOf(safe.charAt(i)) >= 0) {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }
}
