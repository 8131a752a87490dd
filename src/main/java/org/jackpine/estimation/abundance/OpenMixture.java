package org.jackpine.estimation.abundance;

import java.util.function.DoubleSupplier;
import org.jackpine.estimation.inference.Likelihood;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.random.RandomStream;

/** The likelihood of the open N-mixture model, with each site's abundances summed out up to a bound. */
public final class OpenMixture implements Likelihood {
    private final SiteCounts.Layout layout;
    private final int size;
    /** A thread's tables are large, and survival's seldom change, so it keeps them. */
    @SuppressWarnings("ThreadLocalUsage") // They must go when the model does.
    private final ThreadLocal<SiteFilter> filters;

    public OpenMixture(SiteCounts.Layout layout, int bound) {
        this.layout = layout;
        this.size = bound + 1;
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
        SiteFilter filter = filters.get();
        filter.tables().fill(eta);
        double sum = 0;
        for (SiteCounts.Site site : layout.sites()) {
            sum += filter.forward(site);
            if (!Double.isFinite(sum)) {
                return Double.NEGATIVE_INFINITY;
            }
            filter.backward(site, slopes);
        }
        filter.tables().finish(slopes);
        return sum;
    }

    /** Draws every site's abundances. Gives the total in each year, and then the largest at any site. */
    double[] drawTotals(double[][] eta, RandomStream random) {
        SiteFilter filter = filters.get();
        filter.tables().fill(eta);
        int years = layout.sites().get(0).patterns().length;
        double[] totals = new double[years + 1];
        for (SiteCounts.Site site : layout.sites()) {
            filter.forward(site);
            int[] path = filter.draw(site, random);
            for (int year = 0; year < years; year++) {
                totals[year] += path[year];
                totals[years] = Math.max(totals[years], path[year]);
            }
        }
        return totals;
    }

    int bound() {
        return size - 1;
    }
}
