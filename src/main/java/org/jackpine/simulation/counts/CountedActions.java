package org.jackpine.simulation.counts;

import org.jackpine.io.Limits;
import org.jackpine.random.Binomial;
import org.jackpine.random.ChanceRounding;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.steps.ActionsByStage;

/** The draws of actions on whole numbers of animals. */
final class CountedActions extends ActionsByStage {
    private final ReplicateClock clock;
    private final StageCounts counts;
    private final RandomStream random;
    private final long[] picked;
    private final ChanceRounding rounding = new ChanceRounding();

    CountedActions(ReplicateClock clock, StageCounts counts, Environment environment, Recorder recorder) {
        super(clock, counts, environment, recorder);
        this.clock = clock;
        this.counts = counts;
        this.random = clock.demographicChance();
        this.picked = new long[counts.stages()];
    }

    @Override
    protected void carryOut(ActionRates rates, Destinations targets) {
        rounding.restart();
        super.carryOut(rates, targets);
    }

    @Override
    protected void choose(ActionRates rates, int patch, boolean adds, double[] animals) {
        if (!adds && rates.action().amount() instanceof Action.Pooled pooled) {
            long number = rounding.round(rates.pooled(patch), random);
            long present = (long) counts.in(patch, pooled.stages());
            counts.pick(random, patch, pooled.stages(), present, Math.min(number, present), picked);
        } else {
            for (int stage = 0; stage < picked.length; stage++) {
                picked[stage] = ofStage(rates, stage, patch, adds);
            }
        }
        for (int stage = 0; stage < picked.length; stage++) {
            animals[stage] = (double) picked[stage];
        }
    }

    private long ofStage(ActionRates rates, int stage, int patch, boolean adds) {
        long here = counts.of(stage)[patch];
        if (!rates.action().takesShares()) {
            return Math.min(rounding.round(rates.number(stage, patch), random), adds ? Long.MAX_VALUE : here);
        }
        double share = rates.amounts().get(stage).at(patch);
        return rates.action().exact() ? Math.round(share * (double) here) : Binomial.sample(random, here, share);
    }

    @Override
    protected void change(int stage, int patch, double animals) {
        counts.of(stage)[patch] += (long) animals;
        if (counts.of(stage)[patch] > Limits.ANIMALS) {
            throw clock.tooMany(patch);
        }
    }

    @Override
    protected double survivors(double animals, double survival) {
        return (double) Binomial.sample(random, (long) animals, survival);
    }

    @Override
    protected void deliver(int stage, double animals, Destinations targets) {
        targets.deal(random, (long) animals, counts.of(stage));
    }
}
