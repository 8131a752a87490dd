package org.jackpine.scenario.chance;

import java.util.Optional;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** How a driver's values are spread. The two numbers are the mean and SD of the value itself, or its bounds if
 * uniform. A chain has no mean, so a typical choice stands in for it.
 */
public record Distribution(Family family, double first, double second, Optional<Chain> chain) {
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

    public static Distribution read(YamlNode driver, ValueReader reader) {
        YamlNode node = driver.get(driver.oneOf("normal", "lognormal", "beta", "uniform"));
        Family family = node.choice(Family.class, node.key());
        if (!node.isList() || node.items().size() != 2) {
            throw node.error("takes two numbers, " + (family == Family.UNIFORM ? "[low, high]" : "[mean, sd]")
                    + ", with points for decimals");
        }
        double first = reader.number(node.items().get(0));
        double second = reader.number(node.items().get(1));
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
                    + "; it must be below " + Numbers.brief(Math.sqrt(first * (1 - first)), 3));
        }
        return new Distribution(family, first, second);
    }
}
