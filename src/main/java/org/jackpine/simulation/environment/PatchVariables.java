package org.jackpine.simulation.environment;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.landscape.Patches;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.OptionNames;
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
    private final CarriedVariables carried;

    public PatchVariables(ReplicateClock clock, Abundance abundance) {
        this.clock = clock;
        this.abundance = abundance;
        this.graph = clock.graph();
        this.scenario = clock.scenario();
        this.carried = new CarriedVariables(clock);
    }

    CarriedVariables carried() {
        return carried;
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
            if (!(scenario.landscape() instanceof LandscapeDefinition.Mapped)) {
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
        scope.bind(
                "capacity", graph.wide(Cause.HABITAT, patch -> clock.patches().capacity()[patch]));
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
        scenario.options().perPatch().forEach(option -> {
            Set<String> chosen = new OptionNames(
                            clock.model().landscape().locator().ids())
                    .idsOf(option.chosen(), "patch", option.cost().place());
            scope.offer(
                    option.name(),
                    () -> graph.wide(
                            Cause.HABITAT,
                            patch -> chosen.contains(clock.patches().ids().get(patch)) ? 1 : 0));
        });
        scope.function("total", summing(each -> PatchSummation.total(clock, each)));
        scenario.neighbourhoods()
                .forEach((name, metres) -> scope.function(
                        name,
                        summing(PatchSummation.within(
                                clock,
                                metres,
                                Objects.requireNonNull(scenario.declared().get(name))))));
        scenario.lookups().forEach(lookup -> scope.function(lookup.name(), (key, formula) -> lookUp(lookup, key)));
        carried.bind(scope);
        return scope;
    }

    private BiFunction<Quantity, Formula, Quantity> summing(UnaryOperator<Quantity> sum) {
        return (each, formula) -> sum.apply(clock.forAllAnimals(each, formula, "a term of a sum over patches"));
    }

    private Quantity lookUp(Lookup lookup, Quantity key) {
        KeyedValues table = lookup.values();
        if (!table.differsByPatch()) {
            return graph.map(patch -> lookup.at(table.of(""), key.at(patch)), key);
        }
        return graph.wide(
                Cause.HABITAT, patch -> lookup.at(table.of(clock.patches().ids().get(patch)), key.at(patch)), key);
    }

    /** This year's capacity, from the landscape's, the scenario's formula and a multiplier. */
    public Quantity capacity(Scope scope, Quantity multiplier) {
        Quantity room = givenCapacity(scope).times(multiplier);
        return scenario.capacity().isEmpty() && multiplier.isConstant(1) ? room : inAnimals(room);
    }

    /** A capacity as the scenario's animals can fill it: rounded, unless they are continuous. */
    Quantity inAnimals(Quantity capacity) {
        return scenario.isContinuous() ? capacity : graph.call(Operation.ROUND, capacity);
    }

    /** The capacities that hold the animals, with no catastrophe: the patches' own, and then those of the ceilings. */
    List<Quantity> calmCapacities(Scope ofPatch, boolean rounded) {
        UnaryOperator<Quantity> whole = capacity -> rounded ? inAnimals(capacity) : capacity;
        Scope scope = ofPatch.copy();
        scope.bind(
                "capacity",
                graph.wide(
                        Cause.HABITAT,
                        patch -> (rounded
                                        ? clock.patches().capacity()
                                        : clock.patches().unroundedCapacity())
                                [patch]));
        scope.bind("capacity", whole.apply(givenCapacity(scope)));
        return Stream.concat(
                        Stream.of(scope.get("capacity")),
                        scenario.density().stream()
                                .filter(rule -> rule.type() == Density.Type.CEILING)
                                .flatMap(rule -> rule.capacity().stream())
                                .map(formula -> whole.apply(
                                        clock.bounded(scope, formula, Limits.CONTINUOUS_ANIMALS, "capacity"))))
                .toList();
    }

    private Quantity givenCapacity(Scope scope) {
        return scenario.capacity()
                .map(formula -> clock.bounded(scope, formula, (double) Limits.ANIMALS, "capacity"))
                .orElseGet(() -> scope.get("capacity"));
    }

    /** Adds the capacity, the animals and then the named rates. */
    public void complete(Scope scope, Quantity capacity) {
        scope.bind("capacity", capacity);
        FocalAnimal.bindTypical(scenario, scope);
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
        scope.offer("total_abundance", () -> graph.single(Cause.ANIMALS, abundance::total));
        forEachStageName((name, stages) -> scope.offer(name, () -> animals(stages)));
        scope.offer("dispersing", () -> dispersing(clock, scenario.firstDispersal()));
        Scope plain = scope.copy();
        scenario.records()
                .groups()
                .forEach(group -> scope.offerIfFree(
                        "total_" + Names.identifier(group.name()),
                        () -> PatchSummation.total(
                                clock,
                                graph.call(
                                                Operation.MIN,
                                                ActionRates.places(clock, plain, group.patches(), group.place()),
                                                graph.constant(1))
                                        .times(animals(group.stages())))));
        scenario.rates().forEach(scope::define);
    }

    /** The share that leaves each patch in a season, before any multiplier. */
    static Quantity dispersing(ReplicateClock clock, int season) {
        return clock.graph()
                .quantity(
                        true,
                        Cause.HABITAT,
                        (values, width) ->
                                System.arraycopy(clock.model().dispersing(season, clock.step()), 0, values, 0, width));
    }

    /** Gives the variable of each stage, and of each longer stage of a life table, with the stages that it sums. */
    private void forEachStageName(BiConsumer<String, boolean[]> action) {
        Stages stages = scenario.stages();
        Stream.concat(stages.names().stream(), stages.within().stream())
                .distinct()
                .forEach(stage -> {
                    String name = "abundance_" + Names.identifier(stage);
                    if (!scenario.declared().containsKey(name)) {
                        action.accept(name, stages.named(stage, scenario.place()));
                    }
                });
    }

    Quantity animals(boolean[] stages) {
        int[] chosen =
                IntStream.range(0, stages.length).filter(stage -> stages[stage]).toArray();
        return chosen.length == 1
                ? animals(chosen[0])
                : graph.wide(Cause.ANIMALS | Cause.HABITAT, patch -> abundance.in(patch, stages));
    }

    Quantity animals(int stage) {
        return graph.wide(Cause.ANIMALS | Cause.HABITAT, patch -> abundance.at(stage, patch));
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
        forEachStageName((name, stages) -> scope.offer(name, () -> PatchSummation.total(clock, animals(stages))));
        if (!scenario.declared().containsKey("occupied_patches")) {
            scope.offer(
                    "occupied_patches",
                    () -> graph.single(Cause.ANIMALS, () -> (double) IntStream.range(0, abundance.patches())
                            .filter(patch -> abundance.in(patch, scenario.counted()) >= 1)
                            .count()));
        }
        return scope;
    }
}
