package org.jackpine.gis.netcdf;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.GridMapping;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/**
 * Where a variable's cells lie.
 *
 * @param xAxis which of its dimensions runs east
 * @param corner the six numbers of GDAL's geotransform
 * @param metric empty if neither the file nor the scenario states one
 */
record Placement(int xAxis, int yAxis, double[] corner, Optional<MapMetric> metric) {
    private static final String NO_UNIT = "|1|none|unknown|unitless|index|count";
    private static final double DATUM_METRES = 300;

    private static final Map<String, Double> METRES = Map.of(
            "m|met(er|re)s?",
            1.0,
            "km|kilomet(er|re)s?",
            1000.0,
            "100 ?km",
            1e5,
            "us[ _]?survey[ _]?f(oo|ee)t|us[-_ ]ft|foot_us",
            1200 / 3937.0,
            "(international_)?f(oo|ee)?t",
            0.3048);

    /** The named system is the scenario's, for a file that states none that can be read. */
    static Placement of(Variables all, NetCdfVariable grid, Optional<MapMetric> named, Journal journal) {
        int rank = grid.shape().length;
        int xAxis = find(all, grid, MapAxis.X).orElse(rank - 1);
        int yAxis = find(all, grid, MapAxis.Y).orElse(rank - 2);
        Grid.requireRoom(grid.shape()[xAxis], grid.shape()[yAxis], 2 * Double.BYTES, grid.file());
        if (xAxis == yAxis) {
            throw irregular(grid.file(), "");
        }
        Optional<CellPositions> positions = CellPositions.of(all, grid, xAxis, yAxis);
        Optional<NetCdfVariable> x = all.coordinate(grid, xAxis);
        Optional<NetCdfVariable> y = all.coordinate(grid, yAxis);
        if (x.isEmpty() || y.isEmpty() || TimeUnits.isTime(y.get())) {
            return byPositions(xAxis, yAxis, positions.orElseThrow(() -> irregular(grid.file(), "")));
        }
        Optional<NetCdfVariable> mapping = mapping(all, grid, x.get());
        boolean indices = isIndex(x.get()) && isIndex(y.get());
        if (positions.isPresent()
                && (indices || (unit(x.get()).matches(NO_UNIT) && mapping.isEmpty() && named.isEmpty()))) {
            return byPositions(xAxis, yAxis, positions.get());
        }
        if (indices && named.isEmpty()) {
            throw grid.file()
                    .error(
                            "its coordinates " + Names.quote(x.get().name()) + " and "
                                    + Names.quote(y.get().name())
                                    + " have no units and only number the columns and rows, so the size of a cell is unknown; if they really are metres or degrees, say so with \"crs\"");
        }
        Optional<MapMetric> metric = metric(mapping, x.get(), y.get(), named, journal);
        boolean inDegrees = metric.map(MapMetric::inDegrees).orElse(false);
        double[] corner = corner(x.get().all(), y.get().all(), inDegrees, grid.file());
        if (positions.isPresent() && metric.flatMap(MapMetric::system).isPresent()) {
            double astray = positions.get().cellsAstray(corner, metric.get(), DATUM_METRES);
            String finding = "its own longitudes and latitudes put some cells " + Numbers.brief(astray, 2)
                    + " cells away from where its coordinates do";
            if (astray > 1 && (inDegrees || mapping.isEmpty())) {
                throw irregular(grid.file(), " (" + finding + ")");
            }
            if (astray > 1) {
                journal.warn(grid.file().say(finding + "; its grid_mapping was believed, so check the map in a GIS"));
            }
        }
        return new Placement(xAxis, yAxis, corner, metric);
    }

    private static OptionalInt find(Variables all, NetCdfVariable grid, MapAxis direction) {
        return IntStream.range(0, grid.shape().length)
                .filter(axis ->
                        all.coordinate(grid, axis).filter(direction::isAlong).isPresent())
                .findFirst();
    }

    private static InputException irregular(Place place, String detail) {
        return place.error("its cells are not on an evenly spaced grid with a coordinate for each row and column"
                + detail + "; put it on one with gdalwarp or cdo remapbil");
    }

    /** A longitude and a latitude for every cell will serve if they happen to make an even grid. */
    private static Placement byPositions(int xAxis, int yAxis, CellPositions positions) {
        Place file = positions.longitudes().file();
        MapMetric degrees = MapMetric.of(CoordinateSystem.WGS84);
        double[] corner = corner(positions.columnCentres(), positions.rowCentres(), true, file);
        if (positions.cellsAstray(corner, degrees, 0) > 0.1) {
            throw irregular(file, "");
        }
        return new Placement(xAxis, yAxis, corner, Optional.of(degrees));
    }

    private static double[] corner(double[] columns, double[] rows, boolean inDegrees, Place file) {
        double[] across = MapAxis.X.spacing(columns, inDegrees).orElseThrow(() -> irregular(file, ""));
        double[] down = MapAxis.Y.spacing(rows, inDegrees).orElseThrow(() -> irregular(file, ""));
        return new double[] {across[0], across[1], 0, down[0], 0, down[1]};
    }

