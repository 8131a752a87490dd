package org.jackpine.scenario.population;

import org.jackpine.formula.Formula;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;

/**
 * Yearly variation of a whole matrix around its mean, added after density dependence, which so leaves the SDs alone.
 *
 * @param score a standard normal value, usually a driver; a high one is a good year
 */
public record Variation(Formula[][] sd, Formula score, Shape shape) {
    /** The distribution of each rate. */
    public enum Shape {
        NORMAL,
        LOGNORMAL
    }

    private static final Section KEYS =
            new Section("The variation of one matrix", "chance.md#a-standard-deviation-for-every-rate");
    public static final Key<Formula[][]> SD =
            KEYS.add(Key.of("sd", StageKinds.MATRIX, "SD", "The standard deviation of each entry from year to year.")
                    .told("The SD of an entry is {}.")
                    .required()
                    .idleWhen(IdleWhen.ZERO_ENTRY));
    private static final Key<Formula> SCORE = KEYS.add(Key.of(
                    "score",
                    ValueKinds.FORMULA,
                    "Score",
                    "A standard normal value, usually a driver, that moves all the entries together. A high one is a good year.")
            .told("All the entries move together with the standard normal score {}.")
            .required());
    private static final Key<Shape> DISTRIBUTION = KEYS.add(Key.of(
                    "distribution",
                    ValueKinds.choice(Shape.class),
                    "Distribution",
                    "The distribution of each entry. Under `lognormal`, a survival above 0.5 gets a lognormal mortality, which keeps it below 1.")
            .toldAlways()
            .toldAs("normal", "Each entry is normal.")
            .toldAs("lognormal", "Each entry is lognormal, except that a survival above 0.5 has a lognormal mortality.")
            .byDefault("lognormal"));
    private static final ValueKind<Variation> KIND =
            KEYS.reading(keys -> new Variation(keys.get(SD), keys.get(SCORE), keys.get(DISTRIBUTION)));

    private static final Section MATRICES = new Section("Variation", "chance.md#a-standard-deviation-for-every-rate");
    static final Key<Variation> OF_FECUNDITY =
            MATRICES.add(Key.of("fecundity", KIND, "Of fecundity", "How the fecundities vary.")
                    .toldAsMap("The fecundities vary."));
    static final Key<Variation> OF_SURVIVAL = MATRICES.add(
            Key.of("survival", KIND, "Of survival", "How the survivals vary.").toldAsMap("The survivals vary."));

    static final Key<KeyValues> KEY = Key.of(
                    "variation",
                    MATRICES.reading(KeyReader::values),
                    "Variation of the matrices",
                    "Yearly variation of every entry of the matrices around its mean, as in RAMAS.")
            .toldAsMap("The matrices vary around their means from year to year, after any crowding.")
            .emptyByDefault();
}
