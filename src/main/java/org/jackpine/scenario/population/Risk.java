package org.jackpine.scenario.population;

import java.util.regex.Pattern;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * How risk is counted.
 *
 * @param threshold a population at or below this total counts as extinct
 * @param skippedYears first years that are left out of the minimum and of extinction
 * @param generationYears for the IUCN's time spans; NaN to take it from the matrix
 * @param standsForExtinction whether the file vouches that a population at the threshold is as good as extinct
 * @param step how long each "year" of the projection really is, in the file's words; empty for a year
 */
public record Risk(
        double threshold, int skippedYears, double generationYears, boolean standsForExtinction, String step) {

    private static final Pattern YEAR = Pattern.compile(
            "(?i)\\s*((1(\\.0*)?|one|a)?\\s*(years?|yrs?|y)|12\\s*months|52\\s*weeks|36[456](\\.\\d+)?\\s*days)\\s*");

    private static final Section KEYS = new Section("Risk", "risk.md");
    private static final Key<Double> THRESHOLD = KEYS.add(Key.of(
                    "threshold",
                    ValueKinds.number(0, (double) Limits.ANIMALS),
                    "Extinct at or below",
                    "A total of this many animals or fewer counts as extinct.")
            .toldAlways()
            .told("A replicate counts as extinct if its total at any census is {} or fewer, even if it later recovers.")
            .toldAs("0", "A replicate counts as extinct if its total at any census is 0.")
            .in("animals")
            .byDefault("0"));
    public static final Key<Formula> EXTINCT = KEYS.add(Key.of(
                    "extinct",
                    ValueKinds.FORMULA,
                    "Also extinct when",
                    "A condition that counts as extinct too. In it, `abundance` and `abundance_STAGE` are sums over all the patches, and `occupied_patches` is known.")
            .told("It also counts as extinct if {} ever holds, with the animals summed over all the patches."));
    private static final Key<Integer> SKIP = KEYS.add(Key.of(
                    "skip",
                    new ValueKind<>(
                            "a whole number, below `years`",
                            Shape.Single.FORMULA,
                            (node, around) -> around.reader()
                                    .integer(node, 0, around.top().get(Schedule.YEARS) - 1)),
                    "Years to skip",
                    "How many of the first years are left out of the risk and of the lowest abundance. The Red List category still counts them.")
            .told("The first {} years are left out of the risk.")
            .in("years")
            .byDefault("0"));
    private static final Key<Boolean> STANDS_FOR_EXTINCTION = KEYS.add(Key.of(
                    "stands_for_extinction",
                    ValueKinds.FLAG,
                    "A threshold above 50 means extinct",
                    "Whether a population at a threshold above 50 animals is as good as extinct. If not, such a threshold gives no Red List category.")
            .toldAs("true", "For the Red List, such a population is taken to be as good as extinct.")
            .toldAs("false", "For the Red List, a threshold above 50 animals is not taken as extinction.")
            .byDefault("false")
            .idleWhen(IdleWhen.LOW_THRESHOLD, IdleWhen.NO_RED_LIST));
    private static final Key<Double> GENERATION_TIME = KEYS.add(Key.of(
                    "generation_time",
                    ValueKinds.POSITIVE,
                    "Generation time",
                    "The length of a generation, which sets the Red List's spans of time.")
            .told("For the Red List, a generation is taken as {} years.")
            .in("years")
            .otherwise("that of the first plan's mean matrix"));

    public static final Key<KeyValues> KEY = Key.of(
                    "risk", KEYS.reading(KeyReader::values), "Risk", "What counts as extinction.")
            .toldAlways()
            .emptyByDefault();
    public static final Key<String> STEP = Key.of(
                    "step",
                    new ValueKind<>("text with a unit", Shape.Single.TEXT, (node, top) -> step(node)),
                    "Length of a step",
                    "How long each \"year\" of the model really is, such as `6 months`. It changes no number, but the results then say so, and give no Red List category.")
            .told("Each “year” of the model is really a step of {}.")
            .byDefault("1 year");

    public static Risk read(KeyReader top) {
        KeyValues keys = top.get(KEY);
        double threshold = keys.get(THRESHOLD);
        return new Risk(
                top.get(Animals.KEY) == Animals.CONTINUOUS ? threshold : Math.floor(threshold),
                keys.get(SKIP),
                keys.find(GENERATION_TIME).orElse(Double.NaN),
                keys.get(STANDS_FOR_EXTINCTION),
                top.get(STEP));
    }

    private static String step(YamlNode node) {
        if (node.text().chars().noneMatch(Character::isLetter)) {
            throw node.error("needs a unit, as in \"6 months\" or \"1 year\"");
        }
        return YEAR.matcher(node.text()).matches() ? "" : node.text().strip();
    }

    /** The same with a generation time, if the file gives none. */
    public Risk orGenerationOf(double years) {
        return Double.isNaN(generationYears)
                ? new Risk(threshold, skippedYears, years, standsForExtinction, step)
                : this;
    }
}
