package org.jackpine.simulation;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Scope;
import org.jackpine.formula.Sheet;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.Catastrophe;
import org.jackpine.scenario.Draws;
import org.jackpine.scenario.Driver;
import org.jackpine.scenario.KeyedValues;
import org.jackpine.scenario.LandscapePlan;
import org.jackpine.scenario.Lookup;
import org.jackpine.scenario.Scenario;

/** Binds the names that a patch's formulas can use. */
final class Variables {
    private final Moment moment;
    private final Census census;
    private final Sheet sheet;
    private final Scenario scenario;

    Variables(Moment moment, Census census) {
        this.moment = moment;
        this.census = census;
        this.sheet = moment.sheet();
        this.scenario = moment.scenario();
    }

    /** The names that neither chance nor the animals bear on. */
    Scope fixed() {
        Scope scope = new Scope(sheet);
        Patches first = moment.model().landscape().at(0);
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
                    () -> sheet.cell(
                            true,
                            Moment.HABITAT,
                            (values, width) -> System.arraycopy(
                                    Objects.requireNonNull(
                                            moment.patches().variables().get(name)),
                                    0,
                                    values,
                                    0,
                                    width)));
        }
        scope.offer(
                "hectares",
                () -> sheet.wide(Moment.HABITAT, patch -> moment.patches().hectares()[patch]));
        scope.bind("capacity", sheet.wide(Moment.HABITAT, patch ->
                (double) moment.patches().capacity()[patch]));
        scope.offer("year", () -> sheet.single(Moment.YEAR, moment::year));
        scenario.parameters().formulas().forEach((name, formula) -> {
            Draws.Source source = scenario.draws().parameters().get(name);
            double value = Objects.requireNonNull(scenario.parameters().values().get(name));
            if (source != null) {
                scope.offer(name, () -> sheet.single(Moment.REPLICATE, () -> moment.drawn(source, value)));
            } else if (scenario.draws().parameters().isEmpty()) {
                scope.constant(name, value);
            } else {
                scope.define(name, formula);
            }
        });
        scenario.lookups().forEach(lookup -> scope.function(lookup.name(), key -> lookUp(lookup, key)));
        return scope;
    }

    private Cell lookUp(Lookup lookup, Cell key) {
        KeyedValues table = lookup.values();
        if (!table.differsByPatch()) {
            return sheet.map(patch -> lookup.at(table.of(""), key.at(patch)), key);
        }
        return sheet.wide(
                Moment.HABITAT,
                patch -> lookup.at(table.of(moment.patches().ids().get(patch)), key.at(patch)),
                key);
    }

    /** This year's capacity in whole animals, from the landscape's, the scenario's formula and a multiplier. */
    Cell capacity(Scope scope, Cell multiplier) {
        Cell plain = scenario.capacity()
                .map(formula -> moment.bounded(scope, formula, (double) Limits.ANIMALS, "capacity"))
                .orElseGet(() -> scope.get("capacity"));
        return scenario.capacity().isEmpty() && multiplier.isConstant(1)
                ? plain
                : sheet.call(Operation.ROUND, plain.times(multiplier));
    }

    /** Adds the capacity, the animals and then the named rates. */
    void complete(Scope scope, Cell capacity) {
        scope.bind("capacity", capacity);
        scope.offer(
                "share",
                () -> sheet.cell(
                        true,
                        Moment.HABITAT,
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
        scope.offer("total_abundance", () -> sheet.single(Moment.ANIMALS, () -> (double) census.total()));
        for (int stage = 0; stage < census.stages(); stage++) {
            int which = stage;
            String name = "abundance_" + Names.identifier(scenario.stages().name(stage));
            if (!scenario.declared().containsKey(name)) {
                scope.offer(name, () -> animals(which));
            }
        }
        scope.offer(
                "dispersing",
                () -> sheet.cell(
                        true,
                        Moment.HABITAT,
                        (values, width) ->
                                System.arraycopy(moment.model().dispersing(moment.step()), 0, values, 0, width)));
        scenario.vitals().rates().forEach(scope::define);
    }

    Cell animals(boolean[] stages) {
        return sheet.wide(Moment.ANIMALS | Moment.HABITAT, patch -> (double) census.in(patch, stages));
    }

    Cell animals(int stage) {
        return sheet.wide(Moment.ANIMALS | Moment.HABITAT, patch -> (double) census.of(stage)[patch]);
    }

    /** A copy of a scope in which the drivers have the given values and no catastrophe strikes. */
    Scope calm(Scope fixed, Function<Driver, Cell> drivers, boolean recovered) {
        Scope scope = fixed.copy();
        scenario.drivers().forEach(driver -> scope.offer(driver.name(), () -> drivers.apply(driver)));
        for (Catastrophe catastrophe : scenario.catastrophes()) {
            scope.constant(catastrophe.name(), 0);
            scope.bind(
                    catastrophe.sinceName(),
                    recovered ? sheet.constant(Catastrophe.NEVER) : fixed.compile(catastrophe.since()));
        }
        return scope;
    }

    /** A copy of a patch's scope in which the animals are those of all the patches together. */
    Scope wholePopulation(Scope ofPatch) {
        Scope scope = ofPatch.copy();
        scope.offer("abundance", () -> ofPatch.get("total_abundance"));
        for (int stage = 0; stage < census.stages(); stage++) {
            int which = stage;
            String name = "abundance_" + Names.identifier(scenario.stages().name(stage));
            if (!scenario.declared().containsKey(name)) {
                scope.offer(name, () -> sheet.single(Moment.ANIMALS, () -> (double) census.total(which)));
            }
        }
        if (!scenario.declared().containsKey("occupied_patches")) {
            scope.offer(
                    "occupied_patches",
                    () -> sheet.single(Moment.ANIMALS, () -> (double) IntStream.range(0, census.patches())
                            .filter(patch -> census.in(patch) > 0)
                            .count()));
        }
        return scope;
    }
}
