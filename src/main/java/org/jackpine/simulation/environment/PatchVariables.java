package org.jackpine.simulation.environment;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Catastrophe;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapePlan;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.yaml.KeyedValues;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** Binds the names that a patch's formulas can use. */
public final class PatchVariables {
    private final ReplicateClock clock;
    private final Abundance abundance;
    private final QuantityGraph graph;
    private final Scenario scenario;

    public PatchVariables(ReplicateClock clock, Abundance abundance) {
        this.clock = clock;
        this.abundance = abundance;
        this.graph = clock.graph();
        this.scenario = clock.scenario();
    }

    /** The names that neither chance nor the animals bear on. */
    public Scope fixed() {
        Scope scope = new Scope(graph);
        Patches first = clock.model().landscape().at(0);
        first.faults()
                .forEach((name, fault) -> scope.offer(name, () -> {
                    throw fault;
                }));
        for (String name : first.variables().keySet()) {
            if (!(scenario.landscape() instanceof LandscapePlan.Mapped)) {
                scenario.declared().forEach((declared, place) -> {
                    if (declared.equalsIgnoreCase(name)) {
                        throw place.error(
                                Names.quote(declared) + " is also a column of the patch table; rename one of them");
                    }
                });
            }
            scope.offer(
                    name,
                    () -> graph.quantity(
                            true,
                            Cause.HABITAT,
                            (values, width) -> System.arraycopy(
                                    Objects.requireNonNull(
                                            clock.patches().variables().get(name)),
                                    0,
                                    values,
                                    0,
                                    width)));
        }
        scope.offer(
                "hectares",
                () -> graph.wide(Cause.HABITAT, patch -> clock.patches().hectares()[patch]));
        scope.bind("capacity", graph.wide(Cause.HABITAT, patch ->
                (double) clock.patches().capacity()[patch]));
        scope.offer("year", () -> graph.single(Cause.YEAR, clock::year));
        scenario.parameters().formulas().forEach((name, formula) -> {
            Draws.Source source = scenario.draws().parameters().get(name);
            double value = Objects.requireNonNull(scenario.parameters().values().get(name));
            if (source != null) {
                scope.offer(name, () -> graph.single(Cause.REPLICATE, () -> clock.drawn(source, value)));
            } else if (scenario.draws().parameters().isEmpty()) {
                scope.constant(name, value);
            } else {
                scope.define(name, formula);
            }
        });
        scenario.lookups().forEach(lookup -> scope.function(lookup.name(), key -> lookUp(lookup, key)));
        return scope;
    }

    private Quantity lookUp(Lookup lookup, Quantity key) {
        KeyedValues table = lookup.values();
        if (!table.differsByPatch()) {
            return graph.map(patch -> lookup.at(table.of(""), key.at(patch)), key);
        }
        return graph.wide(
                Cause.HABITAT, patch -> lookup.at(table.of(clock.patches().ids().get(patch)), key.at(patch)), key);
    }

    /** This year's capacity in whole animals, from the landscape's, the scenario's formula and a multiplier. */
    public Quantity capacity(Scope scope, Quantity multiplier) {
        Quantity plain = scenario.capacity()
                .map(formula -> clock.bounded(scope, formula, (double) Limits.ANIMALS, "capacity"))
                .orElseGet(() -> scope.get("capacity"));
        return scenario.capacity().isEmpty() && multiplier.isConstant(1)
                ? plain
                : graph.call(Operation.ROUND, plain.times(multiplier));
    }

    /** Adds the capacity, the animals and then the named rates. */
    public void complete(Scope scope, Quantity capacity) {
        scope.bind("capacity", capacity);
        scope.offer(
                "share",
                () -> graph.quantity(
                        true,
                        Cause.HABITAT,
                        (values, width) -> {
                            double total = 0;
                            for (int patch = 0; patch < width; patch++) {
                                total += capacity.at(patch);
                            }
                            for (int patch = 0; patch < width; patch++) {
                                values[patch] = total > 0 ? capacity.at(patch) / total : 0;
                            }
                        },
                        capacity));
        scope.offer("abundance", () -> animals(scenario.counted()));
        scope.offer("total_abundance", () -> graph.single(Cause.ANIMALS, () -> (double) abundance.total()));
        for (int stage = 0; stage < abundance.stages(); stage++) {
            int which = stage;
            String name = "abundance_" + Names.identifier(scenario.stages().name(stage));
            if (!scenario.declared().containsKey(name)) {
                scope.offer(name, () -> animals(which));
            }
        }
        scope.offer(
                "dispersing",
                () -> graph.quantity(
                        true,
                        Cause.HABITAT,
                        (values, width) ->
                                System.arraycopy(clock.model().dispersing(clock.step()), 0, values, 0, width)));
        scenario.vitals().rates().forEach(scope::define);
    }

    Quantity animals(boolean[] stages) {
        return graph.wide(Cause.ANIMALS | Cause.HABITAT, patch -> (double) abundance.in(patch, stages));
    }

    Quantity animals(int stage) {
        return graph.wide(Cause.ANIMALS | Cause.HABITAT, patch -> (double) abundance.at(stage, patch));
    }

    /** A copy of a scope in which the drivers have the given values and no catastrophe strikes. */
    public Scope calm(Scope fixed, Function<Driver, Quantity> drivers, boolean recovered) {
        Scope scope = fixed.copy();
        scenario.drivers().forEach(driver -> scope.offer(driver.name(), () -> drivers.apply(driver)));
        for (Catastrophe catastrophe : scenario.catastrophes()) {
            scope.constant(catastrophe.name(), 0);
            scope.bind(
                    catastrophe.sinceName(),
                    recovered ? graph.constant(Catastrophe.NEVER) : fixed.compile(catastrophe.since()));
        }
        return scope;
    }

    /** A copy of a patch's scope in which the animals are those of all the patches together. */
    Scope wholePopulation(Scope ofPatch) {
        Scope scope = ofPatch.copy();
        scope.offer("abundance", () -> ofPatch.get("total_abundance"));
        for (int stage = 0; stage < abundance.stages(); stage++) {
            int which = stage;
            String name = "abundance_" + Names.identifier(scenario.stages().name(stage));
            if (!scenario.declared().containsKey(name)) {
                scope.offer(name, () -> graph.single(Cause.ANIMALS, () -> (double) abundance.total(which)));
            }
        }
        if (!scenario.declared().containsKey("occupied_patches")) {
            scope.offer(
                    "occupied_patches",
                    () -> graph.single(Cause.ANIMALS, () -> (double) IntStream.range(0, abundance.patches())
                            .filter(patch -> abundance.in(patch) > 0)
                            .count()));
        }
        return scope;
    }
}
