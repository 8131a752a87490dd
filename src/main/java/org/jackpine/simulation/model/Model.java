package org.jackpine.simulation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.landscape.Landscape;
import org.jackpine.landscape.Patches;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.SpatialPattern;
import org.jackpine.scenario.population.Dispersal;

/** A scenario on its landscape, with everything that all its replicates share.  */
public final class Model {
    private final Scenario scenario;
    private final Landscape landscape;
    private final Function<LandscapeInputs, Landscape> landscapes;
    private final Map<Object, double[][]> driverSamples = new ConcurrentHashMap<>();
    private final List<YearlyRoutes> routes;
    private final Map<Object, int[][]> neighbours = new ConcurrentHashMap<>();
    private final Map<SpatialPattern, List<double[][]>> spatialRoots;

    /** A model in which nothing disperses yet. */
    public Model(Scenario scenario, Function<LandscapeInputs, Landscape> landscapes) {
        this.spatialRoots = new HashMap<>();
        this.routes = Collections.nCopies(scenario.seasons().size(), YearlyRoutes.NONE);
        this.scenario = scenario;
        this.landscapes = landscapes;
        this.landscape = landscapes.apply(LandscapeInputs.of(scenario));
        // Choosing no parcel, or removing the only patch, leaves no habitat, and that is an answer.
        if (landscape.byStep().stream().allMatch(patches -> patches.count() == 0)
                && scenario.options().listed().isEmpty()
                && scenario.removed().isEmpty()) {
            throw scenario.landscape()
                    .place()
                    .error(
                            scenario.landscape().smallest() > 0
                                    ? "no patch of scenario " + Names.quote(scenario.name())
                                            + " has the capacity that \"smallest\" asks for"
                                    : "no cell is habitat in scenario " + Names.quote(scenario.name())
                                            + "; check the \"habitat\" formula against the layers' values, and give \"no_data\" to any raster whose background has no data");
        }
        for (Driver driver : scenario.drivers()) {
            if (driver.across() instanceof SpatialPattern.ByDistance
                    || driver.across() instanceof SpatialPattern.ByMatrix) {
                spatialRoots.computeIfAbsent(
                        driver.across(), across -> forEachLayout(patches -> SpatialCorrelation.root(driver, patches)));
            }
        }
    }

    private Model(Model still, List<YearlyRoutes> routes) {
        this.scenario = still.scenario;
        this.landscape = still.landscape;
        this.landscapes = still.landscapes;
        this.spatialRoots = still.spatialRoots;
        this.routes = routes;
    }

    public Model withRoutes(List<YearlyRoutes> bySeason) {
        return new Model(this, bySeason);
    }

    public Function<LandscapeInputs, Landscape> landscapes() {
        return landscapes;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Landscape landscape() {
        return landscape;
    }

    /** For each patch at a census, the share of its animals that leaves, before any multiplier. */
    public double[] dispersing(int season, int step) {
        return routes(season).byStep().isEmpty()
                ? new double[landscape.at(step).count()]
                : routes(season).at(step).shares().clone();
    }

    public YearlyRoutes routes(int season) {
        return routes.get(season);
    }

    /** For each patch at a step, itself and the others whose centres lie within a length of its own. Made once for all threads. */
    public int[][] neighbours(int step, double metres, Place user) {
        int layout = IntStream.iterate(Math.min(step, landscape.byStep().size() - 1), earlier -> earlier - 1)
                .filter(earlier -> earlier == 0 || landscape.transferAt(earlier).isPresent())
                .findFirst()
                .orElseThrow();
        return neighbours.computeIfAbsent(List.of(layout, metres), key -> {
            Geography geography = landscape.at(layout).geography();
            geography.require(Dispersal.Between.CENTROIDS, user);
            Dispersal.Kernel disc = new Dispersal.Kernel(
                    0, Dispersal.Applies.TOTAL, metres, 1, Integer.MAX_VALUE, metres, Dispersal.Between.CENTROIDS);
            return IntStream.range(0, geography.count())
                    .mapToObj(patch -> {
                        int[] others =
                                geography.count() == 1 ? new int[0] : geography.reached(patch, disc, other -> true);
                        Limits.requireMemory(4.0 * others.length * geography.count(), user, "this neighbourhood");
                        return IntStream.concat(IntStream.of(patch), Arrays.stream(others))
                                .toArray();
                    })
                    .toArray(int[][]::new);
        });
    }

    /** A sample of the drivers, made once for all threads. */
    public double[][] driverSample(Object key, Supplier<double[][]> maker) {
        return driverSamples.computeIfAbsent(key, unused -> maker.get());
    }

    /** The root of the correlations between patches at each step; none if they are shared or independent. */
    public List<double[][]> spatialRoots(SpatialPattern across) {
        return spatialRoots.getOrDefault(across, List.of());
    }

    private <T> List<T> forEachLayout(Function<Patches, T> maker) {
        List<T> made = new ArrayList<>();
        for (int step = 0; step < landscape.byStep().size(); step++) {
            made.add(
                    step > 0 && landscape.transferAt(step).isEmpty()
                            ? made.get(step - 1)
                            : maker.apply(landscape.at(step)));
        }
        return made;
    }
}
