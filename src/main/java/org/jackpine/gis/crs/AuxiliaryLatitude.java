package org.jackpine.gis.crs;

import java.util.function.DoubleUnaryOperator;

/** What the sphere's projections need to serve an ellipsoid (Snyder 1987, chapter 3). Latitudes are in degrees. */
final class AuxiliaryLatitude {
    private static final int STEPS = 8;

    private final double radius;
    private final double e2;
    private final double atPole;

    AuxiliaryLatitude(Datum datum) {
        this.radius = datum.semiMajorMetres();
        this.e2 = datum.eccentricitySquared();
        this.atPole = zone(1);
    }

    /** Of the sphere with the ellipsoid's area. */
    double authalicRadius() {
        return radius * Math.sqrt(atPole / 2);
    }

    /** The latitude on that sphere that has as much area between it and the equator. */
    double authalic(double latitude) {
        return Math.toDegrees(Math.asin(zone(Math.sin(Math.toRadians(latitude))) / atPole));
    }

    double fromAuthalic(double authalic) {
        return solve(authalic, this::authalic);
    }

    double parallelRadius(double latitude) {
        double phi = Math.toRadians(latitude);
        return radius * Math.cos(phi) / Math.sqrt(1 - e2 * Math.sin(phi) * Math.sin(phi));
    }

    /** Metres from the equator. */
    double meridianArc(double latitude) {
        double phi = Math.toRadians(latitude);
        double e4 = e2 * e2;
        double e6 = e4 * e2;
        return radius
                * ((1 - e2 / 4 - 3 * e4 / 64 - 5 * e6 / 256) * phi
                        - (3 * e2 / 8 + 3 * e4 / 32 + 45 * e6 / 1024) * Math.sin(2 * phi)
                        + (15 * e4 / 256 + 45 * e6 / 1024) * Math.sin(4 * phi)
                        - 35 * e6 / 3072 * Math.sin(6 * phi));
    }

    double fromMeridianArc(double metres) {
        double perDegree = meridianArc(90) / 90;
        return solve(metres / perDegree, latitude -> meridianArc(latitude) / perDegree);
    }

    /** Inverts a function that is within 1% of the identity, so that each step gains two digits. */
    private double solve(double value, DoubleUnaryOperator function) {
        double latitude = value;
        for (int step = 0; e2 > 0 && step < STEPS; step++) {
            latitude += value - function.applyAsDouble(latitude);
        }
        return Math.abs(latitude) <= 90 + 1e-9 ? latitude : Double.NaN;
    }

    private double zone(double sine) {
        double e = Math.sqrt(e2);
        return e2 == 0
                ? 2 * sine
                : (1 - e2) * (sine / (1 - e2 * sine * sine) + Math.log((1 + e * sine) / (1 - e * sine)) / (2 * e));
    }
}
