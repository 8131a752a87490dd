package org.jackpine.simulation.counts;

import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.random.Binomial;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.lifecycle.Litters;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.RateLimits;
import org.jackpine.simulation.environment.RateLine;
import org.jackpine.simulation.model.ReplicateClock;

/** Births in litters. A stage's mean young over the mean litter is the share of it that has one; past 1, each has a second. */
final class LitterBirths {
    private final ReplicateClock clock;
    private final RateLine[] young;
    private final RateLimits limits;
    private final Destinations sizes;
    private final double mean;
    private final boolean exact;
    private final long[] bySize;
    private final double[] shares;

    LitterBirths(ReplicateClock clock, Matrices rates, Litters litters, RateLimits limits) {
        this.clock = clock;
        this.young = RateLine.columns(rates.fecundity());
        this.limits = limits;
        this.sizes =
                new Destinations(IntStream.range(0, litters.chances().length).toArray(), litters.chances());
        this.mean = litters.mean();
        this.exact = litters.exact();
        this.bySize = new long[litters.chances().length];
        this.shares = new double[rates.size()];
    }

    /** Gives the number of young that entered the counted stages. */
    long bear(StageCounts counts, long[][] next, RandomStream random) {
        long entered = 0;
        for (int from = 0; from < young.length; from++) {
            int[] stages = young[from].stages();
            for (int patch = 0; stages.length > 0 && patch < counts.patches(); patch++) {
                long parents = counts.of(from)[patch];
                double sum = 0;
                for (int i = 0; i < stages.length; i++) {
                    shares[i] = limits.fecundity(
                            young[from].rates()[i].at(patch), (double) parents, patch, stages[i], from);
                    sum += shares[i];
                }
                if (sum * (double) parents > Limits.ANIMALS) {
                    throw clock.tooMany(patch);
                }
                long left = born(
                        exact
                                ? (long) ((double) parents * sum / mean + random.uniform())
                                : parents * (long) (sum / mean) + Binomial.sample(random, parents, sum / mean % 1),
                        random);
                for (int i = 0; left > 0 && i < stages.length; i++) {
                    long entering = i == stages.length - 1 || shares[i] >= sum * (1 - 1e-14)
                            ? left
                            : Binomial.sample(random, left, shares[i] / sum);
                    next[stages[i]][patch] += entering;
                    entered += counts.isCounted(stages[i]) ? entering : 0;
                    left -= entering;
                    sum -= shares[i];
                }
            }
        }
        return entered;
    }

    private long born(long litters, RandomStream random) {
        if (litters == 0) {
            return 0;
        }
        sizes.deal(random, litters, bySize);
        long all = 0;
        for (int i = 0; i < sizes.size(); i++) {
            all += sizes.place(i) * bySize[sizes.place(i)];
            bySize[sizes.place(i)] = 0;
        }
        return all;
    }
}
