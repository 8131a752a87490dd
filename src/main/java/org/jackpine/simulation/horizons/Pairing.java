package org.jackpine.simulation.horizons;

import org.jackpine.scenario.Scenario;

/** Which of each replicate's own totals are kept, to be set beside those of another scenario. */
public enum Pairing {
    NONE,
    AT_HORIZONS,
    EVERY_YEAR;

    public KeptTotals atHorizons(Scenario scenario) {
        return this == NONE ? KeptTotals.NONE : KeptTotals.atHorizons(scenario);
    }

    public KeptTotals yearly(Scenario scenario) {
        return this == EVERY_YEAR ? KeptTotals.yearly(scenario.schedule()) : KeptTotals.NONE;
    }
}
