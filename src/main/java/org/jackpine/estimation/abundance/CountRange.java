package org.jackpine.estimation.abundance;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.special.Gamma;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Dates;

/** A count, or a range of counts. An open range ends at {@link #OPEN}. */
record CountRange(int low, int high) {
    static final int OPEN = Integer.MAX_VALUE;
    private static final Pattern FORM =
            Pattern.compile("(?i)(>=|>|\u2265)?(\\d{1,6})(?:\\.0+)?(?:(\\+)|(?:-|\u2013|\u2014|to|\\.\\.)(\\d{1,6}))?");

    static CountRange read(Column column, int row) {
        String text = column.text(row).replace(" ", "");
        Matcher matcher = FORM.matcher(text);
        if (!matcher.matches() || (matcher.group(1) != null && matcher.group(4) != null)) {
            boolean mangled = Dates.isDate(column.text(row))
                    || text.matches("(?i).*(jan|feb|mar|apr|may|jun|jul|aug|sep|o[ck]t|nov|de[cz]).*");
            throw column.error(
                    row,
                    "is " + Names.quote(column.text(row))
                            + (mangled
                                    ? ": a spreadsheet has turned a bin into a date; enter the bins as text, or write 2 to 10"
                                    : "; it must be a whole number or a bin such as 2-10 or 11+"));
        }
        int low = Integer.parseInt(matcher.group(2)) + (">".equals(matcher.group(1)) ? 1 : 0);
        int high = matcher.group(4) != null
                ? Integer.parseInt(matcher.group(4))
                : matcher.group(1) != null || matcher.group(3) != null ? OPEN : low;
        if (high < low) {
            throw column.error(row, "is " + Names.quote(column.text(row)) + ", which ends below its start");
        }
        return new CountRange(low, high);
    }

    /** For each abundance n, the binomial chance of this bin, and its derivative in the logit of detection. */
    void tabulateBinomial(double chance, double[] logFactorials, double[] chances, double[] slopes) {
        double seen = Math.log(chance);
        double missed = Math.log1p(-chance);
        double sum = low == 0 ? 1 : 0;
        for (int n = 0; n < chances.length; n++) {
            double first = binomial(low, n, seen, missed, logFactorials);
            double beyond = high == OPEN ? 0 : binomial(high + 1, n, seen, missed, logFactorials);
            chances[n] = low == high ? first : Math.max(first, sum);
            slopes[n] = (1 - chance) * (low * first - (high + 1.0) * beyond);
            if (low != high) {
                // One more animal carries the count into the bin from just below it, or out of it from its top.
                sum += chance
                        * (binomial(low - 1, n, seen, missed, logFactorials)
                                - (high == OPEN ? 0 : binomial(high, n, seen, missed, logFactorials)));
            }
        }
    }

    private static double binomial(int count, int n, double seen, double missed, double[] logFactorials) {
        return count < 0 || count > n
                ? 0
                : Math.exp(logFactorials[n]
                        - logFactorials[count]
                        - logFactorials[n - count]
                        + (count == 0 ? 0 : count * seen)
                        + (count == n ? 0 : (n - count) * missed));
    }

    /** For each abundance n, the Poisson chance of this bin at the mean n × rate, and its derivative in the log of the rate. */
    void tabulate(double rate, double[] chances, double[] slopes) {
        chances[0] = low == 0 ? 1 : 0;
        slopes[0] = 0;
        double logFactorial = Gamma.logGamma(low + 1.0);
        for (int n = 1; n < chances.length; n++) {
            double mean = n * rate;
            double first = Math.exp((low == 0 ? 0 : low * Math.log(mean)) - mean - logFactorial);
            double sum = 0;
            double term = first;
            double beyond = 0;
            if (mean > low && (high == OPEN || high - low > 2 * mean + 50)) {
                for (int k = low; k > 0 && term > 1e-18; k--) {
                    term *= k / mean;
                    sum += term;
                }
                sum = 1 - sum;
            } else if (first < 1e-290 && mean > low && high > low) {
                sum = Gamma.regularizedGammaQ(high + 1.0, mean);
                beyond = Math.exp((high + 1) * Math.log(mean) - mean - Gamma.logGamma(high + 1.0));
            } else {
                for (int k = low; term > 1e-17 * sum && k <= high; k++) {
                    sum += term;
                    beyond = k == high ? term * mean : 0;
                    term *= mean / (k + 1);
                }
            }
            chances[n] = sum;
            slopes[n] = low * first - beyond;
        }
    }
}
