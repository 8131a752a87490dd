package org.jackpine.simulation.counts;

import org.jackpine.io.Limits;
import org.jackpine.random.Binomial;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.CatastropheDraws;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.Ledger;

/** Removes the animals that the year's catastrophes kill. Each catastrophe sees what the last one left. */
final class CatastropheDeaths {
    private final ReplicateClock clock;
    private final CatastropheDraws draws;

    CatastropheDeaths(ReplicateClock clock, CatastropheDraws draws) {
        this.clock = clock;
        this.draws = draws;
    }

    /** Gives the number of counted animals that multipliers above 1 added. */
    long strike(int season, StageCounts counts, RandomStream random, Ledger ledger) {
        long gained = 0;
        for (int which = 0; which < draws.count(); which++) {
            if (draws.season(which) != season) {
                continue;
            }
            draws.draw(which);
            for (int patch = 0; patch < counts.patches(); patch++) {
                for (int stage = 0; draws.struck(which, patch) && stage < counts.stages(); stage++) {
                    long before = counts.of(stage)[patch];
                    double multiplier = draws.spared(which, stage, patch);
                    long after = before * (long) multiplier + Binomial.sample(random, before, multiplier % 1);
                    if (after > Limits.ANIMALS) {
                        throw clock.tooMany(patch);
                    }
                    counts.of(stage)[patch] = after;
                    ledger.add(
                            Flow.DEATHS_IN_CATASTROPHES,
                            counts.isCounted(stage) ? (double) Math.max(0, before - after) : 0);
                    gained += counts.isCounted(stage) ? Math.max(0, after - before) : 0;
                }
            }
            clock.animalsChanged();
        }
        return gained;
    }
}
