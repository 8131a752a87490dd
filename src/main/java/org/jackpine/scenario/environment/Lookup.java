package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.KeyedValues;

/** A function of one number, given by a table. Before the first key and after the last, the nearest value holds. */
public record Lookup(String name, KeyedValues values, boolean interpolates) {
    private static final Section KEYS = new Section("A lookup", "scenario-file.md#tables-as-functions");
    private static final Key<Path> TABLE = KEYS.addShort(Key.of(
                    "table",
                    ValueKinds.FILE,
                    "Table",
                    "A table with a column of keys and a column of values. A `patch` column gives patches their own. The file alone may stand for the whole map.")
            .told("`{name}()` is given by {}.")
            .required());
    private static final Key<String> KEY_COLUMN = KEYS.add(Key.of(
                    "key",
                    ValueKinds.TEXT,
                    "Column of keys",
                    "The column in which the function's argument is looked up.")
            .told("Its argument is looked up in the column {}.")
            .otherwise("the first"));
    private static final Key<String> COLUMN = KEYS.add(
            Key.of("column", ValueKinds.TEXT, "Column of values", "The column that gives the function's value.")
                    .told("Its value is in the column {}.")
                    .otherwise("the only other"));
    private static final Key<Boolean> INTERPOLATE = KEYS.add(Key.of(
                    "interpolate",
                    ValueKinds.FLAG,
                    "Interpolate",
                    "Whether the value between two keys lies on a straight line. If not, the lower key's value holds.")
            .toldAlways()
            .toldAs("true", "Between two rows it follows a straight line.")
            .toldAs("false", "Between two rows it keeps the lower row’s value.")
            .byDefault("false"));

    public static final Key<List<Lookup>> KEY = Key.of(
                    "lookups",
                    KEYS.reading(Lookup::read).each(),
                    "Lookups",
                    "Tables that formulas can call as functions, each by its name.")
            .toldAsMap("These functions are given by tables. Beyond a table’s ends, the nearest row’s value holds.")
            .emptyByDefault();

    public double at(NavigableMap<Double, Double> rows, double key) {
        if (Double.isNaN(key)) {
            return key;
        }
        Map.Entry<Double, Double> below = rows.floorEntry(key + 0.0);
        if (below == null) {
            return rows.firstEntry().getValue();
        }
        Map.Entry<Double, Double> above = interpolates ? rows.higherEntry(key + 0.0) : null;
        return above == null
                ? below.getValue()
                : below.getValue()
                        + (above.getValue() - below.getValue())
                                * (key - below.getKey())
                                / (above.getKey() - below.getKey());
    }

    private static Lookup read(KeyReader keys) {
        return new Lookup(
                keys.reader().declareFunction(keys.name(), keys.place()),
                keys.reader().sources().keyed(keys.get(TABLE), keys.find(KEY_COLUMN), keys.find(COLUMN)),
                keys.get(INTERPOLATE));
    }
}
