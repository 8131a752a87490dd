package org.jackpine.gis.crs;

import java.util.List;
import org.jackpine.io.Names;

/**
 * The figure of the Earth that a system's longitudes and latitudes are on.
 *
 * @param code its EPSG code, or 0 if the file gives none
 * @param flattening 0 for a sphere
 * @param primeMeridian in degrees east of Greenwich
 * @param toWgs84 the seven numbers of a shift that the file states; empty if it states none
 */
record Datum(
        String name, int code, double semiMajorMetres, double flattening, double primeMeridian, List<Double> toWgs84) {
    static final Datum WGS84 = new Datum("WGS_1984", 6326, 6_378_137, 1 / 298.257223563, 0, List.of());

    /** The name without Esri's prefix, case or punctuation. */
    static String key(String name) {
        return Names.key(name.replaceFirst("^D_", "").replaceFirst(" ensemble$", ""));
    }

    /** Whether it is one of the modern datums that lie within two metres of WGS 84, which spares opening the database. */
    boolean isNearWgs84() {
        return key(name)
                .matches(
                        "wgs(19)?84|worldgeodeticsystem1984|northamerican(datum)?1983|nad(19)?83.*|etrs(19)?89|europeanterrestrialreferencesystem1989");
    }

    boolean isSameAs(Datum other) {
        return Math.abs(semiMajorMetres - other.semiMajorMetres) < 0.01
                && Math.abs(flattening - other.flattening) < 1e-9
                && ((code != 0 && code == other.code)
                        || (key(name).equals(key(other.name)) && toWgs84.equals(other.toWgs84)));
    }

    double eccentricitySquared() {
        return flattening * (2 - flattening);
    }
}
