package org.jackpine.simulation.continuous;

import java.util.Arrays;
import org.jackpine.random.Destinations;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;

/** Harvests, introductions and translocations of real numbers of animals. Nothing is rounded. */
final class ContinuousActions {
    private final StageAmounts amounts;
    private final Ledger ledger;
    private final double[] moving;

    ContinuousActions(StageAmounts amounts, Ledger ledger) {
        this.amounts = amounts;
        this.ledger = ledger;
        this.moving = new double[amounts.stages()];
    }

    void act(ActionRates rates, Destinations release) {
        boolean adds = rates.action().kind() == Action.Kind.INTRODUCE;
        Arrays.fill(moving, 0);
        for (int patch = 0; patch < amounts.patches(); patch++) {
            double pool =
                    rates.action().amount() instanceof Action.Pooled pooled ? amounts.in(patch, pooled.stages()) : 0;
            for (int stage = 0; rates.applies().at(patch) != 0 && stage < moving.length; stage++) {
                double wanted = wanted(rates, patch, stage, pool, adds);
                double animals = adds ? wanted : Math.min(wanted, amounts.of(stage)[patch]);
                amounts.of(stage)[patch] += adds ? animals : -animals;
                ledger.add(adds ? Flow.ADDED : Flow.REMOVED, amounts.isCounted(stage) ? animals : 0);
                rates.noteTaken(patch, animals);
                moving[stage] += animals * rates.survival().at(patch);
            }
        }
        for (int stage = 0; release.size() > 0 && stage < moving.length; stage++) {
            release.share(moving[stage], amounts.of(stage));
            ledger.add(Flow.ADDED, amounts.isCounted(stage) ? moving[stage] : 0);
        }
    }

    private double wanted(ActionRates rates, int patch, int stage, double pool, boolean adds) {
        double here = amounts.of(stage)[patch];
        if (!adds && rates.action().amount() instanceof Action.Pooled pooled) {
            return pooled.stages()[stage] && pool > 0 ? here / pool * rates.pooled(patch) : 0;
        }
        return rates.action().takesShares() ? rates.amounts().get(stage).at(patch) * here : rates.number(stage, patch);
    }
}
