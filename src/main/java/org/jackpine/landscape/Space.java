package org.jackpine.landscape;

import java.util.Optional;
import org.jackpine.scenario.LandscapePlan;

/** How coordinates turn into metres: by a scale on a plane, or on the ellipsoid when they are degrees. */
record Space(boolean inDegrees, double metresPerUnit, Optional<CoordinateSystem> system) {
    static final Space METRES = new Space(false, 1, Optional.empty());
    static final Space DEGREES = new Space(true, Double.NaN, Optional.empty());

    static Space of(CoordinateSystem system) {
        return new Space(system.inDegrees(), system.metresPerUnit(), Optional.of(system));
    }

    static Space named(LandscapePlan.Crs crs) {
        return crs.name().matches("(?i)met(re|er)s") ? METRES : of(CoordinateSystem.parse(crs.name(), crs.place()));
    }

    /** A point in three dimensions, in metres. Straight distances between such points rank as true ones do. */
    double[] position(double x, double y) {
        return inDegrees ? Ellipsoid.position(x, y) : new double[] {x * metresPerUnit, y * metresPerUnit, 0};
    }

    double metres(double[] a, double[] b) {
        double straight = Math.sqrt(NearestPoints.squaredDistance(a, b));
        return inDegrees ? Ellipsoid.arc(straight) : straight;
    }

    double hectares(Grid grid, int row) {
        double squareMetres = inDegrees
                ? Ellipsoid.squareMetres(grid.y(row + 1), grid.y(row), grid.dx())
                : grid.dx() * grid.dy() * metresPerUnit * metresPerUnit;
        return squareMetres / 10_000;
    }

    @Override
    public String toString() {
        return system.map(CoordinateSystem::toString).orElse("no stated system");
    }
}
