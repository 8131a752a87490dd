package org.jackpine.simulation.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.random.Binomial;
import org.jackpine.random.Poisson;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.population.Season;
import org.jackpine.simulation.environment.Matrices;
import org.jackpine.simulation.environment.RateLimits;
import org.jackpine.simulation.environment.RateLine;
import org.jackpine.simulation.model.ReplicateClock;
import org.jspecify.annotations.Nullable;

/** Births and survival, both from the last census's animals. Rates outside their range are cut to it. */
final class Demography {
    /** Stages with the same transitions, whose animals need only one draw between them. */
    private record Pool(int first, boolean[] members, RateLine transitions) {}

    private final ReplicateClock clock;
    private final RateLine[] parents;
    private final Pool[] pools;
    private final double[] means;
    private final long[] pooled;
    private final RateLimits limits;
    private final @Nullable LitterBirths litters;

    Demography(ReplicateClock clock, Matrices rates, Season season, RateLimits limits) {
        this.clock = clock;
        this.limits = limits;
        this.litters = season.vitals()
                .litters()
                .map(sizes -> new LitterBirths(clock, rates, sizes, limits))
                .orElse(null);
        int size = rates.size();
        this.parents = IntStream.range(0, size)
                .mapToObj(to -> RateLine.of(size, from -> rates.fecundity()[to][from]))
                .toArray(RateLine[]::new);
        Map<Object, List<Integer>> alike = new LinkedHashMap<>();
        for (int stage = 0; stage < size; stage++) {
            int from = stage;
            alike.computeIfAbsent(
                            List.of(
                                    clock.scenario().counted()[from],
                                    Arrays.stream(rates.survival())
                                            .map(row -> row[from])
                                            .toList()),
                            key -> new ArrayList<>())
                    .add(from);
        }
        this.pools = alike.values().stream()
                .map(members -> new Pool(
                        members.get(0),
                        flags(size, members),
                        RateLine.of(size, to -> rates.survival()[to][members.get(0)])))
                .toArray(Pool[]::new);
        this.means = new double[clock.model().landscape().mostPatches()];
        this.pooled = new long[means.length];
    }

    private static boolean[] flags(int size, List<Integer> members) {
        boolean[] flags = new boolean[size];
        members.forEach(stage -> flags[stage] = true);
        return flags;
    }

    /** Gives the number of animals that entered the counted stages. */
    long breedAndSurvive(StageCounts counts, RandomStream random) {
        long[][] next = counts.blank(counts.patches());
        long entered = litters == null ? 0 : litters.bear(counts, next, random);
        for (int to = 0; litters == null && to < parents.length; to++) {
            long born = parents[to].stages().length == 0 ? 0 : breed(counts, to, next[to], random);
            entered += counts.isCounted(to) ? born : 0;
        }
        for (Pool pool : pools) {
            counts.totals(pool.members, pooled);
            long counted = pool.transitions.stages().length == 1
                    ? survive(counts, pool, next[pool.transitions.stages()[0]], random)
                    : branch(counts, pool, next, random);
            entered += counts.isCounted(pool.first) ? 0 : counted;
        }
        counts.swap(counts.patches());
        return entered;
    }

    /** A sum of Poissons is Poisson, so one draw serves all the parents in a patch. */
    private long breed(StageCounts counts, int to, long[] young, RandomStream random) {
        int patches = counts.patches();
        RateLine line = parents[to];

        for (int i = 0; i < line.stages().length; i++) {
            double[] rates = line.rates()[i].values();
            int mask = line.rates()[i].mask();
            long[] adults = counts.of(line.stages()[i]);
            for (int patch = 0; patch < patches; patch++) {
                double sound =
                        limits.fecundity(rates[patch & mask], (double) adults[patch], patch, to, line.stages()[i]);
                means[patch] = (i == 0 ? 0 : means[patch]) + sound * (double) adults[patch];
                if (means[patch] > Limits.ANIMALS) {
                    throw clock.tooMany(patch);
                }
            }
        }
        return Poisson.sampleEach(random, means, patches, young);
    }

    private long survive(StageCounts counts, Pool pool, long[] into, RandomStream random) {
        double[] rates = pool.transitions.rates()[0].values();
        int mask = pool.transitions.rates()[0].mask();
        long all = 0;
        for (int patch = 0; patch < counts.patches(); patch++) {
            double rate = rates[patch & mask];
            long alive = Binomial.sample(random, pooled[patch], rate >= 0 && rate <= 1 ? rate : chance(pool, 0, patch));
            into[patch] += alive;
            all += alive;
        }
        return counts.isCounted(pool.transitions.stages()[0]) ? all : 0;
    }

    /** A multinomial, as a chain of binomials. Chances that sum to more than 1 are scaled down together. */
    private long branch(StageCounts counts, Pool pool, long[][] next, RandomStream random) {
        int[] targets = pool.transitions.stages();
        long counted = 0;
        for (int patch = 0; patch < counts.patches(); patch++) {
            long left = pooled[patch];
            double sum = 0;
            for (int i = 0; left > 0 && i < targets.length; i++) {
                sum += chance(pool, i, patch);
            }
            double chanceLeft = limits.divisor(sum);
            for (int i = 0; left > 0 && i < targets.length; i++) {
                double chance = chance(pool, i, patch);
                long moved = chance == 0
                        ? 0
                        : chance >= chanceLeft * (1 - 1e-14)
                                ? left
                                : Binomial.sample(random, left, chance / chanceLeft);
                next[targets[i]][patch] += moved;
                counted += counts.isCounted(targets[i]) ? moved : 0;
                left -= moved;
                chanceLeft -= chance;
            }
        }
        return counted;
    }

    private double chance(Pool pool, int fate, int patch) {
        return limits.survival(
                pool.transitions.rates()[fate].at(patch),
                (double) pooled[patch],
                patch,
                pool.transitions.stages()[fate],
                pool.first);
    }
}
