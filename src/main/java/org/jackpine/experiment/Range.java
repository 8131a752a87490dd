package org.jackpine.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** The values over which a parameter is varied. */
public record Range(String parameter, double low, double high) {
    public Range {
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new InputException("the range of " + Names.quote(parameter) + " runs from " + Numbers.brief(low)
                    + " to " + Numbers.brief(high) + "; it needs two numbers, with the lower one first");
        }
    }

    public static Range parse(String text) {
        Matcher matcher = Pattern.compile("([^=]+)=(.+?)\\.\\.(.+)").matcher(text);
        IntToDoubleFunction end =
                group -> matcher.matches() ? Numbers.parse(matcher.group(group).strip()) : Double.NaN;
        if (!(end.applyAsDouble(2) < end.applyAsDouble(3))) {
            throw new InputException("--vary " + Names.quote(text)
                    + " must be PARAMETER=LOW..HIGH, with LOW below HIGH, as in survival=0.6..0.8");
        }
        return new Range(matcher.group(1).strip(), end.applyAsDouble(2), end.applyAsDouble(3));
    }

    /** As {@link #parse} takes it. */
    public String words() {
        return parameter + "=" + Numbers.full(low) + ".." + Numbers.full(high);
    }

    /** Rounded to 15 digits, so that a step of a tenth is one. */
    double at(double share) {
        return new BigDecimal(low * (1 - share) + high * share)
                .round(new MathContext(15))
                .doubleValue();
    }
}
