package org.jackpine.gis.crs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.TextFile;

/** Chooses a datum's shift to WGS 84 as PROJ does without grid files: the most accurate whose area holds the place. */
final class EpsgShifts {
    private static final int POSITION_VECTOR = 9606;

    /** A map's middle may lie a little outside the area that its data are in. */
    private static final double NEAR_DEGREES = 0.5;

    private static final String SHIFTS = """
            SELECT o.COORD_OP_CODE, o.COORD_OP_METHOD_CODE, t.DATUM_CODE, o.COORD_OP_ACCURACY,
              e.BBOX_WEST_BOUND_LON, e.BBOX_EAST_BOUND_LON, e.BBOX_SOUTH_BOUND_LAT, e.BBOX_NORTH_BOUND_LAT, e.EXTENT_NAME
            FROM EPSG_COORDINATEREFERENCESYSTEM s
            JOIN EPSG_COORDOPERATION o ON o.SOURCE_CRS_CODE = s.COORD_REF_SYS_CODE
            JOIN EPSG_COORDINATEREFERENCESYSTEM t ON t.COORD_REF_SYS_CODE = o.TARGET_CRS_CODE
            JOIN EPSG_USAGE u ON u.OBJECT_CODE = o.COORD_OP_CODE AND LOWER(u.OBJECT_TABLE_NAME) LIKE '%operation'
            JOIN EPSG_EXTENT e ON e.EXTENT_CODE = u.EXTENT_CODE
            WHERE s.DATUM_CODE = ? AND o.DEPRECATED = 0 AND o.COORD_OP_METHOD_CODE IN (9603, 9606, 9607, 9636, 9619)
            ORDER BY o.COORD_OP_CODE DESC""";

    private static final Map<Integer, List<EpsgDatabase.Row>> BY_DATUM = new ConcurrentHashMap<>();
    private static final Map<String, Integer> BY_NAME = new HashMap<>();

    private EpsgShifts() {}

    /** The translations, rotations and scale; all 0 if none is known. */
    static List<Double> toWgs84(Datum datum, double longitude, double latitude) {
        return Arrays.stream(toWgs84(greenwichCode(datum), longitude, latitude, 1))
                .boxed()
                .toList();
    }

    /** With no direct shift, one to another datum is followed by that datum's. Such small shifts simply add. */
    private static double[] toWgs84(int datum, double longitude, double latitude, int detours) {
        return BY_DATUM.computeIfAbsent(datum, code -> EpsgDatabase.query(SHIFTS, code)).stream()
                .filter(row -> datum != Datum.WGS84.code() && (detours > 0 || row.code(2) == Datum.WGS84.code()))
                .filter(row -> degreesOutside(row, longitude, latitude) <= NEAR_DEGREES)
                .min(Comparator.<EpsgDatabase.Row>comparingDouble(row -> degreesOutside(row, longitude, latitude))
                        .thenComparing(row -> row.code(2) != Datum.WGS84.code())
                        .thenComparing(row -> row.text(8).matches("(?i).* - offshore.*"))
                        .thenComparingDouble(row -> row.text(3).isEmpty() ? Double.MAX_VALUE : row.number(3))
                        .thenComparingDouble(row -> -width(row) * (row.number(7) - row.number(6))))
                .map(row -> {
                    double[] own = terms(row);
                    double[] onward = row.code(2) == Datum.WGS84.code()
                            ? new double[own.length]
                            : toWgs84(row.code(2), longitude, latitude, 0);
                    return IntStream.range(0, own.length)
                            .mapToDouble(i -> own[i] + onward[i])
                            .toArray();
                })
                .orElseGet(() -> new double[7]);
    }

    private static double degreesOutside(EpsgDatabase.Row area, double longitude, double latitude) {
        double east = longitude - area.number(4) - 360 * Math.floor((longitude - area.number(4)) / 360);
        return Math.hypot(
                Math.max(0, Math.min(east - width(area), 360 - east)),
                Math.max(0, Math.max(area.number(6) - latitude, latitude - area.number(7))));
    }

