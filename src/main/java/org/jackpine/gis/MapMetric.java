package org.jackpine.gis;

import java.util.Optional;
import org.jackpine.io.Place;

/** How coordinates turn into metres: by a scale on a plane, or on the ellipsoid when they are degrees. */
public record MapMetric(boolean inDegrees, double metresPerUnit, Optional<CoordinateSystem> system) {
    public static final MapMetric METRES = new MapMetric(false, 1, Optional.empty());
    public static final MapMetric DEGREES = new MapMetric(true, Double.NaN, Optional.empty());

    static MapMetric of(CoordinateSystem system) {
        return new MapMetric(system.inDegrees(), system.metresPerUnit(), Optional.of(system));
    }

    public static MapMetric named(String name, Place place) {
        return name.matches("(?i)met(re|er)s") ? METRES : of(CoordinateSystem.parse(name, place));
    }

    public static double squaredDistance(double[] a, double[] b) {
        double x = a[0] - b[0];
        double y = a[1] - b[1];
        double z = a[2] - b[2];
        return x * x + y * y + z * z;
    }

    /** A point in three dimensions, in metres. Straight distances between such points rank as true ones do. */
    public double[] position(double x, double y) {
        return inDegrees ? Ellipsoid.position(x, y) : new double[] {x * metresPerUnit, y * metresPerUnit, 0};
    }

    public double metres(double[] a, double[] b) {
        double straight = Math.sqrt(squaredDistance(a, b));
        return inDegrees ? Ellipsoid.arc(straight) : straight;
    }

    public double hectares(Grid grid, int row) {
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
