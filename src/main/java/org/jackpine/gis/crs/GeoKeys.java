package org.jackpine.gis.crs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.Place;

/**
 * The keys with which a GeoTIFF states its coordinate system (OGC 19-008r4).
 *
 * @param citations the keys that hold text
 */
public record GeoKeys(Map<Integer, double[]> numbers, Map<Integer, String> citations) {
    private static final int USER_DEFINED = 32_767;
    private static final int DEGREE = 9102;

    private static final Map<Integer, String> METHODS = Map.ofEntries(
            Map.entry(1, "Transverse_Mercator"),
            Map.entry(3, "Hotine_Oblique_Mercator"),
            Map.entry(9815, "Hotine_Oblique_Mercator_Azimuth_Center"),
            Map.entry(7, "Mercator"),
            Map.entry(8, "Lambert_Conformal_Conic"),
            Map.entry(9, "Lambert_Conformal_Conic"),
            Map.entry(10, "Lambert_Azimuthal_Equal_Area"),
            Map.entry(11, "Albers"),
            Map.entry(12, "Azimuthal_Equidistant"),
            Map.entry(13, "Equidistant_Conic"),
            Map.entry(14, "Stereographic"),
            Map.entry(15, "Polar_Stereographic"),
            Map.entry(16, "Oblique_Stereographic"),
            Map.entry(17, "Equirectangular"),
            Map.entry(18, "Cassini_Soldner"),
            Map.entry(19, "Gnomonic"),
            Map.entry(20, "Miller_Cylindrical"),
            Map.entry(21, "Orthographic"),
            Map.entry(22, "Polyconic"),
            Map.entry(23, "Robinson"),
            Map.entry(24, "Sinusoidal"),
            Map.entry(25, "World_Van_der_Grinten_I"),
            Map.entry(26, "New_Zealand_Map_Grid"),
            Map.entry(27, "Transverse_Mercator_South_Orientated"),
            Map.entry(28, "Cylindrical_Equal_Area"));

    /** The parameters of the keys from 3078 on. */
    private static final List<String> PARAMETERS = List.of(
            GridProjection.FIRST_PARALLEL,
            GridProjection.SECOND_PARALLEL,
            GridProjection.LONGITUDE,
            GridProjection.LATITUDE,
            GridProjection.EASTING,
            GridProjection.NORTHING,
            GridProjection.LONGITUDE,
            GridProjection.LATITUDE,
            GridProjection.EASTING,
            GridProjection.NORTHING,
            GridProjection.LONGITUDE,
            GridProjection.LATITUDE,
            GridProjection.EASTING,
            GridProjection.NORTHING,
            GridProjection.SCALE,
            GridProjection.SCALE,
            GridProjection.AZIMUTH,
            GridProjection.LONGITUDE,
            GridProjection.GRID_ANGLE);

    /** Whether a cell's coordinates are those of its centre. */
    public boolean pixelIsPoint() {
        return code(1025) == 2;
    }

    /** Empty for a local grid, or where there are no keys. */
    public Optional<MapMetric> metric(Place place) {
        return CoordinateSystem.attempt(
                () -> system().map(CoordinateSystem::checked)
                        .map(MapMetric::of)
                        .or(() -> numbers.containsKey(3076)
                                ? Optional.of(MapMetric.local(linearUnit(1)))
                                : Optional.empty()),
                "",
                place);
    }

    private Optional<CoordinateSystem> system() {
        if (code(1024) == 3) {
            throw new UnknownSystemException("it is geocentric, and not a map's");
        }
        if (code(3072) != 0) {
            // GDAL may give a code and then another unit.
            CoordinateSystem listed = EpsgSystems.system(code(3072));
            double unit = linearUnit(listed.unit());
            return Optional.of(
                    Math.abs(unit / listed.unit() - 1) < 1e-9 || listed.inDegrees()
                            ? listed
                            : new CoordinateSystem(listed.name(), 0, listed.datum(), listed.projection(), unit));
        }
        Optional<String> esri = citations.values().stream()
                .filter(text -> text.contains("ESRI PE String = "))
                .findFirst();
        if (esri.isPresent() && (code(3075) == 0 || esri.get().contains("Auxiliary_Sphere"))) {
            return Optional.of(WellKnownText.parse(esri.get().replaceFirst("(?s).*ESRI PE String = ", "")));
        }
        if (code(3074) == 0 && code(3075) == 0) {
            return code(1024) == 2 || (code(2048) != 0 && code(1024) != 1 && !numbers.containsKey(3076))
                    ? Optional.of(geographic())
                    : Optional.empty();
        }
        double unit = linearUnit(1);
        String name = citations
                .getOrDefault(3073, citations.getOrDefault(1026, "unnamed"))
                .replaceFirst("(?s)\\|.*", "")
                .replace("PCS Name = ", "");
        return Optional.of(new CoordinateSystem(name, 0, geographic().datum(), Optional.of(projection(unit)), unit));
    }

