package org.jackpine.analysis;

import java.util.stream.DoubleStream;

/**
 * The ratios of a scenario's values to the baseline's, over pairs of replicates. A pair in which only the baseline has 0 counts as
 * above every other, and a quantile that falls among those is infinite. A pair in which both have 0 is left out.
 *
 * @param low with {@code high}, the 95% interval of the median for independent pairs; NaN if they are too few
 * @param pairs those that are not left out
 */
public record Ratios(double median, double q025, double q975, double low, double high, int pairs) {
    static Ratios of(DoubleStream ratios) {
        double[] sorted = ratios.filter(ratio -> !Double.isNaN(ratio)).sorted().toArray();
        // The number of pairs below the true median is binomial, so two ranks bound it whatever the ratios'
        // distribution.
        int rank = (int) Math.floor((sorted.length + 1 - Estimate.Z * Math.sqrt(sorted.length)) / 2);
        return new Ratios(
                quantile(0.5, sorted),
                quantile(0.025, sorted),
                quantile(0.975, sorted),
                rank < 1 ? Double.NaN : sorted[rank - 1],
                rank < 1 ? Double.NaN : sorted[sorted.length - rank],
                sorted.length);
    }

    /** Pairs that share a draw or a driver are not independent, and their interval would be too narrow. */
    Ratios withoutInterval() {
        return new Ratios(median, q025, q975, Double.NaN, Double.NaN, pairs);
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
