package org.jackpine.landscape.connectivity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.Ellipsoid;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.Place;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Outlines;
import org.jackpine.landscape.corridors.Crossings;
import org.jackpine.scenario.population.Dispersal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Where one year's patches are, and how far apart. */
public final class Geography {
    /** Keeps a patch that is exactly at the limit from falling outside it by rounding. */
    private static final double SLACK = 1 + 1e-12;

    private final MapMetric metric;
    private final double[] x;
    private final double[] y;
    private final Optional<CellMap> cells;
    private final List<Geometry> shapes;
    private final Place place;
    private final double[][] positions;
    private Optional<Crossings> crossings = Optional.empty();
    private @Nullable NearestPoints tree;
    private @Nullable EdgeDistances edges;

    /** The shapes are those of patches that come from a vector file, and none otherwise. */
    public Geography(
            MapMetric metric, double[] x, double[] y, Optional<CellMap> cells, List<Geometry> shapes, Place place) {
        this.shapes = shapes;
        this.metric = metric;
        this.x = x;
        this.y = y;
        this.cells = cells;
        this.place = place;
        this.positions = new double[x.length][];
        Arrays.setAll(positions, patch -> metric.position(x[patch], y[patch]));
    }

    /** Gives a mapped landscape's patches the land between them, as it is built. */
    public Geography over(Crossings land) {
        crossings = Optional.of(land);
        return this;
    }

    /** The very same object for the years that have the same patches on the same terrain. */
    public Optional<Crossings> crossings() {
        return crossings;
    }

    /** A centroid's coordinate, in the landscape's own units; NaN if it has none. */
    public double x(int patch) {
        return x[patch];
    }

    public double y(int patch) {
        return y[patch];
    }

    public int count() {
        return x.length;
    }

    public boolean inDegrees() {
        return metric.inDegrees();
    }

    public double metresPerUnit() {
        return metric.metresPerUnit();
    }

    /** Refuses a use of distances that this landscape cannot serve. */
    public void require(Dispersal.Between between, Place user) {
        if (x.length > 1 && Double.isNaN(x[0])) {
            throw user.error("this needs distances, and " + place.file() + " has no x and y (or lon and lat) columns");
        }
        if (between == Dispersal.Between.LEAST_COST && crossings.isEmpty()) {
            throw user.error("\"between: least-cost\" needs a landscape of \"layers\", whose cells the paths cross");
        }
        if (between == Dispersal.Between.EDGES && cells.isEmpty() && shapes.isEmpty()) {
            throw user.error("\"between: edges\" needs patches with outlines, from \"layers\" or a vector file");
        }
    }

    public double metres(int a, int b, Dispersal.Between between) {
        return between == Dispersal.Between.EDGES ? edges().metres(a, b) : metric.metres(positions[a], positions[b]);
    }

    /** The other patches that a kernel reaches from one, in order of index. Only the eligible count as its neighbours. */
    public int[] reached(int patch, Dispersal.Kernel kernel, IntPredicate eligible) {
        if (kernel.isCutOff() && kernel.between() == Dispersal.Between.CENTROIDS) {
            return tree().around(
                            patch,
                            eligible,
                            kernel.neighbours(),
                            (metric.onGlobe() ? Ellipsoid.chord(kernel.limitMetres()) : kernel.limitMetres()) * SLACK);
        }
        IntStream others = IntStream.range(0, x.length).filter(other -> other != patch && eligible.test(other));
        if (!kernel.isCutOff()) {
            return others.toArray();
        }
        return edges().nearest(patch, others, kernel.neighbours(), kernel.limitMetres() * SLACK);
    }

    public Geography only(int[] kept) {
        return new Geography(
                metric,
                Arrays.stream(kept).mapToDouble(this::x).toArray(),
                Arrays.stream(kept).mapToDouble(this::y).toArray(),
                Optional.empty(),
                shapes.isEmpty()
                        ? shapes
                        : Arrays.stream(kept).mapToObj(shapes::get).toList(),
                place);
    }

    public List<Geometry> shapes() {
        return shapes;
    }

    public MapMetric metric() {
        return metric;
    }

    public Optional<CellMap> cells() {
        return cells;
    }

    private synchronized NearestPoints tree() {
        if (tree == null) {
            tree = new NearestPoints(positions);
        }
        return tree;
    }

    private synchronized EdgeDistances edges() {
        if (edges == null) {
            edges = new EdgeDistances(
                    cells.<List<? extends Geometry>>map(Outlines::trace).orElse(shapes), metric);
        }
        return edges;
    }
}
