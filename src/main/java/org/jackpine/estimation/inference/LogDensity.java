package org.jackpine.estimation.inference;

import java.util.function.ToDoubleFunction;

/** A log-likelihood or log-density. It may be called from several threads. */
@FunctionalInterface
public interface LogDensity {
    /** The value at a point. The gradient is written into the second array. */
    double at(double[] point, double[] gradient);

    default double at(double[] point) {
        return at(point, new double[point.length]);
    }

    default LogDensity plus(LogDensity other) {
        return (point, gradient) -> {
            double[] more = new double[point.length];
            double value = at(point, gradient) + other.at(point, more);
            Vectors.addTo(gradient, 1, more);
            return value;
        };
    }

    /** A cheap function, with its gradient by central differences. */
    static LogDensity numerical(ToDoubleFunction<double[]> function) {
        return (point, gradient) -> {
            double[] moved = point.clone();
            for (int i = 0; i < point.length; i++) {
                moved[i] = point[i] + 1e-5;
                double up = function.applyAsDouble(moved);
                moved[i] = point[i] - 1e-5;
                gradient[i] = (up - function.applyAsDouble(moved)) / 2e-5;
                moved[i] = point[i];
            }
            return function.applyAsDouble(point);
        };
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
