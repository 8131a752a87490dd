package org.jackpine.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes numbers the same way in every locale, and reads the plain form. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

    private Numbers() {}

    /** Full precision; whole numbers have no point, and an undefined value is empty. */
    public static String full(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        boolean plain = text.indexOf('E') < 0 || Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15;
        return plain ? text : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }

    /** Four significant digits, or the whole part if that is longer: for messages and screens. */
    public static String brief(double value) {
        return brief(value, 4);
    }

    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        if (Math.abs(value) >= Math.pow(10, digits) && Math.abs(value) < 1e15) {
            return full(Math.rint(value));
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15 ? rounded.toString() : rounded.toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    public static String percent(double share) {
        return brief(100 * share, 3) + "%";
    }

    /** The value of a finite number with a decimal point and no separators; NaN for any other text. */
    public static double parse(String text) {
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Each parameter as in "survival = 0.75", for a message. */
    public static List<String> assignments(Map<String, Double> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + brief(entry.getValue(), 6))
                .toList();
    }
}
