package org.jackpine.landscape.layers;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.Length;
import org.locationtech.jts.geom.Envelope;

/** The grid and coordinate system that all of a landscape's layers are put on. */
record LandscapeGrid(Grid grid, MapMetric metric, Place source) {
    private static final double METRES_PER_DEGREE = 111_195;

    /** That of the first raster. If it states no system, another on the same grid may. */
    static LandscapeGrid of(List<Raster> rasters, Optional<Length> cellSize) {
        Raster first = rasters.get(0);
        MapMetric metric = first.metric()
                .or(() -> rasters.stream()
                        .filter(other -> other.grid().matches(first.grid()))
                        .flatMap(other -> other.metric().stream())
                        .findFirst())
                .orElseGet(() -> unstated(first));
        Grid grid = first.grid();
        double unit = metric.degreesPerUnit();
        if (metric.inDegrees()
                && (Math.max(-grid.west(), grid.x(grid.columns())) * unit > 540
                        || (Math.max(grid.north(), -grid.y(grid.rows())) - grid.dy()) * unit > 90)) {
            throw first.place().error("its coordinate system is in degrees, and its grid is not: " + grid);
        }
        return measured(
                cellSize.map(size -> resized(grid, metric, size, Math::rint, first.place()))
                        .orElse(grid),
                metric,
                first.place());
    }

    /** A grid over the features of a landscape that has no raster. */
    static LandscapeGrid of(Features features, Optional<MapMetric> named, Length cellSize) {
        Envelope box = features.bounds();
        if (cellSize.inCells() || box.isNull()) {
            throw features.place()
                    .error("gives the grid, so it needs features, and \"cell_size\" needs a length in m or km");
        }
        MapMetric metric = features.system().map(MapMetric::of).or(() -> named).orElse(MapMetric.METRES);
        Grid whole = new Grid(1, 1, box.getMinX(), box.getMaxY(), box.getWidth(), box.getHeight());
        return measured(
                resized(whole, metric, cellSize, cells -> Math.ceil(cells - 1e-9), features.place()),
                metric,
                features.place());
    }

    private static LandscapeGrid measured(Grid grid, MapMetric metric, Place source) {
        return new LandscapeGrid(
                grid, metric.over(grid.west(), grid.x(grid.columns()), grid.y(grid.rows()), grid.north()), source);
    }

    /** The new grid has the same north-west corner. Its cells have their size on the ground at its middle. */
    private static Grid resized(Grid grid, MapMetric metric, Length size, DoubleUnaryOperator whole, Place place) {
        double middle = grid.y(grid.rows() / 2.0);
        double perY = metric.inDegrees() ? METRES_PER_DEGREE * metric.degreesPerUnit() : metric.metresPerUnit();
        double perX = metric.inDegrees() ? perY * Math.cos(Math.toRadians(middle * metric.degreesPerUnit())) : perY;
        double x = grid.x(grid.columns() / 2.0);
        double stretch = metric.over(x, x, middle, middle).stretchesAreas()
                ? Math.sqrt(metric.scaleAt(x, middle).area()) / perY
                : 1;
        double dx = size.inCells() ? size.value() * grid.dx() : size.value() / perX / stretch;
        double dy = size.inCells() ? size.value() * grid.dy() : size.value() / perY / stretch;
        double columns = Math.max(1, whole.applyAsDouble(grid.columns() * grid.dx() / dx));
        double rows = Math.max(1, whole.applyAsDouble(grid.rows() * grid.dy() / dy));
        Grid.requireRoom(columns, rows, 1, place);
        return new Grid((int) columns, (int) rows, grid.west(), grid.north(), dx, dy);
    }

    static MapMetric unstated(Raster raster) {
        if (raster.grid().looksLikeDegrees()) {
            throw raster.place()
                    .error(
                            "looks like a grid in degrees (" + raster.grid()
                                    + ") and states no coordinate system; add \"crs: EPSG:4326\" to the landscape, or \"crs: metres\" if it really is in metres");
        }
        return MapMetric.METRES;
    }

    /** One system goes by many names, so two count as the same when moving the grid's corners between them changes nothing. */
    boolean holds(Raster raster) {
        Optional<CoordinateSystem> own = raster.metric().flatMap(MapMetric::system);
        if (!raster.grid().matches(grid) || own.isEmpty() || metric.system().isEmpty()) {
            return raster.grid().matches(grid);
        }
        Consumer<double[]> move =
                own.get().to(metric.system().get(), grid.x(grid.columns() / 2.0), grid.y(grid.rows() / 2.0));
        return DoubleStream.of(0, 0.3, 1).allMatch(share -> {
            double[] point = {grid.x(share * grid.columns()), grid.y(share * grid.rows())};
            move.accept(point);
            return Math.hypot(point[0] - grid.x(share * grid.columns()), point[1] - grid.y(share * grid.rows()))
                    < 0.14 * Math.min(grid.dx(), grid.dy());
        });
    }
}
