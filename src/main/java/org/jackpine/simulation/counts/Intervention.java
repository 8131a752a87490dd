package org.jackpine.simulation.counts;

import java.util.Arrays;
import org.jackpine.formula.Quantity;
import org.jackpine.io.Limits;
import org.jackpine.random.Binomial;
import org.jackpine.random.ChanceRounding;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Action;
import org.jackpine.simulation.environment.ActionRates;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;

/** One harvest, introduction or translocation. It sees the animals as the action before it left them. */
final class Intervention {
    private final ReplicateClock clock;
    private final Action action;

    private final Quantity applies;
    private final ActionRates rates;
    private final Quantity survival;
    private final Quantity[] amounts;
    private final long[] animals;
    private final long[] moving;
    private final ChanceRounding rounding = new ChanceRounding();

    Intervention(ReplicateClock clock, ActionRates rates) {
        this.clock = clock;
        this.action = rates.action();

        this.applies = rates.applies();
        this.rates = rates;
        this.survival = rates.survival();
        this.amounts = rates.amounts().toArray(Quantity[]::new);
        this.animals = new long[clock.scenario().stages().count()];
        this.moving = animals.clone();
    }

    Action action() {
        return action;
    }

    void act(Action.Timing timing, StageCounts counts, RandomStream random, Ledger ledger) {
        Destinations release = rates.prepare(clock, timing).orElse(null);
        if (release == null) {
            return;
        }
        Arrays.fill(moving, 0);
        rounding.restart();
        boolean adds = action.kind() == Action.Kind.INTRODUCE;
        for (int patch = 0; patch < counts.patches(); patch++) {
            if (applies.at(patch) == 0) {
                continue;
            }
            choose(counts, patch, adds, random);
            for (int stage = 0; stage < animals.length; stage++) {
                counts.of(stage)[patch] += adds ? animals[stage] : -animals[stage];
                if (counts.of(stage)[patch] > Limits.ANIMALS) {
                    throw clock.tooMany(patch);
                }
                ledger.add(adds ? Flow.ADDED : Flow.REMOVED, counts.isCounted(stage) ? (double) animals[stage] : 0);
                rates.noteTaken(patch, (double) animals[stage]);
                moving[stage] += Binomial.sample(random, animals[stage], survival.at(patch));
            }
        }
        if (release.size() > 0) {
            for (int stage = 0; stage < moving.length; stage++) {
                release.deal(random, moving[stage], counts.of(stage));
                ledger.add(Flow.ADDED, counts.isCounted(stage) ? (double) moving[stage] : 0);
            }
        }
    }

    private void choose(StageCounts counts, int patch, boolean adds, RandomStream random) {
        if (!adds && action.amount() instanceof Action.Pooled pooled) {
            long number = rounding.round(rates.pooled(patch), random);
            long present = (long) counts.in(patch, pooled.stages());
            counts.pick(random, patch, pooled.stages(), present, Math.min(number, present), animals);
            return;
        }
        for (int stage = 0; stage < animals.length; stage++) {
            long here = counts.of(stage)[patch];
            if (action.takesShares()) {
                double share = amounts[stage].at(patch);
                animals[stage] =
                        action.exact() ? Math.round(share * (double) here) : Binomial.sample(random, here, share);
            } else {
                animals[stage] =
                        Math.min(rounding.round(rates.number(stage, patch), random), adds ? Long.MAX_VALUE : here);
            }
        }
    }
}
