package org.jackpine.gis.crs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jackpine.io.Place;

/** The coordinate system that a NetCDF file spells out in attributes, by appendix F of the CF conventions. */
public final class GridMapping {
    private static final Map<String, String> PARAMETERS = Map.of(
            "longitude_of_central_meridian", GridProjection.LONGITUDE,
            "longitude_of_projection_origin", GridProjection.LONGITUDE,
            "straight_vertical_longitude_from_pole", GridProjection.LONGITUDE,
            "latitude_of_projection_origin", GridProjection.LATITUDE,
            "scale_factor_at_central_meridian", GridProjection.SCALE,
            "scale_factor_at_projection_origin", GridProjection.SCALE,
            "false_easting", GridProjection.EASTING,
            "false_northing", GridProjection.NORTHING);

    private GridMapping() {}

    /** The numbers of an attribute are none if it is absent. The unit is that of the coordinates, in metres. */
    public static CoordinateSystem of(String name, Function<String, double[]> attribute, double unit, Place place) {
        ToDoubleFunction<String> first =
                key -> Arrays.stream(attribute.apply(key)).findFirst().orElse(Double.NaN);
        double major = DoubleStream.of(first.applyAsDouble("semi_major_axis"), first.applyAsDouble("earth_radius"))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        double flattening = DoubleStream.of(
                        1 / first.applyAsDouble("inverse_flattening"),
                        1 - first.applyAsDouble("semi_minor_axis") / major,
                        0)
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
        Datum datum = Double.isNaN(major) ? Datum.WGS84 : new Datum("unknown", 0, major, flattening, 0, List.of());
        if (name.equals("latitude_longitude")) {
            return CoordinateSystem.WGS84;
        }
        Map<String, Double> values = new HashMap<>();
        PARAMETERS.forEach((key, parameter) -> Arrays.stream(attribute.apply(key))
                .limit(1)
                .forEach(value -> values.put(parameter, value * (GridProjection.isLength(parameter) ? unit : 1))));
        double[] parallels = attribute.apply("standard_parallel");
        for (int i = 0; i < Math.min(2, parallels.length); i++) {
            values.put(i == 0 ? GridProjection.FIRST_PARALLEL : GridProjection.SECOND_PARALLEL, parallels[i]);
        }
        String method =
                switch (name) {
                    case "albers_conical_equal_area" -> "Albers";
                    case "sinusoidal" -> "Sinusoidal";
                    default -> name;
                };
        return CoordinateSystem.attempt(
                () -> new CoordinateSystem(name, 0, datum, Optional.of(GridProjection.of(method, values)), unit)
                        .checked(),
                name,
                place);
    }
}
