package org.jackpine.scenario.population;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * An event that strikes by chance. Its effects are multipliers.
 *
 * @param since the years since the last one, at the first census
 * @param abundance for each stage, the share that lives through it; above 1, a gain
 * @param recoveryYears over which the effects on rates and capacity fade; 1 confines them to the year itself
 */
public record Catastrophe(
        String name,
        Formula probability,
        Extent extent,
        Formula since,
        List<Formula> abundance,
        Formula[][] fecundity,
        Formula[][] survival,
        Formula capacity,
        double recoveryYears,
        KeyValues keys) {
    /** The years since a catastrophe that has never struck. */
    public static final double NEVER = 1_000_000;

    private static final Section KEYS = new Section("A catastrophe", "chance.md#catastrophes");
    private static final Key<Formula> PROBABILITY = KEYS.add(Key.of(
                    "probability",
                    ValueKinds.FORMULA,
                    "Chance",
                    "The chance that it strikes in a year. It may use `since_NAME`, the years since it last struck.")
            .told("`{name}` strikes with a yearly chance of {}.")
            .in("0 to 1")
            .required());
    private static final Key<Extent> EXTENT = KEYS.add(Key.of(
                    "extent",
                    ValueKinds.choice(Extent.class),
                    "Extent",
                    "Whether it strikes all the patches together, or each by a draw of its own.")
            .toldAlways()
            .toldAs("regional", "It strikes all the patches together.")
            .toldAs("local", "It strikes each patch by a draw of its own.")
            .byDefault("regional"));
    private static final Key<List<Formula>> ABUNDANCE = KEYS.add(Key.of(
                    "abundance",
                    new ValueKind<>(
                            "a formula, or a formula for each stage",
                            StageKinds.BY_STAGE,
                            (node, around) -> Stages.of(around).formulas(node, 1, around.reader())),
                    "Share that lives",
                    "The share of the animals that lives through it. Above 1 it is a gain, which individuals cannot have.")
            .told("The share of the animals that lives through it is {}.")
            .toldAsMap("The share that lives through it is {}, and any other stage is spared.")
            .byDefault("1"));
    private static final Key<Formula[][]> FECUNDITY = KEYS.add(Key.of(
                    "fecundity",
                    StageKinds.MULTIPLIERS,
                    "Multiplier of fecundity",
                    "What the fecundity is multiplied by in the year that it strikes.")
            .told("It multiplies fecundity by {}.")
            .byDefault("1")
            .idleWhen(IdleWhen.NO_LATER_BIRTHS, IdleWhen.ZERO_ENTRY));
    private static final Key<Formula[][]> SURVIVAL = KEYS.add(Key.of(
                    "survival",
                    StageKinds.MULTIPLIERS,
                    "Multiplier of survival",
                    "What the survival is multiplied by in the year that it strikes.")
            .told("It multiplies survival by {}.")
            .byDefault("1")
            .idleWhen(IdleWhen.ZERO_ENTRY));
    private static final Key<Formula> CAPACITY = KEYS.add(Key.of(
                    "capacity",
                    ValueKinds.FORMULA,
                    "Multiplier of capacity",
                    "What a patch's capacity is multiplied by in the year that it strikes.")
            .told("It multiplies capacity by {}.")
            .byDefault("1"));
    private static final Key<Double> RECOVERY = KEYS.add(Key.of(
                    "recovery",
                    ValueKinds.number(1, Limits.YEARS),
                    "Recovery",
                    "How long the multipliers of fecundity, survival and capacity take to return to 1, in even steps. With 1, they hold in the year of the strike alone.")
            .told(
                    "Those multipliers return to 1 in even steps over {} years. A further strike starts that afresh, and does not add to the last.")
            .in("years")
            .byDefault("1")
            .needing(FECUNDITY, SURVIVAL, CAPACITY));
    private static final Key<Formula> SINCE = KEYS.add(Key.of(
                    "since",
                    ValueKinds.FORMULA,
                    "Years since the last",
                    "How long before the first census it last struck.")
            .told("It last struck {} years before the first census.")
            .in("years")
            .otherwise("it never has")
            .idleWhen(IdleWhen.STRIKE_FORGOTTEN));
    public static final Key<YamlNode> SEASON = KEYS.add(Key.of(
                    "season",
                    ValueKinds.written("a season", Shape.Single.SEASON),
                    "Season",
                    "The season at whose start it strikes, and whose survival it lowers.")
            .told("It strikes at the start of the season {}.")
            .otherwise("the first after the census"));

    public static final Key<List<Catastrophe>> KEY = Key.of(
                    "catastrophes",
                    KEYS.reading(Catastrophe::read).each(),
                    "Catastrophes",
                    "Events that strike by chance, such as a fire. Formulas see each one's name as 1 in the year that it strikes.")
            .toldAsMap(
                    "These catastrophes strike by chance. Unless more is said, none struck before the start, and a multiplier holds only in the year of the strike. In a formula, a catastrophe’s name is 1 in that year and otherwise 0.")
            .emptyByDefault()
            .idleWhen(IdleWhen.HARMLESS);

    /** Whether one draw serves all the patches or each has its own. */
    public enum Extent {
        REGIONAL,
        LOCAL
    }

    public String sinceName() {
        return "since_" + name;
    }

    /** Whether it has any effect of its own, beside what formulas make of its name. */
    public boolean multipliesAny() {
        return Stream.of(
                        abundance.stream(),
                        Stream.of(capacity),
                        Stream.of(fecundity, survival).flatMap(Arrays::stream).flatMap(Arrays::stream))
                .flatMap(some -> some)
                .anyMatch(multiplier -> !multiplier.is(1));
    }

    private static Catastrophe read(KeyReader keys) {
        keys.reader().declare("since_" + keys.declaredName(), keys.place());
        return new Catastrophe(
                keys.name(),
                keys.get(PROBABILITY),
                keys.get(EXTENT),
                keys.find(SINCE).orElseGet(() -> Formula.of(NEVER, keys.place())),
                keys.get(ABUNDANCE),
                keys.get(FECUNDITY),
                keys.get(SURVIVAL),
                keys.get(CAPACITY),
                keys.get(RECOVERY),
                keys.values());
    }
}
