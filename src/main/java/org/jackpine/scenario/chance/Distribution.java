package org.jackpine.scenario.chance;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** How a driver's values are spread. The two numbers are the mean and SD of the value itself, or its bounds if
 * uniform. A chain has no mean, so a typical choice stands in for it.
 */
public record Distribution(Family family, double first, double second, Optional<Chain> chain) {
    public static final Section KEYS = Section.part();
    private static final List<Key<Distribution>> FAMILIES = List.of(
            family(Family.NORMAL, "Normal", "A normal distribution, by its mean and standard deviation (SD)."),
            family(
                    Family.LOGNORMAL,
                    "Lognormal",
                    "A skewed distribution that is never negative, which suits a fecundity. Give the mean and SD of the value itself, and not of its logarithm."),
            family(Family.BETA, "Beta", "A distribution that stays between 0 and 1, which suits a survival."),
            family(Family.UNIFORM, "Uniform", "Every value between two bounds is equally likely."));

    private Distribution(Family family, double first, double second) {
        this(family, first, second, Optional.empty());
    }

    public static Distribution of(Chain chain) {
        return new Distribution(Family.CHAIN, Chain.pick(chain.longRun(), 0.5), 1, Optional.of(chain));
    }
    /** The kinds of distribution. */
    public enum Family {
        NORMAL,
        LOGNORMAL,
        BETA,
        UNIFORM,
        CHAIN
    }

    public double mean() {
        return family == Family.UNIFORM ? (first + second) / 2 : first;
    }

    public boolean isConstant() {
        return second == (family == Family.UNIFORM ? first : 0);
    }

    public static Distribution constant(double value) {
        return new Distribution(Family.NORMAL, value, 0);
    }

    private static Key<Distribution> family(Family family, String label, String help) {
        return KEYS.add(Key.of(
                        family.name().toLowerCase(Locale.ROOT),
                        new ValueKind<>(
                                family == Family.UNIFORM ? "`[low, high]`" : "`[mean, sd]`",
                                partsOf(family),
                                (node, around) -> read(family, node, around.reader())),
                        label,
                        help)
                .told("`{name}` is drawn from a " + family.name().toLowerCase(Locale.ROOT)
                        + (family == Family.UNIFORM
                                ? " distribution between {0} and {1}."
                                : " distribution with a mean of {0} and an SD of {1}.")));
    }

    private static Shape.Parts partsOf(Family family) {
        return family == Family.UNIFORM ? Shape.Parts.BOUNDS : new Shape.Parts(List.of("mean", "sd"));
    }

    /** From the one family that some keys name. */
    public static Distribution read(KeyReader keys) {
        return keys.get(keys.oneOf(FAMILIES));
    }

    private static Distribution read(Family family, YamlNode node, ValueReader reader) {
        List<YamlNode> numbers = partsOf(family).in(node);
        double first = reader.number(numbers.get(0));
        double second = reader.number(numbers.get(1));
        if (family == Family.UNIFORM ? second < first : second < 0) {
            throw node.error(family == Family.UNIFORM ? "has its high bound below its low one" : "has a negative SD");
        }
        if (family == Family.LOGNORMAL && (first < 0 || (first == 0 && second > 0))) {
            throw node.error("needs a mean above 0: give the mean and SD of the value itself, not of its log");
        }
        if (family == Family.BETA && (first < 0 || first > 1)) {
            throw node.error("needs a mean from 0 to 1, not " + Numbers.brief(first));
        }
        if (family == Family.BETA && second > 0 && second * second >= first * (1 - first)) {
            throw node.error("with mean " + Numbers.brief(first) + " cannot have an SD of " + Numbers.brief(second)
                    + (first * (1 - first) == 0
                            ? "; a share of just 0 or 1 cannot vary"
                            : "; it must be below " + Numbers.brief(Math.sqrt(first * (1 - first)), 3)));
        }
        return new Distribution(family, first, second);
    }
}
