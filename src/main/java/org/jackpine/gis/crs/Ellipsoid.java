package org.jackpine.gis.crs;

/** Areas and distances on the WGS 84 ellipsoid, for landscapes in degrees. */
public final class Ellipsoid {
    private static final double SEMI_MAJOR = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.694379990141e-3;
    private static final double MEAN_RADIUS = 6_371_008.8;

    private Ellipsoid() {}

    /** Metres from the Earth's centre along three axes. */
    public static double[] position(double longitude, double latitude) {
        double phi = Math.toRadians(latitude);
        double lambda = Math.toRadians(longitude);
        double normal = SEMI_MAJOR / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(phi) * Math.sin(phi));
        return new double[] {
            normal * Math.cos(phi) * Math.cos(lambda),
            normal * Math.cos(phi) * Math.sin(lambda),
            normal * (1 - ECCENTRICITY_SQUARED) * Math.sin(phi)
        };
    }

    /** The distance over the surface for a straight chord; within 0.01% of the geodesic up to 2,000 km. */
    public static double arc(double chord) {
        return 2 * MEAN_RADIUS * Math.asin(Math.min(1, chord / (2 * MEAN_RADIUS)));
    }

    public static double chord(double arc) {
        return arc >= Math.PI * MEAN_RADIUS
                ? Double.POSITIVE_INFINITY
                : 2 * MEAN_RADIUS * Math.sin(arc / (2 * MEAN_RADIUS));
    }

    /** The area between two parallels over so many degrees of longitude. */
    public static double squareMetres(double south, double north, double degreesWide) {
        return (zone(north) - zone(south)) * Math.toRadians(degreesWide);
    }

    private static double zone(double latitude) {
        double e = Math.sqrt(ECCENTRICITY_SQUARED);
        double sin = Math.sin(Math.toRadians(Math.max(-90, Math.min(90, latitude))));
        return SEMI_MAJOR
                * SEMI_MAJOR
                * (1 - ECCENTRICITY_SQUARED)
                / 2
                * (sin / (1 - ECCENTRICITY_SQUARED * sin * sin) + Math.log((1 + e * sin) / (1 - e * sin)) / (2 * e));
    }
}
