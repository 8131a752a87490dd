package org.jackpine.scenario.settings;

import java.math.BigDecimal;
import org.jackpine.io.Limits;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * How long and how often a scenario is projected.
 *
 * @param start the label of the first census
 * @param replicates in each run
 */
public record Schedule(int start, int years, int replicates, int runs, long seed) {
    public static final Section KEYS = Section.part();
    public static final Key<Integer> START = KEYS.add(Key.of(
                    "start",
                    ValueKinds.YEAR,
                    "First year",
                    "The year of the first census, at which the projection starts.")
            .toldAlways()
            .told("The first census is in the year {}.")
            .byDefault("0"));
    public static final Key<Integer> YEARS =
            KEYS.add(Key.of("years", ValueKinds.whole(1, Limits.YEARS), "Years", "How many years to project.")
                    .told("The population is projected for {} years, with a census at the end of each.")
                    .toldAs("1", "The population is projected for one year.")
                    .required());
    public static final Key<Integer> REPLICATES = KEYS.add(Key.of(
                    "replicates",
                    ValueKinds.whole(1, Limits.REPLICATES),
                    "Replicates",
                    "How often the projection is repeated in each run, each time with other luck.")
            .toldAlways()
            .told("Each scenario has {} replicates, each of which is one possible future.")
            .toldAs("1", "Each scenario has a single replicate.")
            .byDefault("1000"));
    public static final Key<Integer> RUNS = KEYS.add(Key.of(
                    "runs",
                    ValueKinds.whole(1, Limits.REPLICATES),
                    "Runs",
                    "How many sets of replicates there are. Each set has its own values of any driver that is drawn `per: run`.")
            .told("The number of runs, each of which is a whole set of replicates, is {}.")
            .byDefault("1"));
    public static final Key<Long> SEED = KEYS.add(Key.of(
                    "seed",
                    new ValueKind<>("a whole number", Shape.Single.FORMULA, Schedule::seed),
                    "Seed",
                    "The number from which all the random draws follow. The same seed gives the same results.")
            .toldAlways()
            .told("All the random draws follow from the seed {}.")
            .byDefault("1"));

    public int end() {
        return start + years;
    }

    /** Replicates over all runs. */
    public int total() {
        return replicates * runs;
    }

    /** A file that has only a landscape may leave out the years, which are then 0. */
    public static Schedule read(KeyReader top) {
        Schedule schedule = new Schedule(
                top.get(START), top.find(YEARS).orElse(0), top.get(REPLICATES), top.get(RUNS), top.get(SEED));
        if ((long) schedule.replicates * schedule.runs > Limits.REPLICATES) {
            throw top.written(RUNS).error("times the replicates is above the limit of " + Limits.REPLICATES);
        }
        return schedule;
    }

    private static long seed(YamlNode node, KeyReader around) {
        return node.text().matches("-?\\d{1,19}")
                ? new BigDecimal(node.text()).longValue()
                : around.reader().integer(node, 0, Integer.MAX_VALUE);
    }
}
