package org.jackpine.simulation.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.Group;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** One worker's formulas: everything that bears on the year's rates, in the order in which it applies. */
public final class Environment {
    private final ReplicateClock clock;
    private final PatchVariables variables;
    private final Drivers drivers;
    private final Scope scope;
    private final Matrices mean;
    private final List<CatastropheHistory> histories = new ArrayList<>();
    private final Quantity capacity;

    private final CatastropheDraws catastrophes;
    private final List<Matrices> rates = new ArrayList<>();
    private final CarriedVariables carried;
    private final FocalAnimal animal;

    public Environment(ReplicateClock clock, Abundance abundance) {
        this.clock = clock;
        this.variables = new PatchVariables(clock, abundance);
        Drivers draws = new Drivers(clock);
        this.drivers = draws;
        Scenario scenario = clock.scenario();
        Scope fixed = variables.fixed();
        this.scope = fixed.copy();
        this.animal = new FocalAnimal(clock);
        if (scenario.isIndividual()) {
            animal.bind(scope);
        }
        for (Driver driver : scenario.drivers()) {
            scope.offer(driver.name(), () -> draws.drawn(driver));
        }
        for (Catastrophe catastrophe : scenario.catastrophes()) {
            histories.add(new CatastropheHistory(clock, catastrophe, scope));
        }
        Quantity damage = clock.graph().constant(1);
        for (CatastropheHistory history : histories) {
            Formula multiplier = history.catastrophe().capacity();
            damage = damage.times(clock.forAllAnimals(history.fading(scope, multiplier), multiplier, "capacity"));
        }
        Quantity room = variables.capacity(scope, damage);
        this.capacity = room;
        variables.complete(scope, room);
        this.catastrophes = new CatastropheDraws(clock, histories, scope);
        this.mean = new DriverAverage(clock, variables, calm -> room, List.of(), true, Matrices::ofYear).matrices();
        this.carried = variables.carried();
        carried.compile(scope);
        scenario.seasons().forEach(season -> rates.add(rates(season, true)));
    }

    /** Where they are crowded, the rates feel density and the lack of mates. */
    private Matrices rates(Season season, boolean crowded) {
        VitalRates vitals = season.vitals();
        Matrices matrices = Matrices.compile(scope, vitals);
        if (crowded) {
            boolean apart = clock.scenario().seasons().size() > 1
                    && vitals.density().stream().anyMatch(Density::scalesRates);
            Crowding crowding = new Crowding(
                    clock,
                    apart
                            ? new DriverAverage(
                                            clock,
                                            variables,
                                            calm -> capacity,
                                            List.of(),
                                            true,
                                            all -> Matrices.from(season.index(), all))
                                    .matrices()
                            : mean);
            for (Density rule : vitals.density()) {
                UnaryOperator<Quantity> near = rule.withinMetres() > 0
                        ? PatchSummation.within(clock, rule.withinMetres(), rule.place())
                        : own -> own;
                matrices = crowding.apply(
                        matrices,
                        rule,
                        scope,
                        near.apply(variables.animals(rule.stages())),
                        near.apply(capacity(rule)));
            }
        }
        for (CatastropheHistory history : histories) {
            Catastrophe catastrophe = history.catastrophe();
            boolean strikesNow = clock.scenario().seasonOf(catastrophe) == season.index();
            matrices = matrices.times(
                    (to, from) -> history.fading(scope, catastrophe.fecundity()[to][from])
                            .times(history.fading(scope, vitals.throughSurvival(catastrophe, from))),
                    (to, from) -> strikesNow
                            ? history.fading(scope, catastrophe.survival()[to][from])
                            : clock.graph().constant(1));
        }
        Matrices varied = RateVariation.apply(clock, scope, matrices, vitals);

        return vitals.sexes()
                .filter(sexes -> crowded && !clock.scenario().isIndividual())
                .map(sexes -> MateLimitation.limit(clock, scope, variables, sexes, varied))
                .orElse(varied);
    }

    /** The capacity that a density rule goes by. */
    public Quantity capacity(Density rule) {
        return rule.capacity()
                .map(formula -> clock.bounded(scope, formula, Limits.CONTINUOUS_ANIMALS, "capacity"))
                .map(own -> rule.type() == Density.Type.CEILING ? variables.inAnimals(own) : own)
                .orElse(capacity);
    }

    public CarriedVariables carried() {
        return carried;
    }

    /** Not 0 in the patches of a group. */
    public Quantity members(Group group) {
        return ActionRates.places(clock, scope, group.patches(), group.place());
    }

    /** A year's rates with neither density nor the lack of mates. */
    public Matrices uncrowdedRates() {
        return Matrices.ofYear(clock.scenario().seasons().stream()
                .map(season -> rates(season, false))
                .toList());
    }

    /** The patches' capacity and any ceilings' own, with no catastrophe, as they are used or as if never rounded. */
    public List<Quantity> calmCapacities(boolean rounded) {
        return variables.calmCapacities(scope, rounded);
    }

    public FocalAnimal animal() {
        return animal;
    }

    public Scope scope() {
        return scope;
    }

    public Quantity capacity() {
        return capacity;
    }

    public CatastropheDraws catastrophes() {
        return catastrophes;
    }

    /** Sets up the clock's replicate. */
    public void begin() {
        carried.begin();
        catastrophes.begin();
    }

    public Matrices rates(int season) {
        return rates.get(season);
    }

    /** Those of every season. */
    public List<Matrices> rates() {
        return rates;
    }

    /** The rates averaged over the drivers, with no catastrophe and before any density rule. */
    public Matrices meanRates() {
        return mean;
    }

    /** The scope of formulas about all the patches together. */
    Scope wholePopulation() {
        return variables.wholePopulation(scope);
    }

    /** Each patch's weight as a target of dispersal that applies in total. One with no capacity this year has none. */
    public Quantity attraction(Dispersal dispersal) {
        Quantity given = clock.bounded(scope, dispersal.attraction(), Double.MAX_VALUE, "attraction");
        return clock.graph()
                .wide(Cause.HABITAT, patch -> capacity.at(patch) > 0 ? given.at(patch) : 0, capacity, given);
    }

    public void drawDrivers() {
        drivers.draw();
    }

    /** Draws the year's drivers and ages what is remembered, once the patches are this year's. */
    public void beginYear() {
        drivers.draw();
        catastrophes.age();
        carried.beginYear();
    }
}
