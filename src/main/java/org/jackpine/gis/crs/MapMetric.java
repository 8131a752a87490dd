package org.jackpine.gis.crs;

import java.util.Optional;
import org.jackpine.io.Place;

/**
 * How coordinates turn into metres on the ground: by a scale where the map is true to 1%, and otherwise on the ellipsoid.
 *
 * @param metresPerUnit NaN for degrees
 * @param stretchesDistances whether a projection's scale is off by more than 1% somewhere in the landscape
 */
public record MapMetric(
        boolean inDegrees,
        double metresPerUnit,
        Optional<CoordinateSystem> system,
        boolean stretchesDistances,
        boolean stretchesAreas) {
    public static final MapMetric METRES = local(1);
    public static final MapMetric DEGREES = new MapMetric(true, Double.NaN, Optional.empty(), false, false);

    private static final double TRUE_ENOUGH = 0.01;
    private static final int SAMPLES = 16;

    public static MapMetric local(double metresPerUnit) {
        return new MapMetric(false, metresPerUnit, Optional.empty(), false, false);
    }

    /** A projection is taken as true until {@link #over} looks at the ground in use. */
    public static MapMetric of(CoordinateSystem system) {
        return new MapMetric(
                system.inDegrees(), system.inDegrees() ? Double.NaN : system.unit(), Optional.of(system), false, false);
    }

    /** From anything that {@link CoordinateSystem#parse} takes, or the word "metres", or the text of a local grid. */
    public static MapMetric named(String text, Place place) {
        if (text.strip().matches("(?i)met(re|er)s")) {
            return METRES;
        }
        return text.strip().matches("(?is)(LOCAL_CS|ENG).*")
                ? local(CoordinateSystem.attempt(
                        () -> WellKnownText.localUnit(text).orElse(1.0), text, place))
                : of(CoordinateSystem.parse(text, place));
    }

    /** The metric for a landscape within these bounds. */
    public MapMetric over(double west, double east, double south, double north) {
        if (inDegrees || system.isEmpty()) {
            return this;
        }
        boolean distances = false;
        boolean areas = false;
        for (int i = 0; i <= SAMPLES; i++) {
            for (int j = 0; j <= SAMPLES; j++) {
                LocalScale scale = scaleAt(west + (east - west) * i / SAMPLES, south + (north - south) * j / SAMPLES);
                distances |= scale.longest() / metresPerUnit > 1 + TRUE_ENOUGH
                        || scale.shortest() / metresPerUnit < 1 - TRUE_ENOUGH;
                areas |= Math.abs(scale.area() / (metresPerUnit * metresPerUnit) - 1) > TRUE_ENOUGH;
            }
        }
        return new MapMetric(false, metresPerUnit, system, distances, areas);
    }

    /** Whether distances are measured on the ellipsoid. */
    public boolean onGlobe() {
        return inDegrees || stretchesDistances;
    }

    /** The ground that a unit of a projected map covers at a point; undefined off the map. */
    public LocalScale scaleAt(double x, double y) {
        double step = 50 / metresPerUnit;
        double[] back = {x, y};
        system.orElseThrow().toDegrees(back);
        system.orElseThrow().fromDegrees(back);
        if (!(Math.hypot(back[0] - x, back[1] - y) < 100 * step)) {
            return LocalScale.UNDEFINED;
        }
        return LocalScale.between(
                onEllipsoid(x - step, y),
                onEllipsoid(x + step, y),
                onEllipsoid(x, y - step),
                onEllipsoid(x, y + step),
                2 * step);
    }

    /** A point in three dimensions, in metres. Straight distances between such points rank as true ones do. */
    public double[] position(double x, double y) {
        return onGlobe() ? onEllipsoid(x, y) : new double[] {x * metresPerUnit, y * metresPerUnit, 0};
    }

    /** Metres from the Earth's centre along three axes. */
    public double[] onEllipsoid(double x, double y) {
        double[] point = {x, y};
        system.ifPresent(known -> known.toDegrees(point));
        return Ellipsoid.position(point[0], point[1]);
    }

    public double metres(double[] a, double[] b) {
        double straight = Math.sqrt(squaredDistance(a, b));
        return onGlobe() ? Ellipsoid.arc(straight) : straight;
    }

    /** The degrees in a unit of a system of longitudes and latitudes. */
    public double degreesPerUnit() {
        return system.map(CoordinateSystem::unit).orElse(1.0);
    }

    public static double squaredDistance(double[] a, double[] b) {
        double x = a[0] - b[0];
        double y = a[1] - b[1];
        double z = a[2] - b[2];
        return x * x + y * y + z * z;
    }

    @Override
    public String toString() {
        return system.map(CoordinateSystem::toString).orElse("no stated system");
    }
}
