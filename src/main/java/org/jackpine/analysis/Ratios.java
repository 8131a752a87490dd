package org.jackpine.analysis;

import java.util.stream.DoubleStream;

/**
 * The ratios of a scenario's values to the baseline's, over pairs of replicates. A pair in which only the baseline has 0 counts as
 * above every other, and a quantile that falls among those is infinite. A pair in which both have 0 is left out.
 *
 * @param pairs those that are not left out
 */
public record Ratios(double median, double q025, double q975, int pairs) {
    static Ratios of(DoubleStream ratios) {
        double[] sorted = ratios.filter(ratio -> !Double.isNaN(ratio)).sorted().toArray();
        return new Ratios(quantile(0.5, sorted), quantile(0.025, sorted), quantile(0.975, sorted), sorted.length);
    }

    private static double quantile(double share, double[] sorted) {
        double position = share * (sorted.length - 1);
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double above = sorted[(int) Math.ceil(position)];
        return Double.isInfinite(above) || position % 1 == 0 ? above : TotalDistribution.quantile(share, sorted);
    }
}
