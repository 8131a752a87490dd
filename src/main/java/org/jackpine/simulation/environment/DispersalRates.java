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
 */
public record DispersalRates(List<Quantity> leaving, Quantity arrival, Optional<Quantity> yearlyWeights) {
    public static DispersalRates of(ReplicateClock clock, Environment environment) {
        QuantityGraph graph = clock.graph();
        Scope scope = environment.scope();
        return clock.scenario()
                .dispersal()
                .map(plan -> new DispersalRates(
                        plan.stages().stream()
                                .map(stage -> graph.call(
                                        Operation.MIN,
                                        graph.constant(1),
                                        scope.get("dispersing")
                                                .times(clock.bounded(
                                                        scope, plan.leaving(), Double.MAX_VALUE, "leaving"))
                                                .times(clock.bounded(
                                                        scope, stage, Double.MAX_VALUE, "a stage's dispersal"))))
                                .toList(),
                        clock.bounded(scope, plan.arrival(), 1, "arrival"),
                        clock.model().weighsTargetsYearly()
                                ? Optional.of(environment.attraction(plan))
                                : Optional.empty()))
                .orElseGet(() -> new DispersalRates(List.of(), graph.constant(1), Optional.empty()));
    }
}
