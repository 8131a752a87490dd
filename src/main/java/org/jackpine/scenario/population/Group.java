package org.jackpine.scenario.population;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A named set of patches whose animals are followed together.
 *
 * @param inYear the years over which its means are taken
 * @param threshold it has fallen once it holds this many animals or fewer
 */
public record Group(
        String name,
        Place place,
        Action.Sites patches,
        boolean[] stages,
        IntPredicate inYear,
        double threshold,
        KeyValues keys) {

    private static final Section KEYS = new Section("A group of patches", "risk.md#groups-of-patches");
    private static final Key<List<String>> PATCHES = KEYS.addShort(
            Key.of(
                            "patches",
                            Action.IDS,
                            "Patches",
                            "The group's patches, by id or name. The list may be written alone, in place of the whole map.")
                    .told("It has the patches {}.")
                    .otherwise("all"),
            YamlNode::isList);
    private static final Key<Formula> WHERE = KEYS.addShort(Key.of(
                    "where",
                    ValueKinds.FORMULA,
                    "Patches where",
                    "A condition that picks its patches. This too may be written alone.")
            .told("It has the patches in which {} holds.")
            .byDefault("1"));
    private static final Key<boolean[]> STAGES =
            KEYS.add(Key.of("stages", StageKinds.CHOSEN, "Stages", "The stages that count in the group's total.")
                    .told("The only animals that it counts are {}.")
                    .otherwise("those of `totals`"));
    private static final Key<IntPredicate> YEARS = KEYS.add(
            Key.of("years", YearChoice.KIND, "Years", "The years over which its means in `groups.csv` are taken.")
                    .told("Its means are taken over these years: {}.")
                    .toldAsMap("Its means are taken over a range of years.")
                    .otherwise("all"));
    private static final Key<Double> THRESHOLD = KEYS.add(Key.of(
                    "threshold",
                    ValueKinds.number(0, Double.POSITIVE_INFINITY),
                    "Fallen at or below",
                    "The group has fallen once it has held this many animals or fewer.")
            .toldAlways()
            .told("Its threshold is {} animals.")
            .in("animals")
            .byDefault("0"));

    static final ValueKind<Group> KIND = KEYS.reading(Group::read);

    /** Whether another is written with the same patches, stages and threshold. */
    public boolean isDefinedAs(Group other) {
        return Set.copyOf(patches.ids()).equals(Set.copyOf(other.patches.ids()))
                && patches.where().toString().equals(other.patches.where().toString())
                && Arrays.equals(stages, other.stages)
                && threshold == other.threshold;
    }

    private static Group read(KeyReader keys) {
        if (List.of("scenario", "replicate", "year", "total").contains(keys.name())) {
            throw keys.error("is the name of a column of the results; choose another for the group");
        }
        Schedule schedule = Schedule.read(keys.top());
        IntPredicate inYear = keys.find(YEARS).orElse(year -> true);
        if (IntStream.rangeClosed(schedule.start(), schedule.end()).noneMatch(inYear)) {
            keys.refuse(YEARS, "has no year from " + schedule.start() + " to " + schedule.end());
        }
        return new Group(
                keys.name(),
                keys.place(),
                new Action.Sites(keys.find(PATCHES).orElse(List.of()), keys.get(WHERE)),
                keys.find(STAGES).orElseGet(() -> Records.counted(keys.top())),
                inYear,
                keys.get(THRESHOLD),
                keys.values());
    }
}
