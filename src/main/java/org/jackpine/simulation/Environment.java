package org.jackpine.simulation;

import java.util.ArrayList;
import java.util.List;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.Catastrophe;
import org.jackpine.scenario.Density;
import org.jackpine.scenario.Dispersal;
import org.jackpine.scenario.Driver;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.Vitals;

/** One worker's formulas: everything that bears on the year's rates, in the order in which it applies. */
final class Environment {
    private final Moment moment;
    private final Variables variables;
    private final Drivers drivers;
    private final Scope scope;
    private final Matrices mean;
    private final List<Hazard> hazards = new ArrayList<>();
    private final Cell capacity;
    private final Catastrophes catastrophes;
    private final Matrices rates;

    Environment(Moment moment, Census census) {
        this.moment = moment;
        this.variables = new Variables(moment, census);
        Drivers draws = new Drivers(moment);
        this.drivers = draws;
        Scenario scenario = moment.scenario();
        Scope fixed = variables.fixed();
        this.scope = fixed.copy();
        for (Driver driver : scenario.drivers()) {
            scope.offer(driver.name(), () -> draws.drawn(driver));
        }
        for (Catastrophe catastrophe : scenario.catastrophes()) {
            hazards.add(new Hazard(moment, catastrophe, scope));
        }
        Cell damage = moment.sheet().constant(1);
        for (Hazard hazard : hazards) {
            damage = damage.times(hazard.fading(scope, hazard.catastrophe().capacity()));
        }
        Cell room = variables.capacity(scope, damage);
        this.capacity = room;
        variables.complete(scope, capacity);
        this.catastrophes = new Catastrophes(moment, hazards, scope);
        this.mean = new DriverAverage(moment, variables, calm -> room, List.of(), true).matrices();
        this.rates = finalRates();
    }

    private Matrices finalRates() {
        Vitals vitals = moment.scenario().vitals();
        Matrices matrices = Matrices.compile(scope, vitals);
        Crowding crowding = new Crowding(moment, meanRates());
        for (Density rule : vitals.density()) {
            matrices = crowding.apply(matrices, rule, scope, variables.animals(rule.stages()));
        }
        for (Hazard hazard : hazards) {
            matrices = matrices.times(
                    (to, from) -> hazard.fading(scope, hazard.catastrophe().fecundity()[to][from]),
                    (to, from) -> hazard.fading(scope, hazard.catastrophe().survival()[to][from]));
        }
        Matrices varied = new Matrices(
                Scatter.apply(moment, scope, matrices.fecundity(), vitals.fecundityVariation(), false),
                Scatter.apply(moment, scope, matrices.survival(), vitals.survivalVariation(), true));
        return vitals.sexes()
                .map(sexes -> Mates.limit(moment, scope, variables, sexes, varied))
                .orElse(varied);
    }

    Scope scope() {
        return scope;
    }

    Cell capacity() {
        return capacity;
    }

    Catastrophes catastrophes() {
        return catastrophes;
    }

    Matrices rates() {
        return rates;
    }

    /** The rates averaged over the drivers, with no catastrophe and before any density rule. */
    Matrices meanRates() {
        return mean;
    }

    /** The scope of formulas about all the patches together. */
    Scope wholePopulation() {
        return variables.wholePopulation(scope);
    }

    /** Each patch's weight as a target of dispersal that applies in total. One with no capacity this year has none. */
    Cell attraction(Dispersal dispersal) {
        Cell given = moment.bounded(scope, dispersal.attraction(), Double.MAX_VALUE, "attraction");
        return moment.sheet()
                .wide(Moment.HABITAT, patch -> capacity.at(patch) > 0 ? given.at(patch) : 0, capacity, given);
    }

    void drawDrivers() {
        drivers.draw();
    }
}
