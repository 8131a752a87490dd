package org.jackpine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.io.Names;
import org.jackpine.landscape.Landscape;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.counts.StageCounts;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.model.Routes;
import org.jackpine.simulation.model.YearlyRoutes;

/** Works out a model's routes in every year. Weights on the targets that last as long as the patches do are built into them. */
final class RoutePlanner {
    private RoutePlanner() {}

    static YearlyRoutes plan(Model model, Dispersal dispersal) {
        if (dispersal.attraction().mentions("dispersing")) {
            throw dispersal
                    .attraction()
                    .place()
                    .error("\"attraction\" cannot use \"dispersing\", which follows from it");
        }
        Landscape landscape = model.landscape();
        requirePatches(dispersal, landscape);
        int steps = landscape.byStep().size();
        List<double[]> lasting = dispersal.appliesInTotal() ? lastingWeights(model, dispersal) : List.of();
        boolean yearly = dispersal.appliesInTotal() && lasting.isEmpty();
        List<Routes> routes = new ArrayList<>();
        while (routes.size() < steps) {
            int first = routes.size();
            int end = IntStream.range(first + 1, steps)
                    .filter(step -> landscape.transferAt(step).isPresent()
                            || (dispersal.leastCost().isPresent()
                                    && !landscape
                                            .at(step)
                                            .geography()
                                            .crossings()
                                            .equals(landscape
                                                    .at(first)
                                                    .geography()
                                                    .crossings())))
                    .findFirst()
                    .orElse(steps);
            IntToDoubleFunction weight = lasting.isEmpty() ? patch -> 1 : patch -> lasting.get(first)[patch];
            BitSet open = new BitSet();
            IntStream.range(0, landscape.at(first).count())
                    .filter(patch -> weight.applyAsDouble(patch) > 0
                            && (!yearly
                                    || IntStream.range(first, end)
                                            .allMatch(step -> landscape.at(step).capacity()[patch] > 0)))
                    .forEach(open::set);
            routes.addAll(Collections.nCopies(
                    end - first,
                    Routes.of(dispersal, landscape.at(first), new Routes.Targets(weight, open::get, yearly))));
        }
        return new YearlyRoutes(dispersal.hasJourneys() ? surviving(routes, model, dispersal) : routes, yearly);
    }

    private static void requirePatches(Dispersal dispersal, Landscape landscape) {
        Stream.concat(
                        dispersal.survivalByPair().stream(),
                        dispersal.shares() instanceof Dispersal.Matrix given
                                ? Stream.of(given.pairs())
                                : Stream.empty())
                .filter(pairs -> !pairs.listsAll())
                .flatMap(pairs -> pairs.table().names().stream())
                .filter(id -> !landscape.locator().ids().contains(id))
                .findFirst()
                .ifPresent(id -> {
                    throw dispersal
                            .place()
                            .error("there is no patch " + Names.quote(id)
                                    + Names.suggest(id, landscape.at(0).ids()));
                });
    }

    private static List<Routes> surviving(List<Routes> routes, Model model, Dispersal dispersal) {
        Schedule schedule = model.scenario().schedule();
        boolean yearly = dispersal
                .survivalByDistance()
                .filter(formula -> formula.mentions("year"))
                .isPresent();
        Map<String, Double> values = new HashMap<>(model.scenario().parameters().values());
        List<Routes> withSurvival = new ArrayList<>();
        for (int step = 0; step < (yearly ? schedule.years() + 1 : routes.size()); step++) {
            values.put("year", (double) schedule.start() + step);
            withSurvival.add(
                    step > 0 && !yearly && routes.get(step).equals(routes.get(step - 1))
                            ? withSurvival.get(step - 1)
                            : routes.get(Math.min(step, routes.size() - 1))
                                    .surviving(dispersal, model.landscape().at(step), values));
        }
        return withSurvival;
    }

    /** The weights at each step, or nothing if they can change while the patches do not. */
    private static List<double[]> lastingWeights(Model model, Dispersal dispersal) {
        Landscape landscape = model.landscape();
        ReplicateClock clock = new ReplicateClock(model);
        Quantity weights = new Environment(
                        clock, new StageCounts(model.scenario().counted(), landscape.mostPatches()))
                .attraction(dispersal);
        if (weights.dependsOn(~Cause.HABITAT)) {
            return List.of();
        }
        List<double[]> byStep = new ArrayList<>();
        for (int step = 0; step < landscape.byStep().size(); step++) {
            clock.enter(step);
            byStep.add(Arrays.copyOf(weights.values(), clock.patches().count()));
            if (step > 0
                    && landscape.transferAt(step).isEmpty()
                    && !Arrays.equals(byStep.get(step), byStep.get(step - 1))) {
                return List.of();
            }
        }
        return byStep;
    }
}
