package org.jackpine.estimation.inference;

/** A log-likelihood or log-density. It may be called from several threads. */
@FunctionalInterface
public interface LogDensity {
    /** The value at a point. The gradient is written into the second array. */
    double at(double[] point, double[] gradient);

    default double at(double[] point) {
        return at(point, new double[point.length]);
    }

    /** This surface in the coordinates of some directions from an origin. */
    default LogDensity along(double[] origin, double[][] directions) {
        return (weights, gradient) -> {
            double[] slope = new double[origin.length];
            double value = at(Vectors.combine(origin, directions, weights), slope);
            System.arraycopy(Vectors.project(directions, slope), 0, gradient, 0, gradient.length);
            return value;
        };
    }
}