    private GridProjection projection(double unit) {
        if (code(3074) != 0) {
            return EpsgSystems.projection(code(3074));
        }
        if (Math.abs(angularUnit() - 1) > 1e-7) {
            throw new UnknownSystemException(
                    "its angles are not in degrees, and programs differ on whether its projection's then are");
        }
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < PARAMETERS.size(); i++) {
            if (numbers.containsKey(3078 + i)) {
                values.putIfAbsent(
                        PARAMETERS.get(i),
                        number(3078 + i, 0) * (GridProjection.isLength(PARAMETERS.get(i)) ? unit : 1));
            }
        }
        return GridProjection.of(METHODS.getOrDefault(code(3075), "GeoTIFF method " + code(3075)), values);
    }

    private CoordinateSystem geographic() {
        List<Double> shift = Arrays.stream(numbers.getOrDefault(2062, new double[0]))
                .limit(7)
                .boxed()
                .toList();
        if (code(2048) != 0 && shift.isEmpty()) {
            return EpsgSystems.system(code(2048));
        }
        Datum known = code(2048) != 0
                ? EpsgSystems.system(code(2048)).datum()
                : code(2050) != 0
                        ? EpsgSystems.datum(code(2050))
                        : code(2056) != 0 ? EpsgSystems.ellipsoid(code(2056)) : Datum.WGS84;
        double major = number(2057, known.semiMajorMetres());
        double flattening = numbers.containsKey(2059)
                ? (number(2059, 0) == 0 ? 0 : 1 / number(2059, 0))
                : 1 - number(2058, major * (1 - known.flattening())) / major;
        double degrees = angularUnit();
        boolean named = code(2048) != 0 || code(2050) != 0;
        Matcher cited = Pattern.compile("Datum = ([^|]*)").matcher(citations.getOrDefault(2049, ""));
        return new CoordinateSystem(
                "unnamed",
                0,
                new Datum(
                        named ? known.name() : cited.find() ? cited.group(1) : "unknown",
                        named ? known.code() : 0,
                        major,
                        flattening,
                        code(2051) != 0
                                ? EpsgSystems.primeMeridian(code(2051))
                                : named ? known.primeMeridian() : number(2061, 0) * degrees,
                        shift),
                Optional.empty(),
                degrees);
    }

    /** In degrees. A unit of the file's own is given in radians. */
    private double angularUnit() {
        if (code(2054) == DEGREE) {
            return 1;
        }
        double own = Math.toDegrees(number(2055, Math.toRadians(1)));
        return code(2054) != 0 ? EpsgDatabase.standard(1, code(2054)) : Math.abs(own - 1) < 1e-7 ? 1 : own;
    }

    private double linearUnit(double otherwise) {
        if (number(3076, 0) == USER_DEFINED && !numbers.containsKey(3077) && code(3072) == 0) {
            throw new UnknownSystemException("it has a unit of length of its own, and does not say how long that is");
        }
        return code(3076) != 0 ? EpsgDatabase.standard(1, code(3076)) : number(3077, otherwise);
    }

    private double number(int key, double otherwise) {
        double[] values = numbers.get(key);
        return values == null || values.length == 0 ? otherwise : values[0];
    }

    /** 0 if the key is absent or says that other keys spell the thing out. */
    private int code(int key) {
        return (int) number(key, 0) == USER_DEFINED ? 0 : (int) number(key, 0);
    }
}
