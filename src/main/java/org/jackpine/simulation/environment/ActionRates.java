package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.landscape.PatchLocator;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * A management action's formulas, for each patch.
 *
 * @param places how many of the chosen places the patch holds: more than one where named patches have joined
 * @param applies not 0 where the action takes place this year
 * @param targets likewise the places that a translocation goes to
 * @param amounts a number or share for each stage, or one number for all
 */
public record ActionRates(
        Action action, Quantity places, Quantity applies, Quantity targets, Quantity survival, List<Quantity> amounts) {
    public static ActionRates of(ReplicateClock clock, Scope ofPatch, Action action) {
        Scope scope = ofPatch.copy();
        scope.offerIfFree(
                "x",
                () -> clock.graph()
                        .wide(
                                Cause.HABITAT,
                                patch -> clock.patches().geography().x(patch)));
        scope.offerIfFree(
                "y",
                () -> clock.graph()
                        .wide(
                                Cause.HABITAT,
                                patch -> clock.patches().geography().y(patch)));
        Quantity chosen = places(clock, scope, action.patches(), action.place());
        double most = (double) Limits.ANIMALS;
        return new ActionRates(
                action,
                chosen,
                clock.number(scope, action.when(), "when").times(chosen),
                action.targets()
                        .map(sites -> places(clock, scope, sites, action.place()))
                        .orElseGet(() -> clock.graph().constant(0)),
                clock.bounded(scope, action.survival(), 1, "survival"),
                action.amount() instanceof Action.ByStage each
                        ? each.values().stream()
                                .map(value -> clock.bounded(
                                        scope,
                                        value,
                                        each.shares() ? 1 : most,
                                        each.shares() ? "the share" : "the number"))
                                .toList()
                        : List.of(
                                clock.bounded(scope, ((Action.Pooled) action.amount()).number(), most, "the number")));
    }

    private static Quantity places(ReplicateClock clock, Scope scope, Action.Sites sites, Place place) {
        PatchLocator locator = clock.model().landscape().locator();
        for (String id : sites.ids()) {
            if (!locator.knows(id)) {
                throw place.error("there is no patch " + Names.quote(id)
                        + Names.suggest(id, clock.model().landscape().at(0).ids()));
            }
        }
        QuantityGraph graph = clock.graph();
        Quantity holds = graph.call(Operation.UNEQUAL, clock.number(scope, sites.where(), "where"), graph.constant(0));
        return sites.ids().isEmpty()
                ? holds
                : holds.times(graph.quantity(true, Cause.HABITAT, (named, width) -> {
                    Arrays.fill(named, 0, width, 0);
                    sites.ids().stream()
                            .mapToInt(id -> locator.find(id, clock.step()))
                            .filter(patch -> patch >= 0)
                            .forEach(patch -> named[patch]++);
                }));
    }

    /** Whether it has nowhere to act this year, whatever chance and the animals do. */
    public boolean findsNoPatch() {
        return (action.targets().isPresent() ? Stream.of(places, targets) : Stream.of(places))
                .anyMatch(quantity -> !quantity.dependsOn(~Cause.HABITAT)
                        && IntStream.range(0, quantity.width()).allMatch(patch -> quantity.at(patch) == 0));
    }
}
