package org.jackpine.simulation;

import java.util.List;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Scope;
import org.jackpine.random.Binomial;
import org.jackpine.random.RandomStream;

/** Draws the year's catastrophes and removes the animals that they kill. */
final class Catastrophes {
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
                        .map(share -> moment.bounded(scope, share, 1, "the share that lives through a catastrophe"))
                        .toArray(Cell[]::new))
                .toArray(Cell[][]::new);
    }

    void begin() {
        hazards.forEach(Hazard::begin);
    }

    /** Gives the number of counted animals killed. */
    long strike(Census census, RandomStream random) {
        for (int i = 0; i < probabilities.length; i++) {
            hazards.get(i).age();
        }
        long killed = 0;
        for (int i = 0; i < probabilities.length; i++) {
            moment.sheet().changed(Moment.HAZARD);
            hazards.get(i).draw(probabilities[i]);
            moment.sheet().changed(Moment.HAZARD);
            for (Cell share : spared[i]) {
                share.values();
            }
            for (int patch = 0; patch < census.patches(); patch++) {
                for (int stage = 0; hazards.get(i).struck(patch) && stage < census.stages(); stage++) {
                    long dead = Binomial.sample(random, census.of(stage)[patch], 1 - spared[i][stage].at(patch));
                    census.of(stage)[patch] -= dead;
                    killed += census.counts(stage) ? dead : 0;
                }
            }
            moment.sheet().changed(Moment.ANIMALS);
        }
        return killed;
    }
}
