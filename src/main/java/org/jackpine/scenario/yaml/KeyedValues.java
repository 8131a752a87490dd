package org.jackpine.scenario.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;

/**
 * One column of a table by a key, such as the year, and by patch if the table has a "patch" column.
 *
 * @param byPatch under the empty id, the rows that serve every patch without rows of its own
 */
public record KeyedValues(Place place, Map<String, NavigableMap<Double, Double>> byPatch) {
    public boolean differsByPatch() {
        return !byPatch.keySet().equals(Set.of(""));
    }

    public NavigableMap<Double, Double> of(String patch) {
        NavigableMap<Double, Double> values = byPatch.getOrDefault(patch, byPatch.get(""));
        if (values == null) {
            throw place.error("has no rows for the patch " + Names.quote(patch)
                    + "; add some, or rows with an empty patch, which serve all the others");
        }
        return values;
    }

    /** The key defaults to the first column, and the values to the only other. A row without a value is skipped. */
    static KeyedValues read(Table table, Optional<String> keyName, Optional<String> columnName) {
        Optional<Column> patch = table.find("patch");
        List<Column> others = new ArrayList<>(table.columns());
        patch.ifPresent(others::remove);
        if (others.size() < 2) {
            throw table.place().error("needs a column of keys, such as year, and a column of values");
        }
        Column key = keyName.map(table::column).orElse(others.get(0));
        others.remove(key);
        if (columnName.isEmpty() && others.size() > 1) {
            throw table.place()
                    .error("has several columns of values ("
                            + Names.list(others.stream().map(Column::heading).toList())
                            + "); name one with \"column\"");
        }
        Column column = columnName.map(table::column).orElse(others.get(0));
        double[] keys = key.name().equals("year")
                ? Arrays.stream(key.integers(-100_000, 100_000))
                        .asDoubleStream()
                        .toArray()
                : key.numbers();
        double[] values = column.numbersOrMissing();
        Map<String, NavigableMap<Double, Double>> byPatch = new HashMap<>();
        Map<Object, Integer> seen = new HashMap<>();
        for (int row = 0; row < keys.length; row++) {
            String id = patch.isPresent() ? patch.get().text(row) : "";
            Integer earlier = seen.put(List.of(id, keys[row]), row);
            if (earlier != null) {
                throw key.error(
                        row,
                        key.text(row) + " is given twice (also on line "
                                + table.place(earlier).line() + "); keep one row for it");
            }
            if (!Double.isNaN(values[row])) {
                byPatch.computeIfAbsent(id, unused -> new TreeMap<>()).put(keys[row] + 0.0, values[row]);
            }
        }
        if (byPatch.isEmpty()) {
            throw table.place().error("the column " + Names.quote(column.heading()) + " has no values");
        }
        return new KeyedValues(table.place().at(0), byPatch);
    }
}
