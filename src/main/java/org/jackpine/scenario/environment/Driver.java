package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.KeyedValues;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A quantity that takes a new value each year: from its series where that has the year, and otherwise by chance.
 *
 * @param autocorrelation of its normal scores from one year to the next
 */
public record Driver(
        String name,
        Place place,
        Optional<KeyedValues> series,
        Distribution distribution,
        Per per,
        SpatialPattern across,
        double autocorrelation,
        KeyValues keys) {

    /** Which replicates have the same values. */
    public enum Per {
        REPLICATE,
        RUN
    }

    private enum Source implements Form {
        CHANCE,
        SERIES;

        @Override
        public String words() {
            return this == SERIES ? "a driver with a series" : "a driver without a series";
        }
    }

    /** What serves in the years that a series lacks. */
    public record Otherwise(Distribution distribution, KeyValues keys) {}

    private static final Section PATTERN = Section.part();
    private static final Key<Per> PER = PATTERN.add(Key.of(
                    "per",
                    ValueKinds.choice(Per.class),
                    "Drawn for each",
                    "With `run`, all the replicates of a run get the same sequence of years.")
            .toldAs("replicate", "Each replicate draws its own values.")
            .toldAs("run", "All the replicates of a run share its values.")
            .byDefault("replicate")
            .idleWhen(IdleWhen.NOTHING_DRAWN));
    private static final Key<SpatialPattern> ACROSS = PATTERN.add(Key.of(
                    "across",
                    SpatialPatternKeys.KIND,
                    "Across patches",
                    "Whether all the patches share each year's value, or each draws its own. With a length, near patches are alike, and their correlation falls to 1/e at that distance.")
            .toldAs("shared", "All the patches share each year’s value.")
            .toldAs("independent", "Each patch draws its own value.")
            .told(
                    "Each patch has its own value, and the normal scores of two patches d apart have the correlation exp(−d / D), where D is {}.")
            .toldAsMap("Each patch has its own value, and the patches’ normal scores are correlated.")
            .byDefault("shared")
            .idleWhen(IdleWhen.NOTHING_DRAWN, IdleWhen.ONE_PATCH));
    private static final Key<Double> AUTOCORRELATION = PATTERN.add(Key.of(
                    "autocorrelation",
                    ValueKinds.number(-1, 1),
                    "Autocorrelation",
                    "The correlation between one year's value and the next. Above 0, good and bad years come in spells.")
            .told("The correlation of its normal score from one year to the next is {}.")
            .byDefault("0")
            .idleWhen(IdleWhen.NOTHING_DRAWN));

    private static final ValueKind<Otherwise> DRAWN = new Section(
                    "The years that a series lacks", "chance.md#good-and-bad-years")
            .with(Distribution.KEYS)
            .with(PATTERN)
            .reading(keys -> new Otherwise(Distribution.read(keys), keys.values()));

    private static final Section KEYS = new Section("A driver", "chance.md#good-and-bad-years")
            .with(Distribution.KEYS, Source.CHANCE)
            .with(PATTERN)
            .formedBy(node -> Optional.of(source(node)))
            .standingAloneIf(Driver::isWhole);
    private static final Key<Path> SERIES = KEYS.add(Key.of(
                    "series",
                    ValueKinds.FILE,
                    "Series",
                    "In place of a distribution, a table with a `year` column and a value for each year. A `patch` column gives patches their own.")
            .told("`{name}` takes each year’s value from {}.")
            .onlyFor(Source.SERIES));
    private static final Key<String> COLUMN =
            KEYS.add(Key.of("column", ValueKinds.TEXT, "Column", "The column of the series that holds the values.")
                    .told("The values are in the column {}.")
                    .otherwise("the only one")
                    .onlyFor(Source.SERIES));
    private static final Key<Otherwise> OTHERWISE = KEYS.add(Key.of(
                    "otherwise",
                    new ValueKind<>(
                            "a number, or a map of keys",
                            Shape.either(Shape.Single.FORMULA, DRAWN.shape()),
                            (node, around) -> node.isMap()
                                    ? DRAWN.read(node, around)
                                    : new Otherwise(
                                            Distribution.constant(
                                                    around.reader().number(node)),
                                            KeyValues.NONE)),
                    "In other years",
                    "The value, or the distribution, for any year that the series lacks.")
            .told("In a year that the series lacks, it is {}.")
            .toldAsMap("In a year that the series lacks, it is drawn as follows.")
            .otherwise("a missing year is refused")
            .onlyFor(Source.SERIES)
            .idleWhen(IdleWhen.WHOLE_SERIES));

    public static final Key<List<Driver>> KEY = Key.of(
                    "drivers",
                    KEYS.reading(Driver::read).each(),
                    "Yearly variation",
                    "Values that are drawn anew each year, such as rainfall or a survival rate. Formulas use each by its name, and plans share its draws.")
            .toldAsMap(
                    "A driver is a value that changes from year to year. Unless more is said, each is drawn independently for every year and replicate, and all the patches share it. Means and standard deviations (SD) are those of the value itself. A rate that a driver takes out of its range is cut to that range.")
            .emptyByDefault();

    /** Whether chance has a part in any of its values. */
    public boolean isRandom() {
        return !distribution.isConstant();
    }

    /** The years of a projection for which its series, if it has one, lacks a value. */
    public List<String> yearsLacking(Schedule schedule) {
        return series.map(values -> yearsLacking(values, schedule)).orElse(List.of());
    }

    private static List<String> yearsLacking(KeyedValues series, Schedule schedule) {
        return IntStream.rangeClosed(schedule.start() + 1, schedule.end())
                .filter(year ->
                        series.byPatch().values().stream().anyMatch(values -> !values.containsKey((double) year)))
                .mapToObj(Integer::toString)
                .toList();
    }

    private static boolean isWhole(YamlNode node) {
        return source(node) == Source.SERIES
                || Distribution.KEYS.keys().stream()
                        .anyMatch(family ->
                                family.under(node).filter(YamlNode::isList).isPresent());
    }

    private static Source source(YamlNode node) {
        return SERIES.under(node).isPresent() ? Source.SERIES : Source.CHANCE;
    }

    private static Driver read(KeyReader keys) {
        Optional<KeyedValues> series = keys.find(SERIES)
                .map(file -> keys.reader().sources().keyed(file, Optional.of("year"), keys.find(COLUMN)));
        Distribution distribution =
                series.map(values -> otherwise(keys, values)).orElseGet(() -> Distribution.read(keys));
        return new Driver(
                keys.declaredName(),
                keys.place(),
                series,
                distribution,
                pattern(keys, PER),
                pattern(keys, ACROSS),
                pattern(keys, AUTOCORRELATION),
                keys.values());
    }

    /** Such a key may stand in the driver or in its "otherwise". */
    private static <T> T pattern(KeyReader keys, Key<T> key) {
        return keys.find(key)
                .or(() -> keys.find(OTHERWISE).flatMap(other -> other.keys.find(key)))
                .orElseGet(() -> keys.get(key));
    }

    private static Distribution otherwise(KeyReader keys, KeyedValues series) {
        List<String> lacking = yearsLacking(series, Schedule.read(keys.top()));
        return lacking.isEmpty()
                ? Distribution.constant(0)
                : keys.find(OTHERWISE)
                        .map(Otherwise::distribution)
                        .orElseThrow(
                                () -> keys.error(
                                        "has no value in " + series.place() + " for " + Names.list(lacking)
                                                + "; add the years, or give \"otherwise\" a distribution or a number for them"));
    }
}
