package org.jackpine.estimation.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.Column;

/**
 * Something that a model formula can name.
 *
 * @param levels of a factor, whose value is an index into them; empty for a number
 */
public record Variable(String name, List<String> levels, ToDoubleFunction<ParameterUse> value) {
    public static Variable number(String name, ToDoubleFunction<ParameterUse> value) {
        return new Variable(name, List.of(), value);
    }

    /** A column as a variable. A missing value is refused only if a model needs it. */
    public static Variable of(Column column, ToIntFunction<ParameterUse> rowOf) {
        boolean numeric = column.isNumeric();
        List<String> levels = numeric ? List.of() : levelsOf(column);
        Map<String, Integer> indices = new HashMap<>();
        levels.forEach(level -> indices.put(level.toLowerCase(Locale.ROOT), indices.size()));
        double[] values = numeric
                ? column.numbersOrMissing()
                : IntStream.range(0, column.size())
                        .mapToDouble(row -> column.isMissing(row)
                                ? Double.NaN
                                : indices.getOrDefault(column.text(row).toLowerCase(Locale.ROOT), 0))
                        .toArray();
        if (numeric && column.name().equals("year")) {
            column.requireCenturies(values);
        }
        return new Variable(column.name(), levels, use -> {
            int row = rowOf.applyAsInt(use);
            if (Double.isNaN(values[row])) {
                throw column.error(row, "has no value, and the model uses it; fill it in or remove the record");
            }
            return values[row];
        });
    }

    /** Levels that differ only in case are one. They are in natural order, so the first is the reference, as in R. */
    public static List<String> levelsOf(Column column) {
        Map<String, String> byKey = new TreeMap<>(Names.NATURAL);
        IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text)
                .forEach(
                        text -> byKey.merge(text.toLowerCase(Locale.ROOT), text, (a, b) -> a.compareTo(b) > 0 ? a : b));
        return List.copyOf(byKey.values());
    }

    public boolean isFactor() {
        return !levels.isEmpty();
    }

    public String label(double of) {
        return isFactor() ? levels.get((int) of) : Numbers.brief(of, 6);
    }
}
