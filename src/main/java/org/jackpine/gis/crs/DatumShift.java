package org.jackpine.gis.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A Helmert transformation from a datum to WGS 84, in the position vector convention. Heights are taken as 0. */
final class DatumShift {
    private static final double ARC_SECOND = Math.PI / 180 / 3600;

    private final Datum datum;
    private final double[] terms;

    private DatumShift(Datum datum, List<Double> terms) {
        this.datum = datum;
        this.terms =
                Arrays.copyOf(terms.stream().mapToDouble(Double::doubleValue).toArray(), 7);
    }

    /**
     * The shift that the file states, or else the EPSG's most accurate one for a place. A datum that has neither, such
     * as the sphere of MODIS, keeps its longitudes and latitudes, as it does in PROJ.
     */
    static Optional<DatumShift> of(Datum datum, double longitude, double latitude) {
        List<Double> terms = !datum.toWgs84().isEmpty() || datum.isNearWgs84() || datum.flattening() == 0
                ? datum.toWgs84()
                : EpsgShifts.toWgs84(datum, longitude, latitude);
        boolean moves = terms.stream().anyMatch(term -> term != 0);
        return moves ? Optional.of(new DatumShift(datum, terms)) : Optional.empty();
    }

    /** Moves a longitude and latitude to WGS 84 (1) or back (−1). */
    void apply(double[] point, int direction) {
        Datum from = direction > 0 ? datum : Datum.WGS84;
        Datum to = direction > 0 ? Datum.WGS84 : datum;
        double phi = Math.toRadians(point[1]);
        double lambda = Math.toRadians(point[0]);
        double normal = from.semiMajorMetres() / Math.sqrt(1 - from.eccentricitySquared() * Math.pow(Math.sin(phi), 2));
        double x = normal * Math.cos(phi) * Math.cos(lambda);
        double y = normal * Math.cos(phi) * Math.sin(lambda);
        double z = normal * (1 - from.eccentricitySquared()) * Math.sin(phi);
        double turn = direction * ARC_SECOND;
        double scale = 1 + direction * terms[6] * 1e-6;
        double movedX = direction * terms[0] + scale * (x + turn * (terms[4] * z - terms[5] * y));
        double movedY = direction * terms[1] + scale * (y + turn * (terms[5] * x - terms[3] * z));
        double movedZ = direction * terms[2] + scale * (z + turn * (terms[3] * y - terms[4] * x));
        point[0] += Math.IEEEremainder(Math.toDegrees(Math.atan2(movedY, movedX)) - point[0], 360);
        point[1] = Math.toDegrees(latitude(to, Math.hypot(movedX, movedY), movedZ));
    }

    /** Bowring's (1976) formula, good to a millimetre near the surface. */
    private static double latitude(Datum on, double fromAxis, double z) {
        double a = on.semiMajorMetres();
        double b = a * (1 - on.flattening());
        double e2 = on.eccentricitySquared();
        double reduced = Math.atan2(z * a, fromAxis * b);
        return Math.atan2(
                z + e2 / (1 - e2) * b * Math.pow(Math.sin(reduced), 3),
                fromAxis - e2 * a * Math.pow(Math.cos(reduced), 3));
    }
}
