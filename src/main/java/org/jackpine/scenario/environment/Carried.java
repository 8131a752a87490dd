package org.jackpine.scenario.environment;

import java.util.List;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKinds;

/**
 * A variable that is carried from year to year.
 *
 * @param next its new value, worked out at the end of each year
 */
public record Carried(String name, Formula start, Formula next, boolean perPatch) {
    private enum Per {
        POPULATION,
        PATCH
    }

    private static final Section KEYS = new Section("A variable", "management.md#management-that-responds");
    private static final Key<Formula> START =
            KEYS.add(Key.of("start", ValueKinds.FORMULA, "First value", "The value at the first census.")
                    .toldAlways()
                    .told("`{name}` starts at {}.")
                    .byDefault("0"));
    private static final Key<Formula> NEXT = KEYS.add(Key.of(
                    "next",
                    ValueKinds.FORMULA,
                    "Next value",
                    "The new value, which is worked out just before each census. It can use the old value, and `taken_ACTION`, the animals that an action removed or added that year.")
            .told("Just before each census it becomes {}.")
            .required());
    private static final Key<Per> PER = KEYS.add(Key.of(
                    "per",
                    ValueKinds.choice(Per.class),
                    "One value for each",
                    "Whether one value serves the whole population, or each patch has its own.")
            .toldAlways()
            .toldAs("population", "One value serves the whole population.")
            .toldAs("patch", "Each patch has its own value.")
            .byDefault("population"));

    public static final Key<List<Carried>> KEY = Key.of(
                    "variables",
                    KEYS.reading(Carried::read).each(),
                    "Variables",
                    "Values that are carried from year to year, such as a hunting effort. Any formula of a patch can use them.")
            .toldAsMap("These variables are carried from year to year, and are updated in this order:")
            .emptyByDefault();

    private static Carried read(KeyReader keys) {
        return new Carried(keys.declaredName(), keys.get(START), keys.get(NEXT), keys.get(PER) == Per.PATCH);
    }
}
