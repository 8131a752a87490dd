package org.jackpine.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jackpine.simulation.model.Histogram;

/** The distribution of one year's total over the replicates. */
public final class TotalDistribution {
    private final double[] values;
    private final int[] atOrBelow;
    private final int size;
    private final double mean;
    private final double sd;

    TotalDistribution(Histogram histogram, boolean continuous, double mean) {
        long[] keys = histogram.distinct();
        this.values = Arrays.stream(keys)
                .mapToDouble(key -> continuous ? Double.longBitsToDouble(key) : (double) key)
                .toArray();
        this.atOrBelow = new int[values.length];
        this.mean = mean;
        int count = 0;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            count += histogram.count(keys[i]);
            squares += values.length == 1 ? 0 : histogram.count(keys[i]) * (values[i] - mean) * (values[i] - mean);
            atOrBelow[i] = count;
        }
        this.size = count;
        this.sd = Math.sqrt(squares / (count - 1));
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    public double min() {
        return values[0];
    }

    public double max() {
        return values[values.length - 1];
    }

    public double quantile(double share) {
        return quantile(share, size, rank -> values[insertion(Arrays.binarySearch(atOrBelow, rank + 1))]);
    }

    /** The share of the replicates whose total is at most this. */
    public double shareAtOrBelow(double total) {
        int found = Arrays.binarySearch(values, total);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? 0 : (double) atOrBelow[last] / size;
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
