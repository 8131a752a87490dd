package org.jackpine.estimation.abundance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jackpine.random.RandomStream;

/** The forward and backward recursions over one site's abundances. For one thread. */
final class SiteFilter {
    /** Data less likely than this could revive an abundance that was skipped, so the site is redone with none skipped. */
    private static final double SURPRISE = 1e-4;

    private final CountTables tables;
    private final int top;
    /** By year: abundance given the counts so far, and the survivors into that year. */
    private final CountTables.Chances[] filtered;

    private final CountTables.Chances[] surviving;
    private final double[][] abundance;
    private final double[][] survivors;
    private final double[] totals;
    private final double[] behind;
    private final double[] ahead;
    private boolean exact;

    SiteFilter(CountTables tables, int years) {
        this.tables = tables;
        this.top = tables.size() - 1;
        this.filtered = new CountTables.Chances[years];
        this.surviving = new CountTables.Chances[years];
        this.abundance = new double[years][top + 1];
        this.survivors = new double[years][top + 1];
        this.totals = new double[years];
        this.behind = new double[top + 1];
        this.ahead = new double[top + 1];
    }

    CountTables tables() {
        return tables;
    }

    /** The site's log-likelihood. */
    double forward(SiteCounts.Site site) {
        exact = false;
        double log = pass(site);
        if (Double.isNaN(log)) {
            exact = true;
            log = pass(site);
        }
        return log;
    }

    private double pass(SiteCounts.Site site) {
        double log = 0;
        for (int year = 0; year < totals.length; year++) {
            double[] now = abundance[year];
            int high = top;
            if (year == 0) {
                System.arraycopy(
                        tables.arrivals(SiteCounts.INITIAL, site.initial()).values(), 0, now, 0, top + 1);
            } else {
                surviving[year] = survive(filtered[year - 1], tables.survivors(site.survival()[year]), survivors[year]);
                high = recruit(surviving[year], tables.arrivals(SiteCounts.RECRUITMENT, site.recruitment()[year]), now);
            }
            double[] fit = tables.fit(site.patterns()[year]);
            double total = 0;
            for (int n = 0; n <= high; n++) {
                now[n] *= fit[n];
                total += now[n];
            }
            if (!exact && !(total > SURPRISE)) {
                return Double.NaN;
            }
            for (int n = 0; n <= high; n++) {
                now[n] *= 1 / total;
            }
            filtered[year] = span(now, 0, high);
            totals[year] = total;
            log += Math.log(total) + tables.logScale(site.patterns()[year]);
        }
        return log;
    }

    private CountTables.Chances span(double[] values, int from, int to) {
        return exact ? new CountTables.Chances(values, from, to) : CountTables.Chances.of(values, from, to);
    }

    private int low(CountTables.Chances chances) {
        return exact ? 0 : chances.low();
    }

    private int high(CountTables.Chances chances) {
        return exact ? chances.values().length - 1 : chances.high();
    }

    private CountTables.Chances survive(CountTables.Chances before, CountTables.Chances[] binomials, double[] into) {
        Arrays.fill(into, 0);
        for (int n = before.low(); n <= before.high(); n++) {
            double weight = before.values()[n];
            double[] row = binomials[n].values();
            for (int k = low(binomials[n]), last = high(binomials[n]); k <= last; k++) {
                into[k] += weight * row[k];
            }
        }
        return span(into, 0, before.high());
    }

    private int recruit(CountTables.Chances alive, CountTables.Chances recruits, double[] into) {
        Arrays.fill(into, 0);
        double[] from = alive.values();
        double[] chances = recruits.values();
        int high = Math.min(top, alive.high() + high(recruits));
        for (int n = alive.low() + low(recruits); n <= high; n++) {
            int last = Math.min(alive.high(), n - low(recruits));
            int k = Math.max(alive.low(), n - high(recruits));
            // Two sums side by side halve the wait on each addition, here and in the backward pass.
            double even = 0;
            double odd = 0;
            for (; k < last; k += 2) {
                even += from[k] * chances[n - k];
                odd += from[k + 1] * chances[n - k - 1];
            }
            into[n] = even + odd + (k == last ? from[k] * chances[n - k] : 0);
        }
        return high;
    }

