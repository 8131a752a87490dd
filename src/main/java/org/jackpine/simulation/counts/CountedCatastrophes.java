package org.jackpine.simulation.counts;

import org.jackpine.io.Limits;
import org.jackpine.random.Binomial;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.steps.CatastrophesByStage;

/** The draws of catastrophes among whole numbers of animals. */
final class CountedCatastrophes extends CatastrophesByStage {
    private final ReplicateClock clock;
    private final StageCounts counts;

    CountedCatastrophes(ReplicateClock clock, StageCounts counts, Environment environment, Recorder recorder) {
        super(clock, counts, environment, recorder);
        this.clock = clock;
        this.counts = counts;
    }

    @Override
    protected double multiply(int stage, int patch, double multiplier) {
        long before = counts.of(stage)[patch];
        long after = before * (long) multiplier + Binomial.sample(clock.demographicChance(), before, multiplier % 1);
        if (after > Limits.ANIMALS) {
            throw clock.tooMany(patch);
        }
        counts.of(stage)[patch] = after;
        return (double) (after - before);
    }
}
