package org.jackpine.gis.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** Reads the older .prj of ArcInfo, which has a keyword and a value on each line and then the parameters. */
final class ArcInfoPrj {
    private static final Map<String, Integer> DATUMS = Map.of(
            "WGS84|WGS_?1984|WGE",
            6326,
            "NAD83.*|NAR_[A-D]|HPGN",
            6269,
            "NAD27|NAS_C",
            6267,
            "WGS72|WGC",
            6322,
            "GDA94",
            6283,
            "EUR(_M)?|ED50",
            6230,
            "ETRS?89",
            6258,
            "OGB(_[AM])?",
            6277);

    /** In metres. ArcInfo's foot is the US survey foot. */
    private static final Map<String, Double> LENGTHS =
            Map.of("METERS?|METRES?", 1.0, "KILOMETERS?", 1000.0, "FEET|FOOT_US", 1200 / 3937.0);

    /** In degrees. */
    private static final Map<String, Double> ANGLES = Map.of("DD|DEGREES?", 1.0, "DM", 1 / 60.0, "DS", 1 / 3600.0);

    private static final Map<String, Integer> SPHEROIDS = Map.of(
            "WGS84",
            7030,
            "GRS80",
            7019,
            "GRS1980",
            7019,
            "CLARKE1866",
            7008,
            "INT1909",
            7022,
            "INTERNATIONAL1909",
            7022,
            "AIRY",
            7001,
            "BESSEL",
            7004,
            "KRASOVSKY",
            7024);

    private ArcInfoPrj() {}

    static CoordinateSystem parse(String text) {
        Map<String, String> keys = new HashMap<>();
        List<Double> numbers = new ArrayList<>();
        text.toUpperCase(Locale.ROOT)
                .lines()
                .map(line -> line.replaceFirst("/\\*.*", "").strip().split("\\s+", -1))
                .forEach(words -> {
                    double[] parts =
                            Arrays.stream(words).mapToDouble(Numbers::parse).toArray();
                    if (Double.isNaN(parts[0])) {
                        keys.put(words[0], words.length > 1 ? words[1] : "");
                    } else {
                        numbers.add(
                                parts.length < 3
                                        ? parts[0]
                                        : Math.copySign(
                                                Math.abs(parts[0]) + parts[1] / 60 + parts[2] / 3600, parts[0]));
                    }
                });
        String method = keys.getOrDefault("PROJECTION", "");
        Datum datum = datum(keys.getOrDefault("DATUM", ""), keys.getOrDefault("SPHEROID", ""));
        double northward = Numbers.parse(keys.getOrDefault("YSHIFT", "0"));
        if (Numbers.parse(keys.getOrDefault("XSHIFT", "0")) != 0
                || (northward != 0 && !(northward == 1e7 && method.equals("UTM")))) {
            throw new UnknownSystemException("it has an Xshift or a Yshift, which is not supported");
        }
        if (method.equals("GEOGRAPHIC")) {
            return new CoordinateSystem(
                    method, 0, datum, Optional.empty(), unit(ANGLES, keys.getOrDefault("UNITS", "DD")));
        }
        int zone = (int) Numbers.parse(keys.getOrDefault("ZONE", "0"));
        GridProjection projection =
                switch (method) {
                    case "UTM" -> {
                        if (zone == 0 || Math.abs(zone) > 60) {
                            throw new UnknownSystemException("it has no UTM zone");
                        }
                        yield GridProjection.utm(Math.abs(zone), zone < 0 || northward == 1e7);
                    }
                    case "ALBERS", "LAMBERT" ->
                        listed(
                                method.equals("ALBERS") ? "Albers" : "Lambert_Conformal_Conic",
                                numbers,
                                GridProjection.FIRST_PARALLEL,
                                GridProjection.SECOND_PARALLEL,
                                GridProjection.LONGITUDE,
                                GridProjection.LATITUDE,
                                GridProjection.EASTING,
                                GridProjection.NORTHING);
                    case "TRANSVERSE" ->
                        listed(
                                "Transverse_Mercator",
                                numbers,
                                GridProjection.SCALE,
                                GridProjection.LONGITUDE,
                                GridProjection.LATITUDE,
                                GridProjection.EASTING,
                                GridProjection.NORTHING);
                    default ->
                        throw new UnknownSystemException(
                                "ArcInfo's projection " + Names.quote(method) + " is not supported");
                };
        return new CoordinateSystem(
                method + (zone == 0 ? "" : " zone " + zone),
                0,
                datum,
                Optional.of(projection),
                unit(LENGTHS, keys.getOrDefault("UNITS", "METERS")));
    }

    private static Datum datum(String name, String spheroid) {
        return Names.byPattern(DATUMS, name)
                .map(EpsgSystems::datum)
                .or(() -> Names.byPattern(SPHEROIDS, spheroid).map(EpsgSystems::ellipsoid))
                .or(() -> Optional.of(Datum.WGS84).filter(usual -> name.matches("|NONE") && spheroid.matches("|NONE")))
                .orElseThrow(() -> new UnknownSystemException(
                        "its datum, " + Names.quote((name + " " + spheroid).strip()) + ", is not known"));
    }

    /** A number is the units in a metre or a degree. */
    private static double unit(Map<String, Double> units, String name) {
        return Numbers.parse(name) > 0
                ? 1 / Numbers.parse(name)
                : Names.byPattern(units, name)
                        .orElseThrow(
                                () -> new UnknownSystemException("its unit, " + Names.quote(name) + ", is not known"));
    }

    private static GridProjection listed(String method, List<Double> numbers, String... names) {
        if (numbers.size() != names.length) {
            throw new UnknownSystemException("it has " + numbers.size() + " parameters, and needs " + names.length);
        }
        return GridProjection.of(
                method,
                IntStream.range(0, names.length).boxed().collect(Collectors.toMap(i -> names[i], numbers::get)));
    }
}
