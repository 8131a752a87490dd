package org.jackpine.scenario.yaml;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;

/**
 * The numeric columns of a file of draws. The rows are sorted, so the order of rows and columns in the file does not matter.
 *
 * @param notes the comment lines above the header
 */
public record DrawTable(Place place, List<String> names, double[][] rows, double[] means, List<String> notes) {
    static DrawTable of(Table table) {
        List<Column> columns = table.columns().stream()
                .filter(Column::isNumeric)
                .map(column -> table.column(column.heading()))
                .toList();
        if (columns.isEmpty() || table.headings().stream().allMatch(Column::isNumber)) {
            throw table.place().error("needs a header of parameter names over columns of numbers");
        }
        double[][] rows = new double[table.size()][columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            double[] values = columns.get(i).numbers();
            for (int row = 0; row < rows.length; row++) {
                rows[row][i] = values[row];
            }
        }
        int[] byName = IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(i -> columns.get(i).name()))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.sort(rows, (a, b) -> compare(a, b, byName));
        double[] means = new double[columns.size()];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < means.length; i++) {
                means[i] += (rows[row][i] - means[i]) / (row + 1);
            }
        }
        return new DrawTable(
                table.place(),
                columns.stream().map(Column::name).toList(),
                rows,
                means,
                Stream.concat(
                                table.notes().stream(),
                                table
                                        .find("note")
                                        .filter(note -> !note.isNumeric() && !note.isMissing(0))
                                        .map(note -> "The draws are noted: " + note.text(0) + ".")
                                        .stream())
                        .toList());
    }

    private static int compare(double[] a, double[] b, int[] columns) {
        int order = 0;
        for (int i = 0; order == 0 && i < columns.length; i++) {
            order = Double.compare(a[columns[i]], b[columns[i]]);
        }
        return order;
    }
}
