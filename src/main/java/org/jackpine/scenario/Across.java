package org.jackpine.scenario;

import org.jackpine.io.SquareTable;

/** How a driver varies from patch to patch within a year. */
public sealed interface Across {
    /** One value for all patches. */
    record Shared() implements Across {}

    /** A value of its own for each patch. */
    record Independent() implements Across {}

    /** Two patches a distance d apart have the correlation peak × exp(−(d / distance)^shape). */
    record ByDistance(double distanceMetres, double shape, double peak) implements Across {
        public double correlation(double metres) {
            return peak * Math.exp(-Math.pow(metres / distanceMetres, shape));
        }
    }

    /** Correlations from a square table. */
    record ByMatrix(SquareTable table) implements Across {}
}
