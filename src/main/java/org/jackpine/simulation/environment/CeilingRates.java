package org.jackpine.simulation.environment;

import org.jackpine.formula.Quantity;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Season;
import org.jackpine.simulation.model.ReplicateClock;

/** A ceiling's stages, where it holds, and its height in each patch. */
public record CeilingRates(boolean[] stages, Quantity where, Quantity capacity, boolean exact) {
    public static CeilingRates[] of(ReplicateClock clock, Environment environment, Season season) {
        return season.vitals().density().stream()
                .filter(rule -> rule.type() == Density.Type.CEILING)
                .map(rule -> new CeilingRates(
                        rule.stages(),
                        clock.number(environment.scope(), rule.where(), "where"),
                        environment.capacity(rule),
                        rule.exact()))
                .toArray(CeilingRates[]::new);
    }
}
