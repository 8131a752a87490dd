package org.jackpine.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.OutputTable;

/** Lays a table out in columns of text. */
public final class TextTable {
    private static final int MOST_ROWS = 40;

    private TextTable() {}

    public static String layOut(OutputTable table) {
        List<List<String>> lines = new ArrayList<>(List.of(table.columns()));
        AtomicInteger count = new AtomicInteger();
        table.source().accept(cells -> {
            if (count.incrementAndGet() <= MOST_ROWS) {
                lines.add(Arrays.stream(cells)
                        .map(cell -> cell instanceof Number number
                                ? (Double.isNaN(number.doubleValue()) ? "" : Numbers.brief(number.doubleValue(), 5))
                                : cell.toString().replace('\n', ' '))
                        .toList());
            }
        });
        int[] widths = IntStream.range(0, table.columns().size())
                .map(i -> lines.stream()
                        .mapToInt(line -> line.get(i).length())
                        .max()
                        .orElseThrow())
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            text.append(IntStream.range(0, widths.length)
                            .mapToObj(i -> {
                                String gap = " ".repeat(widths[i] - line.get(i).length());
                                return i == 0 ? line.get(i) + gap : gap + line.get(i);
                            })
                            .collect(Collectors.joining("  "))
                            .stripTrailing())
                    .append('\n');
        }
        return count.get() == 0
                ? ""
                : text + (count.get() > MOST_ROWS ? "... and " + (count.get() - MOST_ROWS) + " more rows\n" : "");
    }
}
