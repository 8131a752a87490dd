package org.jackpine.scenario.environment;

import org.jackpine.io.table.SquareTable;

/** How a driver varies from patch to patch within a year. */
public sealed interface SpatialPattern {
    /** One value for all patches. */
    record Shared() implements SpatialPattern {}

    /** A value of its own for each patch. */
    record Independent() implements SpatialPattern {}

    /** Two patches a distance d apart have the correlation peak × exp(−(d / distance)^shape). */
    record ByDistance(double distanceMetres, double shape, double peak) implements SpatialPattern {
        public double correlation(double metres) {
            return peak * Math.exp(-Math.pow(metres / distanceMetres, shape));
        }
    }

    /** Correlations from a square table. */
    record ByMatrix(SquareTable table) implements SpatialPattern {}
}
