package org.jackpine.scenario.settings;

import java.util.List;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * The years at which a population is judged, and how its scenarios are set beside one another.
 *
 * @param isGiven whether the file asks for an assessment, and does not merely take the defaults
 * @param referenceYear the census from which growth is counted
 * @param horizons in rising order, all after the reference year
 * @param burnIn the years that are run before the first census
 */
public record Assessment(boolean isGiven, int referenceYear, List<Integer> horizons, int burnIn, Matching matching) {
    private static final Section KEYS = new Section("An assessment", "assessments.md");
    private static final Key<YamlNode> REFERENCE_YEAR = KEYS.add(Key.of(
                    "reference_year",
                    ValueKinds.written("a year", Shape.Single.FORMULA),
                    "Reference year",
                    "The census from which growth and its ratios are counted. Make it the last one before the impact begins.")
            .told("Growth is counted from the census of {}.")
            .toldIfAbsent("Growth is counted from the first census.")
            .otherwise("the first"));
    private static final Key<YamlNode> HORIZONS = KEYS.add(Key.of(
                    "horizons",
                    ValueKinds.written("a list of years", Shape.oneOrMore(Shape.Single.FORMULA)),
                    "Horizons",
                    "The years in which the population and each of its groups are judged, such as `[2050, 2075]`.")
            .told("The population is judged in {}.")
            .toldIfAbsent("The population is judged in the last year.")
            .otherwise("the last year"));
    private static final Key<Integer> BURN_IN = KEYS.add(Key.of(
                    "burn_in",
                    ValueKinds.whole(0, Limits.YEARS),
                    "Burn-in",
                    "The years that are run before the start, so that chance can mix the stages. Each patch is then scaled back to its `initial` total.")
            .told(
                    "Before the first census there is a burn-in of {} years. Each has the rates and the habitat of the first census, with new drivers, and with no catastrophe and no management. Each patch is then scaled back to its starting total, and keeps its new mix of stages.")
            .in("years")
            .byDefault("0"));
    private static final Key<Matching> MATCHING = KEYS.add(Key.of(
                    "matching",
                    ValueKinds.choice(Matching.class),
                    "Matching",
                    "Plans always share their drivers, draws and catastrophes. With `all`, they share the random numbers for births, deaths and moves too. With `environment`, each plan has its own.")
            .toldAlways()
            .toldAs(
                    "all",
                    "The replicates of different scenarios are matched. They share their drivers, uncertain parameters and catastrophes, and also the random numbers for births, deaths and moves.")
            .toldAs(
                    "environment",
                    "The replicates of different scenarios are matched in their environment. They share their drivers, uncertain parameters and catastrophes, but each scenario has its own random numbers for births, deaths and moves.")
            .byDefault("all")
            .onlyWith(Animals.COUNTS, Animals.INDIVIDUALS));
    public static final Key<Assessment> KEY = Key.of(
                    "assessment",
                    KEYS.reading(Assessment::read),
                    "Assessment",
                    "The years at which the population is judged. With this key, scenarios that do harm are measured against the first, and are not ranked as plans.")
            .toldAsMap("The scenarios are assessed at set horizons.")
            .emptyByDefault();

    /** Which random numbers the scenarios have in common. */
    public enum Matching {
        ALL,
        ENVIRONMENT
    }

    /** That of a file which asks for none. */
    public static Assessment byDefault(Schedule schedule) {
        return new Assessment(false, schedule.start(), List.of(schedule.end()), 0, Matching.ALL);
    }

    /** The horizons, as steps from the first census. */
    public int[] steps(Schedule schedule) {
        return horizons.stream().mapToInt(year -> year - schedule.start()).toArray();
    }

    private static Assessment read(KeyReader keys) {
        Schedule schedule = Schedule.read(keys.top());
        int reference = keys.find(REFERENCE_YEAR)
                .map(year -> within(year, keys, schedule.start(), schedule.end() - 1, "a census before the last"))
                .orElse(schedule.start());
        List<Integer> horizons = keys.find(HORIZONS)
                .map(years -> years.oneOrMore().stream()
                        .map(year ->
                                within(year, keys, reference + 1, schedule.end(), "a census after the reference year"))
                        .distinct()
                        .sorted()
                        .toList())
                .orElse(List.of(schedule.end()));
        if (horizons.isEmpty()) {
            keys.refuse(HORIZONS, "names no year");
        }
        return new Assessment(keys.top().has(KEY), reference, horizons, keys.get(BURN_IN), keys.get(MATCHING));
    }

    private static int within(YamlNode node, KeyReader keys, int first, int last, String what) {
        if (node.text().matches("\\d+\\s*[-\\u2013]\\s*\\d+")) {
            throw node.error("has the range " + node.text() + "; list the years one by one");
        }
        int year = keys.reader().year(node);
        Schedule schedule = Schedule.read(keys.top());
        if (year < first || year > last) {
            throw node.error("has the year " + year + "; it must be " + what + ", from " + first + " to " + last
                    + (year > 0 && year <= schedule.years() && year < schedule.start()
                            ? ". For " + Names.count(year, "year") + " after the start, write "
                                    + (schedule.start() + year)
                            : year > last ? ". Check \"start\" and \"years\"" : ""));
        }
        return year;
    }
}
