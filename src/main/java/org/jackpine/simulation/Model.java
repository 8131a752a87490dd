package org.jackpine.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jackpine.io.Names;
import org.jackpine.landscape.Landscape;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.Across;
import org.jackpine.scenario.Driver;
import org.jackpine.scenario.Ground;
import org.jackpine.scenario.Scenario;

/** A scenario on its landscape, with everything that all its replicates share. Making one checks every formula. */
public final class Model {
    private final Scenario scenario;
    private final Landscape landscape;
    private final Function<Ground, Landscape> landscapes;
    private final Map<Object, double[][]> driverSamples = new ConcurrentHashMap<>();
    private RoutePlan routes = RoutePlan.NONE;
    private final Map<Across, List<double[][]>> spatialRoots = new HashMap<>();

    private Model(Scenario scenario, Function<Ground, Landscape> landscapes) {
        this.scenario = scenario;
        this.landscapes = landscapes;
        this.landscape = landscapes.apply(Ground.of(scenario));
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
            if (driver.across() instanceof Across.ByDistance || driver.across() instanceof Across.ByMatrix) {
                spatialRoots.computeIfAbsent(
                        driver.across(), across -> forEachLayout(patches -> SpatialCorrelation.root(driver, patches)));
            }
        }
        // The routes come last, since their formulas need the rest of the model.
        scenario.dispersal().ifPresent(dispersal -> routes = RoutePlan.of(this, dispersal));
    }

    public static Model of(Scenario scenario, Function<Ground, Landscape> landscapes) {
        Model model = new Model(scenario, landscapes);
        RateCheck.run(model);
        return model;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Landscape landscape() {
        return landscape;
    }

    /** For each patch at a census, the share of its animals that leaves, before any multiplier. */
    public double[] dispersing(int step) {
        return routes.byStep().isEmpty()
                ? new double[landscape.at(step).count()]
                : routes(step).shares().clone();
    }

    /** The model with one replicate's draws in place of their columns. */
    Model forReplicate(int replicate) {
        return new Model(
                scenario.with()
                        .apply(scenario.draws()
                                .values(scenario.draws()
                                        .rows(scenario.schedule().seed(), replicate))),
                landscapes);
    }

    Routes routes(int step) {
        return routes.byStep().get(Math.min(step, routes.byStep().size() - 1));
    }

    /** Whether the targets' weights must be applied as the years go by, and are not in the routes. */
    boolean weighsTargetsYearly() {
        return routes.weighsYearly();
    }

    double[][] driverSample(List<Driver> drivers, int points) {
        return driverSamples.computeIfAbsent(
                List.of(drivers.stream().map(Driver::name).toList(), points),
                key -> DriverSample.of(drivers, scenario.correlations(), points));
    }

    /** The root of the correlations between patches at each step; none if they are shared or independent. */
    List<double[][]> spatialRoots(Across across) {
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