    private static double width(EpsgDatabase.Row row) {
        return row.number(5) - row.number(4) + (row.number(5) < row.number(4) ? 360 : 0);
    }

    /** The parameters 8605 to 8611 are three translations, three rotations and a scale. Three more may give a pivot. */
    private static double[] terms(EpsgDatabase.Row shift) {
        Map<Integer, Double> given = EpsgDatabase.query(
                        "SELECT PARAMETER_CODE, PARAMETER_VALUE, UOM_CODE FROM EPSG_COORDOPERATIONPARAMVALUE WHERE COORD_OP_CODE = ?",
                        shift.code(0))
                .stream()
                .collect(
                        Collectors.toMap(row -> row.code(0), row -> EpsgDatabase.standard(row.number(1), row.code(2))));
        double[] pivot = IntStream.of(8617, 8618, 8667)
                .mapToDouble(code -> given.getOrDefault(code, 0.0))
                .toArray();
        double[] turn = IntStream.rangeClosed(8608, 8610)
                .mapToDouble(code -> given.getOrDefault(code, 0.0) * (shift.code(1) == POSITION_VECTOR ? 1 : -1))
                .toArray();
        double scale = given.getOrDefault(8611, 0.0);
        double[] terms = new double[7];
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            terms[axis] = given.getOrDefault(8605 + axis, 0.0)
                    - scale * pivot[axis]
                    - Math.toRadians(turn[next] * pivot[last] - turn[last] * pivot[next]);
            terms[3 + axis] = 3600 * turn[axis];
        }
        terms[6] = 1e6 * scale;
        return terms;
    }

    /** A datum such as NTF (Paris) is shifted as its namesake on Greenwich is. */
    private static synchronized int greenwichCode(Datum datum) {
        if (datum.code() != 0 && datum.primeMeridian() == 0) {
            return datum.code();
        }
        if (BY_NAME.isEmpty()) {
            Stream.of(
                            "SELECT DATUM_NAME, DATUM_CODE FROM EPSG_DATUM WHERE ELLIPSOID_CODE IS NOT NULL ORDER BY DEPRECATED",
                            "SELECT ALIAS, OBJECT_CODE FROM EPSG_ALIAS WHERE LOWER(OBJECT_TABLE_NAME) LIKE '%datum' ORDER BY OBJECT_CODE",
                            "SELECT COORD_REF_SYS_NAME, DATUM_CODE FROM EPSG_COORDINATEREFERENCESYSTEM WHERE COORD_REF_SYS_KIND = 'geographic 2D' AND DATUM_CODE IS NOT NULL ORDER BY DEPRECATED")
                    .flatMap(sql -> EpsgDatabase.query(sql).stream())
                    .forEach(row -> BY_NAME.putIfAbsent(Datum.key(row.text(0)), row.code(1)));
            // Each line of GeoTools' table gives the names that one datum has in several programs.
            TextFile.resource("/org/geotools/referencing/factory/DatumAliasesTable.txt")
                    .lines()
                    .map(line -> Arrays.stream(line.split(";", -1))
                            .map(Datum::key)
                            .filter(key -> !key.isEmpty())
                            .toList())
                    .forEach(names -> names.stream()
                            .map(BY_NAME::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .ifPresent(code -> names.forEach(name -> BY_NAME.putIfAbsent(name, code))));
        }
        String key = Datum.key(datum.name());
        return BY_NAME.getOrDefault(
                key.replaceFirst(
                        "(paris|ferro|rome|lisbon|madrid|jakarta|oslo|stockholm|bogota|brussels|bern|athens)$",
                        datum.primeMeridian() == 0 ? "$1" : ""),
                BY_NAME.getOrDefault(key, 0));
    }
}
