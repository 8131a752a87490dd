package org.jackpine.simulation.continuous;

import org.jackpine.random.Destinations;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Recorder;
import org.jackpine.simulation.steps.ActionsByStage;

/** Actions on real numbers of animals. Nothing is drawn or rounded. */
final class ContinuousActions extends ActionsByStage {
    private final StageAmounts amounts;

    ContinuousActions(ReplicateClock clock, StageAmounts amounts, Environment environment, Recorder recorder) {
        super(clock, amounts, environment, recorder);
        this.amounts = amounts;
    }

    @Override
    protected void choose(ActionRates rates, int patch, boolean adds, double[] animals) {
        double pool = rates.action().amount() instanceof Action.Pooled pooled ? amounts.in(patch, pooled.stages()) : 0;
        for (int stage = 0; stage < animals.length; stage++) {
            double wanted = wanted(rates, patch, stage, pool, adds);
            animals[stage] = adds ? wanted : Math.min(wanted, amounts.of(stage)[patch]);
        }
    }

    private double wanted(ActionRates rates, int patch, int stage, double pool, boolean adds) {
        double here = amounts.of(stage)[patch];
        if (!adds && rates.action().amount() instanceof Action.Pooled pooled) {
            return pooled.stages()[stage] && pool > 0 ? here / pool * rates.pooled(patch) : 0;
        }
        return rates.action().takesShares() ? rates.amounts().get(stage).at(patch) * here : rates.number(stage, patch);
    }

    @Override
    protected void change(int stage, int patch, double animals) {
        amounts.of(stage)[patch] += animals;
    }

    @Override
    protected double survivors(double animals, double survival) {
        return animals * survival;
    }

    @Override
    protected void deliver(int stage, double animals, Destinations targets) {
        targets.share(animals, amounts.of(stage));
    }
}
