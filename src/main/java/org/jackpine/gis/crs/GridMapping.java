package org.jackpine.gis.crs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jackpine.io.Names;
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

    private static final String UNNAMED = "unknown";

    private GridMapping() {}

    /** An attribute that is absent has no numbers and empty text. The unit is that of the coordinates, in metres. */
    public static CoordinateSystem of(
            Function<String, String> text, Function<String, double[]> attribute, double unit, Place place) {
        String name = text.apply("grid_mapping_name");
        return CoordinateSystem.attempt(
                () -> {
                    Datum datum = datum(text, attribute);
                    if (!name.equals("latitude_longitude")) {
                        return new CoordinateSystem(
                                        name, 0, datum, Optional.of(projection(name, attribute, unit)), unit)
                                .checked();
                    }
                    // A climate model's sphere stands for the Earth, and its latitudes are meant as ordinary ones.
                    boolean ordinary = datum.primeMeridian() == 0
                            && datum.toWgs84().isEmpty()
                            && (datum.isNearWgs84() || datum.name().equals(UNNAMED) || datum.flattening() == 0);
                    return ordinary
                            ? CoordinateSystem.WGS84
                            : new CoordinateSystem(name, 0, datum, Optional.empty(), 1);
                },
                name,
                place);
    }

    private static Datum datum(Function<String, String> text, Function<String, double[]> attribute) {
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
        double meridian = first.applyAsDouble("longitude_of_prime_meridian");
        if (Double.isNaN(meridian)
                && !text.apply("prime_meridian_name").matches("(?i)|greenwich|unknown|reference.meridian")) {
            throw new UnknownSystemException("it names the prime meridian "
                    + Names.quote(text.apply("prime_meridian_name")) + " and gives no longitude_of_prime_meridian");
        }
        String name = text.apply("horizontal_datum_name");
        Datum figure = Double.isNaN(major) ? Datum.WGS84 : new Datum(UNNAMED, 0, major, flattening, 0, List.of());
        if (Double.isNaN(major)
                && !name.matches("(?i)|unknown")
                && !new Datum(name, 0, 0, 0, 0, List.of()).isNearWgs84()) {
            throw new UnknownSystemException(
                    "it names the datum " + Names.quote(name) + " and gives no semi_major_axis");
        }
        List<Double> shift =
                Arrays.stream(attribute.apply("towgs84")).limit(7).boxed().toList();
        return new Datum(
                name.isEmpty() ? figure.name() : name,
                shift.isEmpty() ? figure.code() : 0,
                figure.semiMajorMetres(),
                figure.flattening(),
                Double.isNaN(meridian) ? 0 : meridian,
                shift);
    }

    private static GridProjection projection(String name, Function<String, double[]> attribute, double unit) {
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
        if (!values.containsKey(GridProjection.LONGITUDE)
                && name.matches("transverse_mercator|.*(conic|azimuthal|stereographic).*")) {
            throw new UnknownSystemException("it does not give the longitude of its centre");
        }
        return GridProjection.of(method, values);
    }
}