    private static String unit(NetCdfVariable coordinate) {
        return coordinate.text("units").toLowerCase(Locale.ROOT);
    }

    private static boolean isIndex(NetCdfVariable coordinate) {
        if (!unit(coordinate).matches(NO_UNIT)) {
            return false;
        }
        double[] sorted = Arrays.stream(coordinate.all()).sorted().toArray();
        // Where a piece was cut out, its numbers start further on, but only a file that says it has no unit shows that.
        boolean mayStart =
                sorted[0] == 0 || sorted[0] == 1 || (!unit(coordinate).matches("|unknown") && sorted[0] % 1 == 0);
        return mayStart && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
    }

    /** The long form, "british: x y wgs: lat lon", gives one for each set of coordinates. */
    private static Optional<NetCdfVariable> mapping(Variables all, NetCdfVariable grid, NetCdfVariable x) {
        String owner = "";
        for (String word : grid.text("grid_mapping").replace(":", ": ").split("\\s+", -1)) {
            if (word.equals(x.name()) && !owner.isEmpty()) {
                return all.seenFrom(grid, owner);
            }
            owner = word.endsWith(":") ? word.substring(0, word.length() - 1) : owner;
        }
        return owner.isEmpty() ? all.seenFrom(grid, grid.text("grid_mapping")) : Optional.empty();
    }

    private static Optional<MapMetric> metric(
            Optional<NetCdfVariable> mapping,
            NetCdfVariable x,
            NetCdfVariable y,
            Optional<MapMetric> named,
            Journal journal) {
        boolean degrees = isDegrees(MapAxis.X, x);
        Optional<Double> metres = metres(MapAxis.X, x);
        Optional<Double> northward = metres(MapAxis.Y, y);
        if (!unit(y).isEmpty()
                && !unit(x).isEmpty()
                && (!metres.equals(northward) || degrees != isDegrees(MapAxis.Y, y))) {
            throw y.fault("units", "is not the unit of " + Names.quote(x.name()));
        }
        Optional<MapMetric> stated =
                mapping.flatMap(it -> stated(it, metres.orElse(1.0), named.filter(given -> !degrees), journal));
        if (stated.isEmpty()
                && (x.text("standard_name").equals("grid_longitude") || x.name().equals("rlon"))) {
            throw irregular(x.file(), " (its pole is rotated)");
        }
        // GDAL calls the coordinates degrees whenever it does not know their system.
        boolean onGlobe = degrees && Arrays.stream(y.all()).allMatch(latitude -> Math.abs(latitude) <= 91);
        Optional<MapMetric> metric = stated.or(() ->
                onGlobe || (degrees && named.isEmpty()) ? Optional.of(MapMetric.of(CoordinateSystem.WGS84)) : named);
        if (metres.isEmpty() || metric.filter(MapMetric::inDegrees).isPresent()) {
            return metric;
        }
        double own = metres.get();
        if (metric.isEmpty()) {
            return Optional.of(MapMetric.local(own)).filter(local -> own != 1);
        }
        // The two kinds of foot are seldom told apart.
        if (Math.abs(metric.get().metresPerUnit() / own - 1) < 1e-4) {
            return metric;
        }
        if (own < 1000) {
            journal.warn(
                    x.file()
                            .say(
                                    "its coordinates are in " + Names.quote(x.text("units"))
                                            + " and its coordinate system has another unit; the coordinates' was used, so check the map in a GIS"));
        }
        return Optional.of(metric.get()
                .system()
                .map(system -> MapMetric.of(system.inUnitsOf(own)))
                .orElse(MapMetric.local(own)));
    }

    private static boolean isDegrees(MapAxis axis, NetCdfVariable coordinate) {
        return axis.isAngle(coordinate) || unit(coordinate).matches("(decimal[ _])?deg(rees?)?");
    }

    /** Empty for degrees, and where there is no unit. */
    private static Optional<Double> metres(MapAxis axis, NetCdfVariable coordinate) {
        Optional<Double> metres = Names.byPattern(METRES, unit(coordinate));
        if (metres.isEmpty()
                && !isDegrees(axis, coordinate)
                && !unit(coordinate).matches(NO_UNIT)) {
            throw coordinate.fault(
                    "units",
                    "is no unit that is known for a map; those are m, km, feet, degrees_east and degrees_north");
        }
        return metres;
    }

    /** As with any raster, the scenario's system serves if the file's cannot be read. */
    private static Optional<MapMetric> stated(
            NetCdfVariable mapping, double metres, Optional<MapMetric> named, Journal journal) {
        try {
            return Stream.of("crs_wkt", "spatial_ref", "esri_pe_string")
                    .map(mapping::text)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .map(text -> MapMetric.named(text, mapping.file()))
                    .or(() -> mapping.text("grid_mapping_name").isEmpty()
                            ? Optional.empty()
                            : Optional.of(MapMetric.of(
                                    GridMapping.of(mapping::text, mapping::numbers, metres, mapping.file()))));
        } catch (InputException unreadable) {
            return Optional.of(Raster.inPlaceOf(unreadable, named, mapping.file(), journal));
        }
    }
}
