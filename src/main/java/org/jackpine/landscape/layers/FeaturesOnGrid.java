package org.jackpine.landscape.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.vector.DistanceField;
import org.jackpine.gis.vector.Feature;
import org.jackpine.gis.vector.Features;
import org.jackpine.gis.vector.Rasteriser;
import org.jackpine.gis.vector.Reprojection;
import org.jackpine.gis.vector.Shapes;
import org.jackpine.io.Journal;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.FeatureSource;
import org.jackpine.scenario.environment.Layer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A vector file's features, moved onto a landscape's grid. */
public final class FeaturesOnGrid {
    private final Features features;
    private final Grid grid;
    private final MapMetric metric;
    private final Journal journal;
    private final Optional<Reprojection> move;
    private final Rasteriser rasteriser;

    FeaturesOnGrid(Features features, Grid grid, MapMetric metric, Journal journal) {
        this.features = features;
        this.grid = grid;
        this.metric = metric;
        this.journal = journal;
        this.rasteriser = new Rasteriser(grid);
        Optional<CoordinateSystem> own = systemOf(features, grid, metric, journal);
        this.move = metric.system().flatMap(to -> own.map(from -> new Reprojection(from, to, grid)));
    }

    /** A file that states no system is in the rasters', unless its numbers make sense only as degrees. */
    private static Optional<CoordinateSystem> systemOf(
            Features features, Grid grid, MapMetric metric, Journal journal) {
        boolean onGrid = features.all().isEmpty()
                || features.bounds()
                        .intersects(
                                new Envelope(grid.west(), grid.x(grid.columns()), grid.y(grid.rows()), grid.north()));
        if (metric.system().isEmpty()
                && !onGrid
                && (features.couldBeDegrees() || features.system().isPresent())) {
            throw features.place()
                    .error("is in "
                            + (features.couldBeDegrees()
                                    ? "degrees"
                                    : features.system().orElseThrow())
                            + ", and the rasters state no coordinate system to move it into; name theirs with \"crs\"");
        }
        if (features.system().filter(CoordinateSystem::inDegrees).isPresent()
                && !features.all().isEmpty()
                && !features.couldBeDegrees()) {
            throw features.place()
                    .error(
                            "says that it is in degrees, and its coordinates cannot be; is it longitude first? Give the layer its true system with \"crs\"");
        }
        if (features.system().isPresent()
                || metric.system().isEmpty()
                || features.all().isEmpty()) {
            return features.system();
        }
        boolean degrees = features.couldBeDegrees() && !onGrid && !metric.inDegrees();
        journal.warn(features.place()
                .say("states no coordinate system, so it is taken to be in " + (degrees ? "degrees" : "the rasters'")
                        + "; the layer's \"crs\" can say"));
        return degrees ? Optional.of(CoordinateSystem.WGS84) : metric.system();
    }

    /** A source's features on a grid, simplified for drawing. */
    public static List<double[]> sketch(FeatureSource source, Grid grid, MapMetric metric, Journal journal) {
        FeaturesOnGrid moved =
                new FeaturesOnGrid(FeatureChoice.read(source, source.file(), journal), grid, metric, journal);
        return moved.features.all().stream()
                .flatMap(feature -> Shapes.sketch(moved.placed(feature)).stream())
                .toList();
    }

    public Features features() {
        return features;
    }

    public void cover(Feature feature, Rasteriser.Cells cells) {
        rasteriser.cover(placed(feature), cells);
    }

    private Geometry placed(Feature feature) {
        return move.map(onto -> onto.apply(feature.geometry())).orElse(feature.geometry());
    }

    IntToDoubleFunction values(Layer layer) {
        return MemoryWatch.reading(features.place(), () -> layer.distance() ? distances(layer) : covering(layer));
    }

    private IntToDoubleFunction covering(Layer layer) {
        BitSet covered = new BitSet(grid.cells());
        Optional<String> field = layer.source()
                .field()
                .map(name -> name.equals(Features.POSITION) ? name : features.field(name, layer.place()));
        double[] values = field.map(name -> name.equals(Features.POSITION)
                        ? IntStream.rangeClosed(1, features.all().size())
                                .asDoubleStream()
                                .toArray()
                        : numbers(name, layer))
                .orElse(new double[0]);
        Grid.requireRoom(grid.columns(), grid.rows(), field.isPresent() ? Integer.BYTES : 0, features.place());
        int[] owners = new int[field.isPresent() ? grid.cells() : 0];
        for (int i = 0; i < features.all().size(); i++) {
            int owner = i;
            cover(features.all().get(i), (from, to) -> {
                covered.set(from, to);
                if (owners.length > 0) {
                    Arrays.fill(owners, from, to, owner);
                }
            });
        }
        if (covered.isEmpty()) {
            journal.warn(features.place()
                    .say((features.all().isEmpty()
                                    ? "has no features to use"
                                    : "its features cover no cell of the rasters")
                            + ", so the layer " + Names.quote(layer.name()) + " is 0 everywhere"
                            + (features.all().isEmpty() ? "" : "; check its coordinate system")));
        }
        return cell -> !covered.get(cell) ? 0 : owners.length == 0 ? 1 : values[owners[cell]];
    }

    private double[] numbers(String field, Layer layer) {
        double[] values = FeatureChoice.numbers(features, field, layer.place());
        long empty = Arrays.stream(values).filter(Double::isNaN).count();
        if (empty > 0) {
            journal.warn(features.place()
                    .say(Names.quote(field) + " is empty in " + Names.count(empty, "feature")
                            + ", and counts as 0 there"));
        }
        return Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    /** Features far beyond the grid cannot be projected, and may still be the nearest, so they are measured on the globe. */
    private IntToDoubleFunction distances(Layer layer) {
        List<Feature> shaped = features.all().stream()
                .filter(feature -> !feature.geometry().isEmpty())
                .toList();
        if (shaped.isEmpty()) {
            throw layer.place()
                    .error("the layer " + Names.quote(layer.name()) + " has no feature to measure a distance to");
        }
        Grid.requireRoom(grid.columns(), grid.rows(), Float.BYTES, features.place());
        boolean onGlobe = metric.onGlobe()
                || move.filter(onto -> shaped.stream().map(Feature::geometry).anyMatch(onto::cuts))
                        .isPresent();
        BitSet inside = new BitSet(grid.cells());
        List<Geometry> shapes = new ArrayList<>();
        for (Feature feature : shaped) {
            Geometry placed = placed(feature);
            Shapes.parts(placed)
                    .filter(part -> part.getDimension() == 2)
                    .forEach(polygon -> rasteriser.cover(polygon, inside::set));
            shapes.add(onGlobe ? move.orElseThrow().inDegrees(feature.geometry()) : placed);
        }
        if (shapes.stream().allMatch(Geometry::isEmpty)) {
            throw features.place().error("none of its features lies within its own coordinate system");
        }
        float[] metres = DistanceField.of(shapes, onGlobe, inside, grid, metric);
        return cell -> metres[cell];
    }
}
