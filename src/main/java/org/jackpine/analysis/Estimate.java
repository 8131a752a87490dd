package org.jackpine.analysis;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** A value with its 95% interval. What is undefined is NaN. */
public record Estimate(double value, double low, double high) {
    public static final double Z = 1.959963984540054;

    static Estimate bare(double value) {
        return new Estimate(value, Double.NaN, Double.NaN);
    }

    /** A value that no chance bears on. */
    public static Estimate exact(double value) {
        return new Estimate(value, value, value);
    }

    public static double t(double degreesOfFreedom) {
        return degreesOfFreedom < 1
                ? Double.NaN
                : new TDistribution(null, degreesOfFreedom, 1e-12).inverseCumulativeProbability(0.975);
    }

    /** A t-interval around a value, as wide as that of the mean of independent units. */
    public static Estimate around(double value, double[] units) {
        double half = t(units.length - 1.0) * Math.sqrt(StatUtils.variance(units) / units.length);
        return new Estimate(value, value - half, value + half);
    }

    /** The difference from an independent estimate, by Newcombe's (1998) rule for lopsided intervals. */
    Estimate less(Estimate other) {
        double gap = value - other.value;
        return new Estimate(
                gap,
                gap - Math.hypot(value - low, other.high - other.value),
                gap + Math.hypot(high - value, other.value - other.low));
    }

    /** Wilson's (1927) interval for a share of so many trials. */
    public static Estimate wilson(double share, double trials) {
        double pull = Z * Z / trials;
        double half = Z * Math.sqrt(share * (1 - share) / trials + pull / (4 * trials));
        return new Estimate(
                share,
                share == 0 ? 0 : (share + pull / 2 - half) / (1 + pull),
                share == 1 ? 1 : (share + pull / 2 + half) / (1 + pull));
    }
}
