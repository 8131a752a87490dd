package org.jackpine.gis.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.TextFile;

/** Coordinate systems and their parts by their codes. */
final class EpsgSystems {
    private EpsgSystems() {}

    /** A code that the EPSG lacks may be one of Esri's. */
    static CoordinateSystem system(int code) {
        if (code == 4326) {
            return CoordinateSystem.WGS84;
        }
        if (code / 100 >= 326 && code / 100 <= 327 && code % 100 >= 1 && code % 100 <= 60) {
            boolean south = code > 32_700;
            return new CoordinateSystem(
                    "WGS 84 / UTM zone " + code % 100 + (south ? "S" : "N"),
                    code,
                    Datum.WGS84,
                    Optional.of(GridProjection.utm(code % 100, south)),
                    1);
        }
        List<EpsgDatabase.Row> rows = EpsgDatabase.query(
                "SELECT COORD_REF_SYS_NAME, COORD_REF_SYS_KIND, COORD_SYS_CODE, DATUM_CODE, BASE_CRS_CODE, PROJECTION_CONV_CODE, CMPD_HORIZCRS_CODE FROM EPSG_COORDINATEREFERENCESYSTEM WHERE COORD_REF_SYS_CODE = ?",
                code);
        if (rows.isEmpty()) {
            return esri(code);
        }
        EpsgDatabase.Row row = rows.get(0);
        if (row.code(6) != 0) {
            return system(row.code(6));
        }
        if (!row.text(1).matches("projected|geographic.*")) {
            throw new UnknownSystemException("EPSG:" + code + " is " + row.text(1) + ", and not a system for maps");
        }
        EpsgDatabase.Row axis = only(
                "SELECT UOM_CODE, COORD_AXIS_ORIENTATION FROM EPSG_COORDINATEAXIS WHERE COORD_SYS_CODE = ? AND COORD_AXIS_ORDER = 1",
                row.code(2));
        double unit = EpsgDatabase.standard(1, axis.code(0));
        return new CoordinateSystem(
                row.text(0),
                code,
                row.code(3) != 0 ? datum(row.code(3)) : system(row.code(4)).datum(),
                row.text(1).equals("projected")
                        ? Optional.of(projection(row.code(5)).along(axis.text(1)))
                        : Optional.empty(),
                unit);
    }

    static CoordinateSystem esri(int code) {
        return Stream.of("esri", "unnamed")
                .flatMap(name -> TextFile.resource("/org/geotools/referencing/epsg/esri/" + name + ".properties")
                        .lines())
                .filter(line -> line.startsWith(code + "="))
                .findFirst()
                .map(line -> WellKnownText.parse(line.substring(line.indexOf('=') + 1)))
                .orElseThrow(() -> new UnknownSystemException("no system has the code " + code));
    }

    static Datum datum(int code) {
        EpsgDatabase.Row row = only(
                "SELECT DATUM_NAME, ELLIPSOID_CODE, PRIME_MERIDIAN_CODE FROM EPSG_DATUM WHERE DATUM_CODE = ?", code);
        // An ensemble, such as ETRS89, has the ellipsoid of its members.
        Datum figure = row.code(1) != 0
                ? ellipsoid(row.code(1))
                : datum(only("SELECT DATUM_CODE FROM EPSG_DATUMENSEMBLEMEMBER WHERE DATUM_ENSEMBLE_CODE = ?", code)
                        .code(0));
        return new Datum(
                row.text(0),
                code,
                figure.semiMajorMetres(),
                figure.flattening(),
                row.code(2) == 0 ? 0 : primeMeridian(row.code(2)),
                List.of());
    }

    /** An unknown datum on an ellipsoid. */
    static Datum ellipsoid(int code) {
        EpsgDatabase.Row row = only(
                "SELECT SEMI_MAJOR_AXIS, UOM_CODE, INV_FLATTENING, SEMI_MINOR_AXIS FROM EPSG_ELLIPSOID WHERE ELLIPSOID_CODE = ?",
                code);
        return new Datum(
                "unknown",
                0,
                EpsgDatabase.standard(row.number(0), row.code(1)),
                row.number(2) != 0 ? 1 / row.number(2) : 1 - row.number(3) / row.number(0),
                0,
                List.of());
    }

    static double primeMeridian(int code) {
        EpsgDatabase.Row row = only(
                "SELECT GREENWICH_LONGITUDE, UOM_CODE FROM EPSG_PRIMEMERIDIAN WHERE PRIME_MERIDIAN_CODE = ?", code);
        return EpsgDatabase.standard(row.number(0), row.code(1));
    }

    static GridProjection projection(int code) {
        String method = only(
                        "SELECT m.COORD_OP_METHOD_NAME FROM EPSG_COORDOPERATION o JOIN EPSG_COORDOPERATIONMETHOD m ON m.COORD_OP_METHOD_CODE = o.COORD_OP_METHOD_CODE WHERE o.COORD_OP_CODE = ?",
                        code)
                .text(0);
        Map<String, Double> values = new HashMap<>();
        EpsgDatabase.query(
                        "SELECT p.PARAMETER_NAME, v.PARAMETER_VALUE, v.UOM_CODE FROM EPSG_COORDOPERATIONPARAMVALUE v JOIN EPSG_COORDOPERATIONPARAM p ON p.PARAMETER_CODE = v.PARAMETER_CODE WHERE v.COORD_OP_CODE = ? AND v.UOM_CODE IS NOT NULL",
                        code)
                .forEach(row -> values.put(row.text(0), EpsgDatabase.standard(row.number(1), row.code(2))));
        return GridProjection.of(method.equals("Krovak") ? GridProjection.KROVAK_SOUTH_WEST : method, values);
    }

    private static EpsgDatabase.Row only(String sql, int code) {
        return EpsgDatabase.query(sql, code).stream()
                .findFirst()
                .orElseThrow(() -> new UnknownSystemException("it uses the unknown code EPSG:" + code));
    }
}
