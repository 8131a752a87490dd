package org.jackpine.simulation.steps;

import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;
import org.jackpine.simulation.record.Recorder;

/** Catastrophes among animals that are held as a number for each stage and patch. */
public abstract class CatastrophesByStage extends Catastrophes {
    private final Abundance abundance;

    protected CatastrophesByStage(
            ReplicateClock clock, Abundance abundance, Environment environment, Recorder recorder) {
        super(clock, environment, recorder);
        this.abundance = abundance;
    }

    @Override
    protected final double takeToll(int which, Ledger ledger) {
        double gained = 0;
        for (int patch = 0; patch < abundance.patches(); patch++) {
            for (int stage = 0; draws.struck(which, patch) && stage < abundance.stages(); stage++) {
                double change = multiply(stage, patch, draws.spared(which, stage, patch));
                if (abundance.isCounted(stage)) {
                    ledger.add(Flow.DEATHS_IN_CATASTROPHES, Math.max(0, -change));
                    gained += Math.max(0, change);
                }
            }
        }
        return gained;
    }

    /** Gives the change in the animals. */
    protected abstract double multiply(int stage, int patch, double multiplier);
}