    /** Adds the slopes, each an expected count less the model's mean. Call it after {@link #forward}. */
    void backward(SiteCounts.Site site, double[][] slopes) {
        Arrays.fill(behind, 1);
        double survived = 0;
        for (int year = totals.length - 1; year >= 0; year--) {
            CountTables.Chances now = filtered[year];
            double[] posterior = tables.posterior(site.patterns()[year]);
            double[] fit = tables.fit(site.patterns()[year]);
            double mean = 0;
            for (int n = now.low(); n <= now.high(); n++) {
                posterior[n] += now.values()[n] * behind[n];
                mean += n * now.values()[n] * behind[n];
                behind[n] *= fit[n] * (1 / totals[year]);
            }
            if (year + 1 < totals.length) {
                slopes[SiteCounts.SURVIVAL][site.survival()[year + 1]] +=
                        survived - tables.survival(site.survival()[year + 1]) * mean;
            }
            survived = year == 0 ? 0 : stepBack(site, year);
            int which = year == 0 ? SiteCounts.INITIAL : SiteCounts.RECRUITMENT;
            int row = year == 0 ? site.initial() : site.recruitment()[year];
            slopes[which][row] += mean - survived - tables.mean(which, row);
        }
    }

    /** Carries the later counts' evidence back a year, and gives the expected survivors. */
    private double stepBack(SiteCounts.Site site, int year) {
        CountTables.Chances recruits = tables.arrivals(SiteCounts.RECRUITMENT, site.recruitment()[year]);
        CountTables.Chances alive = surviving[year];
        double survived = 0;
        for (int k = alive.low(); k <= alive.high(); k++) {
            ahead[k] = dot(
                    behind,
                    recruits.values(),
                    -k,
                    Math.max(filtered[year].low(), k + low(recruits)),
                    Math.min(filtered[year].high(), k + high(recruits)));
            survived += k * alive.values()[k] * ahead[k];
        }
        CountTables.Chances[] binomials = tables.survivors(site.survival()[year]);
        for (int n = filtered[year - 1].low(); n <= filtered[year - 1].high(); n++) {
            behind[n] = dot(
                    ahead,
                    binomials[n].values(),
                    0,
                    Math.max(alive.low(), low(binomials[n])),
                    Math.min(alive.high(), high(binomials[n])));
        }
        return survived;
    }

    private static double dot(double[] a, double[] b, int shift, int first, int last) {
        double even = 0;
        double odd = 0;
        int i = first;
        for (; i < last; i += 2) {
            even += a[i] * b[i + shift];
            odd += a[i + 1] * b[i + 1 + shift];
        }
        return even + odd + (i == last ? a[i] * b[i + shift] : 0);
    }

    /** Draws the abundances from the last year back. Call it after {@link #forward}. */
    int[] draw(SiteCounts.Site site, RandomStream random) {
        int[] path = new int[totals.length];
        path[path.length - 1] = pick(filtered[path.length - 1], n -> 1, random);
        for (int year = path.length - 1; year > 0; year--) {
            int after = path[year];
            double[] recruits = tables.arrivals(SiteCounts.RECRUITMENT, site.recruitment()[year])
                    .values();
            CountTables.Chances[] binomials = tables.survivors(site.survival()[year]);
            int alive = pick(surviving[year], k -> k <= after ? recruits[after - k] : 0, random);
            path[year - 1] =
                    pick(filtered[year - 1], n -> n >= alive ? binomials[n].values()[alive] : 0, random);
        }
        return path;
    }

    private static int pick(CountTables.Chances prior, IntToDoubleFunction evidence, RandomStream random) {
        double left = 0;
        for (int n = prior.low(); n <= prior.high(); n++) {
            left += prior.values()[n] * evidence.applyAsDouble(n);
        }
        left *= random.uniform();
        for (int n = prior.low(); n < prior.high(); n++) {
            left -= prior.values()[n] * evidence.applyAsDouble(n);
            if (left < 0) {
                return n;
            }
        }
        return prior.high();
    }
}
