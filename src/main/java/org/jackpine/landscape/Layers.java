package org.jackpine.landscape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.CoordinateSystem;
import org.jackpine.gis.Grid;
import org.jackpine.gis.MapMetric;
import org.jackpine.gis.PolygonLayer;
import org.jackpine.gis.Raster;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.LandscapePlan;

/** A landscape's layers on one grid, in one coordinate system: those of the first raster. */
final class Layers {
    /** The layers of one year, and the cells that have data in all of them. */
    record Stack(Map<String, Raster> rasters, BitSet withData) {}

    private final LandscapePlan.Mapped plan;
    private final Journal journal;
    private final Optional<MapMetric> named;
    private final Map<Path, Map<Integer, Raster>> read = new HashMap<>();
    private final Raster first;
    private final MapMetric metric;
    private final Map<Object, Raster> placed = new HashMap<>();
    private final Map<List<YearFiles>, Stack> latest = new HashMap<>();

    Layers(LandscapePlan.Mapped plan, int firstYear, Journal journal) {
        this.plan = plan;
        this.journal = journal;
        this.named = plan.crs().map(crs -> MapMetric.named(crs.name(), crs.place()));
        List<Raster> rasters = new ArrayList<>();
        for (LandscapePlan.Layer layer : plan.layers()) {
            Path file = YearFiles.of(layer, firstYear, plan.missingYears()).earlier();
            if (!PolygonLayer.isGeoJson(file, journal)) {
                rasters.add(raster(layer, file));
            }
        }
        if (rasters.isEmpty()) {
            throw plan.place().error("\"layers\" needs at least one raster, to give the grid");
        }
        this.first = rasters.get(0);
        this.metric = first.metric()
                .or(() -> rasters.stream()
                        .filter(other -> other.grid().matches(first.grid()))
                        .flatMap(other -> other.metric().stream())
                        .findFirst())
                .orElseGet(() -> unstated(first));
        if (metric.inDegrees() && !first.grid().fitsTheGlobe()) {
            throw first.place().error("its coordinate system is in degrees, and its grid is not: " + first.grid());
        }
        if (metric.toString().matches("(?i).*(pseudo|web).?mercator.*")) {
            journal.warn(
                    first.place()
                            .say(
                                    "is in Web Mercator, which stretches areas and distances; reproject it to an equal-area system"));
        }
    }

    Grid grid() {
        return first.grid();
    }

    MapMetric metric() {
        return metric;
    }

    /** The layers of a year. Only that year's files stay in memory, and a year with the same files gives the same stack. */
    Stack in(int year) {
        List<YearFiles> files = plan.layers().stream()
                .map(layer -> YearFiles.of(layer, year, plan.missingYears()))
                .toList();
        Stack stack = latest.get(files);
        if (stack == null) {
            Set<Path> needed = files.stream()
                    .flatMap(pair -> Stream.of(pair.earlier(), pair.later()))
                    .collect(Collectors.toSet());
            latest.clear();
            read.keySet().retainAll(needed);
            placed.keySet().removeIf(key -> !needed.contains(((List<?>) key).get(0)));
            Map<String, Raster> byName = new LinkedHashMap<>();
            plan.layers().forEach(layer -> byName.put(layer.name(), blend(layer, files.get(byName.size()))));
            stack = stack(byName);
            latest.put(files, stack);
        }
        return stack;
    }

    private Raster blend(LandscapePlan.Layer layer, YearFiles files) {
        Function<Path, Raster> load =
                file -> placed.computeIfAbsent(List.of(file, layer.band()), key -> onGrid(layer, file));
        Raster earlier = load.apply(files.earlier());
        if (files.weight() == 0) {
            return earlier;
        }
        Raster later = load.apply(files.later());
        return new Raster(
                earlier.place(),
                grid(),
                earlier.metric(),
                cell -> earlier.at(cell) + files.weight() * (later.at(cell) - earlier.at(cell)));
    }

    private static MapMetric unstated(Raster raster) {
        if (raster.grid().looksLikeDegrees()) {
            throw raster.place()
                    .error(
                            "looks like a grid in degrees (" + raster.grid()
                                    + ") and states no coordinate system; add \"crs: EPSG:4326\" to the landscape, or \"crs: metres\" if it really is in metres");
        }
        return MapMetric.METRES;
    }

    private Raster raster(LandscapePlan.Layer layer, Path file) {
        return read.computeIfAbsent(file, key -> new HashMap<>())
                .computeIfAbsent(layer.band(), band -> Raster.read(file, band, layer.place(), named, journal));
    }

    private Raster onGrid(LandscapePlan.Layer layer, Path file) {
        if (PolygonLayer.isGeoJson(file, journal)) {
            return PolygonLayer.read(file, grid(), metric, journal);
        }
        Raster raster = raster(layer, file);
        if (raster.grid().matches(grid()) && inSameSystem(raster)) {
            return raster;
        }
        MapMetric own = raster.metric().orElseGet(() -> metric.inDegrees() ? metric : unstated(raster));
        if (!plan.align()
                || (own.inDegrees() != metric.inDegrees()
                        && (own.system().isEmpty() || metric.system().isEmpty()))) {
            throw layer.place()
                    .error("the layers are not on one grid in one coordinate system. " + first.place() + " has "
                            + grid() + ", in " + metric + ". " + raster.place() + " has " + raster.grid() + ", in "
                            + own
                            + ". Resample them in a GIS, or "
                            + (plan.align()
                                    ? "name the missing system with \"crs\""
                                    : "add \"align: true\" to the landscape"));
        }
        return raster.resampled(grid(), metric);
    }

    /** One system goes by many names, so two count as the same when moving the grid's corners between them changes nothing. */
    private boolean inSameSystem(Raster raster) {
        Optional<CoordinateSystem> own = raster.metric().flatMap(MapMetric::system);
        if (own.isEmpty()
                || metric.system().isEmpty()
                || own.get().wellKnownText().equals(metric.system().get().wellKnownText())) {
            return true;
        }
        Grid grid = grid();
        double[] corners = {grid.west(), grid.north(), grid.x(grid.columns()), grid.y(grid.rows())};
        double[] moved = corners.clone();
        own.get().to(metric.system().get(), raster.place()).accept(moved);
        return IntStream.range(0, corners.length)
                .allMatch(i -> Math.abs(moved[i] - corners[i]) < 0.1 * Math.min(grid.dx(), grid.dy()));
    }

    private Stack stack(Map<String, Raster> rasters) {
        BitSet inAll = new BitSet();
        inAll.set(0, grid().cells());
        BitSet inAny = new BitSet();
        List<String> gappy = new ArrayList<>();
        for (Raster raster : rasters.values()) {
            BitSet present = new BitSet(grid().cells());
            for (int cell = 0; cell < grid().cells(); cell++) {
                if (!Double.isNaN(raster.at(cell))) {
                    present.set(cell);
                }
            }
            inAll.and(present);
            if (!raster.isPolygons()) {
                inAny.or(present);
            }
            if (present.cardinality() < grid().cells()) {
                gappy.add(raster.place().file());
            }
        }
        int dropped = inAny.cardinality() - inAll.cardinality();
        if (dropped > 0) {
            journal.warn(plan.place()
                    .say(dropped + (dropped == 1 ? " cell has" : " cells have")
                            + " data in some layers and no data in another (" + Names.list(gappy)
                            + "), and cannot be habitat"));
        }
        return new Stack(rasters, inAll);
    }
}
