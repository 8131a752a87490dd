package org.jackpine.simulation.continuous;

import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.steps.CatastrophesByStage;

/** Catastrophes among real numbers of animals, of which exactly the spared share lives. */
final class ContinuousCatastrophes extends CatastrophesByStage {
    private final StageAmounts amounts;

    ContinuousCatastrophes(ReplicateClock clock, StageAmounts amounts, Environment environment, Recorder recorder) {
        super(clock, amounts, environment, recorder);
        this.amounts = amounts;
    }

    @Override
    protected double multiply(int stage, int patch, double multiplier) {
        double change = amounts.of(stage)[patch] * (multiplier - 1);
        amounts.of(stage)[patch] *= multiplier;
        return change;
    }
}
