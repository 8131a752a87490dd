package org.jackpine.estimation.abundance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.random.RandomStream;

/** The likelihood of the open N-mixture model, with each site's abundances summed out up to a bound, unless its counts are large. */
public final class OpenMixture implements Likelihood {
    private final SiteCounts.Layout layout;
    private final int size;
    private final List<SiteCounts.Site> summed;
    private final Map<SiteCounts.Site, LargeSite> large = new LinkedHashMap<>();
    /** A thread's tables are large, and survival's seldom change, so it keeps them. */
    @SuppressWarnings("ThreadLocalUsage") // They must go when the model does.
    private final ThreadLocal<SiteFilter> filters;

    public OpenMixture(SiteCounts.Layout layout, int bound) {
        this.layout = layout;
        this.size = bound + 1;
        this.summed =
                layout.sites().stream().filter(site -> !layout.isLarge(site)).toList();
        layout.sites().stream().filter(layout::isLarge).forEach(site -> large.put(site, new LargeSite(layout, site)));
        Limits.requireMemory(
                8.0
                        * Runtime.getRuntime().availableProcessors()
                        * size
                        * ((double) layout.predictors()
                                                .get(SiteCounts.SURVIVAL)
                                                .rows()
                                                .size()
                                        * size
                                + 3.0 * layout.visits().size()
                                + 2.0 * layout.patterns().size()),
                new Place("--bound", 0),
                "summing abundance up to " + bound);
        this.filters = ThreadLocal.withInitial(() -> new SiteFilter(
                new CountTables(layout, bound + 1), layout.sites().get(0).patterns().length));
    }

    @Override
    public double at(double[][] eta, double[][] slopes, DoubleSupplier weights) {
        double sum = 0;
        double[][] own =
                large.isEmpty() ? eta : Arrays.stream(eta).map(double[]::clone).toArray(double[][]::new);
        for (LargeSite site : large.values()) {
            sum += site.at(own, slopes);
        }
        if (summed.isEmpty()) {
            return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
        }
        SiteFilter filter = filters.get();
        filter.tables().fill(eta);
        for (SiteCounts.Site site : summed) {
            sum += filter.forward(site);
            if (!Double.isFinite(sum)) {
                return Double.NEGATIVE_INFINITY;
            }
            filter.backward(site, slopes);
        }
        filter.tables().finish(slopes);
        return sum;
    }

    /** Draws every site's abundances. Gives the total in each year, the largest at any summed site, and the mean square of the counts' residuals. */
    double[] drawTotals(double[][] eta, RandomStream random) {
        SiteFilter filter = filters.get();
        if (!summed.isEmpty()) {
            filter.tables().fill(eta);
        }
        int years = layout.sites().get(0).patterns().length;
        double[] totals = new double[years + 2];
        int counts = 0;
        for (SiteCounts.Site site : layout.sites()) {
            LargeSite approximate = large.get(site);
            if (approximate == null) {
                filter.forward(site);
            }
            int[] path = approximate == null ? filter.draw(site, random) : approximate.draw(eta, random);
            for (int year = 0; year < years; year++) {
                totals[year] += path[year];
                totals[years] = Math.max(totals[years], approximate == null ? path[year] : 0);
                for (int visit : layout.patterns().get(site.patterns()[year])) {
                    totals[years + 1] += (Math.pow(residual(layout.visits().get(visit), path[year], eta, random), 2)
                                    - totals[years + 1])
                            / ++counts;
                }
            }
        }
        return totals;
    }

    /** A count's randomised quantile residual (Dunn and Smyth 1996), which is standard normal if the model is true. */
    private double residual(SiteCounts.Visit visit, int abundance, double[][] eta, RandomStream random) {
        double detection = eta[SiteCounts.DETECTION][visit.detection()];
        double empty = Link.logistic(eta[SiteCounts.ZEROS][visit.zeros()]);
        IntToDoubleFunction atMost = count -> count < 0
                ? 0
                : count == CountRange.OPEN || abundance == 0 || (layout.isBinomial() && count >= abundance)
                        ? 1
                        : empty
                                + (1 - empty)
                                        * (layout.isBinomial()
                                                ? Beta.regularizedBeta(
                                                        Link.logistic(-detection),
                                                        (double) abundance - count,
                                                        count + 1.0)
                                                : Gamma.regularizedGammaQ(
                                                        count + 1.0, abundance * Math.exp(detection)));
        double below = atMost.applyAsDouble(visit.bin().low() - 1);
        double share =
                below + random.uniform() * (atMost.applyAsDouble(visit.bin().high()) - below);
        return Math.sqrt(2) * Erf.erfInv(2 * Math.max(1e-12, Math.min(1 - 1e-12, share)) - 1);
    }

    int bound() {
        return size - 1;
    }
}
