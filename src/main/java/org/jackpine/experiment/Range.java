package org.jackpine.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** The values over which a parameter is varied. */
public record Range(String parameter, double low, double high) {
    public static Range parse(String text) {
        Matcher matcher = Pattern.compile("([^=]+)=(.+?)\\.\\.(.+)").matcher(text);
        Range range = matcher.matches()
                ? new Range(
                        matcher.group(1).strip(),
                        Numbers.parse(matcher.group(2).strip()),
                        Numbers.parse(matcher.group(3).strip()))
                : new Range("", 0, 0);
        if (!(range.low < range.high)) {
            throw new InputException("--vary " + Names.quote(text)
                    + " must be PARAMETER=LOW..HIGH, with LOW below HIGH, as in survival=0.6..0.8");
        }
        return range;
    }

    /** Rounded to 15 digits, so that a step of a tenth is one. */
    double at(double share) {
        return new BigDecimal(low * (1 - share) + high * share)
                .round(new MathContext(15))
                .doubleValue();
    }
}
