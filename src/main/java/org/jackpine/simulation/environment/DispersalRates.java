package org.jackpine.simulation.environment;

import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * A scenario's dispersal formulas, for each patch.
 *
 * @param leaving each stage's chance of leaving; empty if nothing disperses
 * @param yearlyWeights the targets' weights, if they are not built into the routes
 * @param survival the part of a journey's survival that follows the patch left and the year, and is not in the routes
 */
public record DispersalRates(
        List<Quantity> leaving, Quantity arrival, Optional<Quantity> yearlyWeights, Quantity survival) {
    public static DispersalRates of(ReplicateClock clock, Environment environment, int season) {
        QuantityGraph graph = clock.graph();
        Scope scope = environment.scope().copy();
        scope.offer("dispersing", () -> PatchVariables.dispersing(clock, season));
        return clock.scenario()
                .seasons()
                .get(season)
                .dispersal()
                .map(plan -> new DispersalRates(
                        plan.stages().stream()
                                .map(stage -> graph.call(
                                        Operation.MIN,
                                        graph.constant(1),
                                        scope.get("dispersing")
                                                .times(clock.boundedByAnimal(
                                                        scope, plan.leaving(), Double.MAX_VALUE, "leaving"))
                                                .times(clock.boundedByAnimal(
                                                        scope, stage, Double.MAX_VALUE, "a stage's dispersal"))))
                                .toList(),
                        clock.boundedByAnimal(scope, plan.arrival(), 1, "arrival"),
                        clock.model().routes(season).weighsTargetsYearly()
                                ? Optional.of(environment.attraction(plan))
                                : Optional.empty(),
                        plan.survival()
                                .filter(formula -> plan.survivalByDistance().isEmpty())
                                .map(formula -> clock.boundedByAnimal(scope, formula, 1, "the survival of a journey"))
                                .orElseGet(() -> graph.constant(1))))
                .orElseGet(() -> new DispersalRates(List.of(), graph.constant(1), Optional.empty(), graph.constant(1)));
    }
}
