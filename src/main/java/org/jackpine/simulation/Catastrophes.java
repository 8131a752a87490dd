package org.jackpine.simulation;

import java.util.List;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Scope;
import org.jackpine.io.Limits;
import org.jackpine.random.Binomial;
import org.jackpine.random.RandomStream;

/** Draws the year's catastrophes and removes the animals that they kill. */
final class Catastrophes {
    private static final double LARGEST_MULTIPLIER = 1000;

    private final Moment moment;
    private final List<Hazard> hazards;
    private final Cell[] probabilities;
    private final Cell[][] spared;

    Catastrophes(Moment moment, List<Hazard> hazards, Scope scope) {
        this.moment = moment;
        this.hazards = hazards;
        this.probabilities = hazards.stream()
                .map(hazard -> moment.bounded(scope, hazard.catastrophe().probability(), 1, "the probability"))
                .toArray(Cell[]::new);
        this.spared = hazards.stream()
                .map(hazard -> hazard.catastrophe().abundance().stream()
                        .map(share -> moment.bounded(
                                scope, share, LARGEST_MULTIPLIER, "a catastrophe's multiplier of abundance"))
                        .toArray(Cell[]::new))
                .toArray(Cell[][]::new);
    }

    void begin() {
        hazards.forEach(Hazard::begin);
    }

    /** Gives the number of counted animals that multipliers above 1 added. */
    long strike(Census census, RandomStream random, Ledger ledger) {
        for (int i = 0; i < probabilities.length; i++) {
            hazards.get(i).age();
        }
        long gained = 0;
        for (int i = 0; i < probabilities.length; i++) {
            moment.sheet().changed(Moment.HAZARD);
            hazards.get(i).draw(probabilities[i]);
            moment.sheet().changed(Moment.HAZARD);
            for (Cell share : spared[i]) {
                share.values();
            }
            for (int patch = 0; patch < census.patches(); patch++) {
                for (int stage = 0; hazards.get(i).struck(patch) && stage < census.stages(); stage++) {
                    long before = census.of(stage)[patch];
                    double multiplier = spared[i][stage].at(patch);
                    long after = before * (long) multiplier + Binomial.sample(random, before, multiplier % 1);
                    if (after > Limits.ANIMALS) {
                        throw Demography.tooMany(moment, patch);
                    }
                    census.of(stage)[patch] = after;
                    ledger.add(Flow.DEATHS_IN_CATASTROPHES, census.counts(stage) ? Math.max(0, before - after) : 0);
                    gained += census.counts(stage) ? Math.max(0, after - before) : 0;
                }
            }
            moment.sheet().changed(Moment.ANIMALS);
        }
        ledger.add(Flow.ADDED, gained);
        return gained;
    }
}
