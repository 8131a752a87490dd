package org.jackpine.simulation.counts;

import org.jackpine.formula.Quantity;
import org.jackpine.random.Binomial;
import org.jackpine.random.Hypergeometric;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.environment.CeilingRates;
import org.jackpine.simulation.model.ReplicateClock;

/** Removes animals at random from each patch that is over its capacity. */
final class Ceiling {
    private final ReplicateClock clock;
    private final CeilingRates[] rules;
    private final long[] present;
    private final long[] excess;

    Ceiling(ReplicateClock clock, CeilingRates[] rules) {
        this.clock = clock;
        this.rules = rules;
        this.present = new long[clock.model().landscape().mostPatches()];
        this.excess = new long[present.length];
    }

    /** Gives the number of counted animals removed. */
    long cull(StageCounts counts, RandomStream random) {
        long lost = 0;
        for (CeilingRates rule : rules) {
            if (rules.length > 1) {
                clock.animalsChanged();
            }
            boolean[] stages = rule.stages();
            counts.totals(stages, present);
            findExcess(rule.where(), rule.capacity(), counts.patches());
            for (int patch = 0; !rule.exact() && patch < counts.patches(); patch++) {
                excess[patch] = excess[patch] == 0
                        ? 0
                        : Binomial.sample(random, present[patch], (double) excess[patch] / (double) present[patch]);
            }
            for (int stage = 0; stage < stages.length; stage++) {
                long removed = stages[stage] ? remove(counts.of(stage), counts.patches(), random) : 0;
                lost += counts.isCounted(stage) ? removed : 0;
            }
        }
        return lost;
    }

    private void findExcess(Quantity applies, Quantity capacity, int patches) {
        double[] room = capacity.values();
        double[] holds = applies.values();
        for (int patch = 0; patch < patches; patch++) {
            long over = present[patch] - (long) room[patch & capacity.mask()];
            excess[patch] = holds[patch & applies.mask()] == 0 ? 0 : over & ~(over >> 63);
        }
    }

    /** Takes one stage's share of each excess, and leaves the rest of it to the later stages. */
    private long remove(long[] animals, int patches, RandomStream random) {
        long all = 0;
        for (int patch = 0; patch < patches; patch++) {
            long others = present[patch] - animals[patch];
            long removed =
                    others == 0 ? excess[patch] : Hypergeometric.sample(random, animals[patch], others, excess[patch]);
            present[patch] = others;
            excess[patch] -= removed;
            animals[patch] -= removed;
            all += removed;
        }
        return all;
    }
}
