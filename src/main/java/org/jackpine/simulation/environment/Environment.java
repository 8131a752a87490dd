package org.jackpine.simulation.environment;

import java.util.ArrayList;
import java.util.List;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Catastrophe;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Dispersal;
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
    private final Matrices rates;

    public Environment(ReplicateClock clock, Abundance abundance) {
        this.clock = clock;
        this.variables = new PatchVariables(clock, abundance);
        Drivers draws = new Drivers(clock);
        this.drivers = draws;
        Scenario scenario = clock.scenario();
        Scope fixed = variables.fixed();
        this.scope = fixed.copy();
        for (Driver driver : scenario.drivers()) {
            scope.offer(driver.name(), () -> draws.drawn(driver));
        }
        for (Catastrophe catastrophe : scenario.catastrophes()) {
            histories.add(new CatastropheHistory(clock, catastrophe, scope));
        }
        Quantity damage = clock.graph().constant(1);
        for (CatastropheHistory history : histories) {
            damage = damage.times(history.fading(scope, history.catastrophe().capacity()));
        }
        Quantity room = variables.capacity(scope, damage);
        this.capacity = room;
        variables.complete(scope, capacity);
        this.catastrophes = new CatastropheDraws(clock, histories, scope);
        this.mean = new DriverAverage(clock, variables, calm -> room, List.of(), true).matrices();
        this.rates = finalRates();
    }

    private Matrices finalRates() {
        VitalRates vitals = clock.scenario().vitals();
        Matrices matrices = Matrices.compile(scope, vitals);
        Crowding crowding = new Crowding(clock, meanRates());
        for (Density rule : vitals.density()) {
            matrices = crowding.apply(matrices, rule, scope, variables.animals(rule.stages()));
        }
        for (CatastropheHistory history : histories) {
            matrices = matrices.times(
                    (to, from) -> history.fading(scope, history.catastrophe().fecundity()[to][from]),
                    (to, from) -> history.fading(scope, history.catastrophe().survival()[to][from]));
        }
        Matrices varied = new Matrices(
                RateVariation.apply(clock, scope, matrices.fecundity(), vitals.fecundityVariation(), false),
                RateVariation.apply(clock, scope, matrices.survival(), vitals.survivalVariation(), true));
        return vitals.sexes()
                .map(sexes -> MateLimitation.limit(clock, scope, variables, sexes, varied))
                .orElse(varied);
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
        catastrophes.begin();
    }

    public Matrices rates() {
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
}
