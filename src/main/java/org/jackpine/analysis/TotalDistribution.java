package org.jackpine.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jackpine.simulation.record.Histogram;

/** The distribution of one year's total over the replicates. */
public final class TotalDistribution {
    private final long[] values;
    private final int[] atOrBelow;
    private final int size;
    private final double mean;
    private final double sd;

    TotalDistribution(Histogram histogram) {
        this.values = histogram.distinct();
        this.atOrBelow = new int[values.length];
        int count = 0;
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            count += histogram.count(values[i]);
            sum += values[i] * histogram.count(values[i]);
            atOrBelow[i] = count;
        }
        this.size = count;
        this.mean = (double) sum / count;
        double squares = 0;
        for (long value : values) {
            squares += histogram.count(value) * ((double) value - mean) * ((double) value - mean);
        }
        this.sd = Math.sqrt(squares / (count - 1));
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    public long min() {
        return values[0];
    }

    public long max() {
        return values[values.length - 1];
    }

    public double quantile(double share) {
        return quantile(share, size, rank -> (double) values[insertion(Arrays.binarySearch(atOrBelow, rank + 1))]);
    }

    private static int insertion(int found) {
        return found >= 0 ? found : -found - 1;
    }

    /** Interpolates between sorted values as R and NumPy do by default. NaN if there are none. */
    public static double quantile(double share, int size, IntToDoubleFunction sorted) {
        if (size == 0) {
            return Double.NaN;
        }
        double position = share * (size - 1);
        int below = (int) position;
        return sorted.applyAsDouble(below)
                + (position - below)
                        * (sorted.applyAsDouble(Math.min(below + 1, size - 1)) - sorted.applyAsDouble(below));
    }

    public static double quantile(double share, double[] sorted) {
        return quantile(share, sorted.length, rank -> sorted[rank]);
    }
}
