package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.landscape.PatchLocator;
import org.jackpine.random.Destinations;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * A management action's formulas, for each patch.
 *
 * @param places how many of the chosen places the patch holds: more than one where named patches have joined
 * @param applies not 0 where the action takes place this year; it may differ between the individuals of a patch
 * @param targets likewise the places that a translocation goes to
 * @param amounts a number or share for each stage, or one number for all
 * @param taken by patch, the animals that it has removed or added this year; empty unless a variable asks
 */
public record ActionRates(
        Action action,
        Quantity places,
        Quantity applies,
        Quantity targets,
        Quantity survival,
        List<Quantity> amounts,
        double[] taken) {
    static Scope withPosition(ReplicateClock clock, Scope ofPatch) {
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
        return scope;
    }

    public static ActionRates of(ReplicateClock clock, Environment environment, Action action) {
        Scope scope = withPosition(clock, environment.scope());
        Formula where = action.patches().where();
        Quantity holds = clock.numberByAnimal(scope, where, "where");
        Quantity due = clock.numberByAnimal(scope, action.when(), "when");
        if (action.kind() == Action.Kind.INTRODUCE) {
            clock.forAllAnimals(holds, where, "where a release is made");
            clock.forAllAnimals(due, action.when(), "when a release is made");
        }
        Quantity chosen = places(clock, holds, action.patches(), action.place());
        Quantity inYear = clock.graph()
                .quantity(
                        false,
                        Cause.YEAR,
                        (value, width) -> value[0] = action.inYear().test(clock.year()) ? 1 : 0);
        List<Quantity> conditions = List.of(chosen, due, inYear);
        return new ActionRates(
                action,
                chosen,
                due.times(chosen),
                action.targets()
                        .map(sites -> places(clock, scope, sites, action.place()))
                        .orElseGet(() -> clock.graph().constant(0)),
                clock.boundedWhere(conditions, scope, action.survival(), 1, "survival"),
                action.amounts().stream()
                        .map(value -> action.takesShares()
                                ? clock.boundedWhere(conditions, scope, value, 1, "the share")
                                : clock.forAllAnimals(
                                        clock.boundedWhere(
                                                conditions, scope, value, (double) Limits.ANIMALS, "the number"),
                                        value,
                                        "the number"))
                        .toList(),
                environment.carried().taken(action));
    }

    /**
     * Works out this year's values before any animal is moved, and gives the patches that a translocation goes to. Gives
     * nothing if the action is not due at this point, or has nowhere to take its animals.
     */
    public Optional<Destinations> prepare(ReplicateClock clock, Action.Timing timing) {
        if (timing != action.timing() || !action.inYear().test(clock.year())) {
            return Optional.empty();
        }
        clock.animalsChanged();
        int[] chosen = IntStream.range(0, clock.patches().count())
                .filter(patch -> targets.at(patch) != 0)
                .toArray();
        if (action.kind() == Action.Kind.TRANSLOCATE && chosen.length == 0) {
            return Optional.empty();
        }
        Stream.concat(Stream.of(places, applies, survival), amounts.stream()).forEach(Quantity::values);
        return Optional.of(new Destinations(
                chosen, Arrays.stream(chosen).mapToDouble(targets::at).toArray()));
    }

    /** The animals that one number for several stages asks for in a patch, unrounded. */
    public double pooled(int patch) {
        return amounts.get(0).at(patch) * places.at(patch);
    }

    /** The animals of a stage that it asks for in a patch, unrounded. One number for several stages is spread evenly. */
    public double number(int stage, int patch) {
        if (!(action.amount() instanceof Action.Pooled pooled)) {
            return amounts.get(stage).at(patch) * places.at(patch);
        }
        int among = 0;
        for (boolean chosen : pooled.stages()) {
            among += chosen ? 1 : 0;
        }
        return pooled.stages()[stage] ? pooled(patch) / among : 0;
    }

    public void noteTaken(int patch, double animals) {
        if (taken.length > 0) {
            taken[patch] += animals;
        }
    }

    static Quantity places(ReplicateClock clock, Scope scope, Action.Sites sites, Place place) {
        return places(clock, clock.number(withPosition(clock, scope), sites.where(), "where"), sites, place);
    }

    private static Quantity places(ReplicateClock clock, Quantity where, Action.Sites sites, Place place) {
        PatchLocator locator = clock.model().landscape().locator();
        for (String id : sites.ids()) {
            if (!locator.knows(id)) {
                throw place.error("there is no patch " + Names.quote(id)
                        + Names.suggest(
                                id,
                                Stream.concat(
                                                clock.model().landscape().at(0).ids().stream(),
                                                clock.model().landscape().at(0).labels().places().keySet().stream())
                                        .distinct()
                                        .toList()));
            }
        }
        QuantityGraph graph = clock.graph();
        Quantity holds = graph.call(Operation.UNEQUAL, where, graph.constant(0));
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
