package org.jackpine.simulation.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jackpine.io.Names;
import org.jackpine.landscape.Landscape;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.SpatialPattern;

/** A scenario on its landscape, with everything that all its replicates share.  */
public final class Model {
    private final Scenario scenario;
    private final Landscape landscape;
    private final Function<LandscapeInputs, Landscape> landscapes;
    private final Map<Object, double[][]> driverSamples = new ConcurrentHashMap<>();
    private final List<Routes> routes;
    private final boolean weighsTargetsYearly;
    private final Map<SpatialPattern, List<double[][]>> spatialRoots;

    /** A model in which nothing disperses yet. */
    public Model(Scenario scenario, Function<LandscapeInputs, Landscape> landscapes) {
        this.spatialRoots = new HashMap<>();
        this.routes = List.of();
        this.weighsTargetsYearly = false;
        this.scenario = scenario;
        this.landscapes = landscapes;
        this.landscape = landscapes.apply(LandscapeInputs.of(scenario));
        if (landscape.mostPatches() == 0) {
            throw scenario.landscape()
                    .place()
                    .error(
                            scenario.landscape().smallest() > 0
                                    ? "no patch of scenario " + Names.quote(scenario.name())
                                            + " has the capacity that \"smallest\" asks for"
                                    : "no cell is habitat in scenario " + Names.quote(scenario.name())
                                            + "; check the \"habitat\" formula against the layers' values");
        }
        for (Driver driver : scenario.drivers()) {
            if (driver.across() instanceof SpatialPattern.ByDistance
                    || driver.across() instanceof SpatialPattern.ByMatrix) {
                spatialRoots.computeIfAbsent(
                        driver.across(), across -> forEachLayout(patches -> SpatialCorrelation.root(driver, patches)));
            }
        }
    }

    private Model(Model still, List<Routes> routes, boolean weighsTargetsYearly) {
        this.scenario = still.scenario;
        this.landscape = still.landscape;
        this.landscapes = still.landscapes;
        this.spatialRoots = still.spatialRoots;
        this.routes = routes;
        this.weighsTargetsYearly = weighsTargetsYearly;
    }

    /** The routes are by step; a single entry serves a habitat that never changes. */
    public Model withRoutes(List<Routes> byStep, boolean weighsYearly) {
        return new Model(this, byStep, weighsYearly);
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
    public double[] dispersing(int step) {
        return routes.isEmpty()
                ? new double[landscape.at(step).count()]
                : routes(step).shares().clone();
    }

    public Routes routes(int step) {
        return routes.get(Math.min(step, routes.size() - 1));
    }

    /** Whether the targets' weights must be applied as the years go by, and are not in the routes. */
    public boolean weighsTargetsYearly() {
        return weighsTargetsYearly;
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
