package org.jackpine.random;

import org.jspecify.annotations.Nullable;

/**
 * Exact Poisson draws for any mean up to 10^12, with no set-up for a new mean. A sum of Poissons is Poisson, so a
 * small mean is split into a whole part and a number of 64ths, each drawn from a shared table, and a remainder that
 * nearly always gives 0. Large means use Hörmann's (1993) transformed rejection, PTRS.
 */
public final class Poisson {
    private static final int TABULATED_MEANS = 512;
    private static final int STEP_BITS = 6;
    private static final int STEPS = 1 << STEP_BITS;

    /** Filled on first use. Threads may race to fill a slot; they build equal, immutable tables. */
    private static final @Nullable AliasTable[] TABLES = new AliasTable[TABULATED_MEANS + STEPS];

    private Poisson() {}

    /** Draws for each of the first means, and gives the sum. The remainders lie end to end on one Poisson process. */
    public static long sampleEach(RandomStream random, double[] means, int count, long[] into) {
        long sum = 0;
        double clock = random.exponential();
        for (int i = 0; i < count; i++) {
            double mean = means[i];
            long drawn = 0;
            if (mean >= TABULATED_MEANS) {
                drawn = byRejection(random, mean);
            } else if (mean > 0) {
                int steps = (int) (mean * STEPS);
                drawn = (long) fromTable(random, STEPS + (steps >> STEP_BITS)) + fromTable(random, steps & (STEPS - 1));
                for (clock -= mean - steps * (1.0 / STEPS); clock < 0; clock += random.exponential()) {
                    drawn++;
                }
            }
            into[i] = drawn;
            sum += drawn;
        }
        return sum;
    }

    private static int fromTable(RandomStream random, int index) {
        AliasTable table = TABLES[index];
        return (table == null ? tabulate(index) : table).sample(random);
    }

    private static AliasTable tabulate(int index) {
        double mean = index < STEPS ? (double) index / STEPS : index - STEPS;
        AliasTable table = AliasTable.ofPeak((int) mean, 2 * TABULATED_MEANS, k -> mean / (k + 1));
        TABLES[index] = table;
        return table;
    }

    private static long byRejection(RandomStream random, double mean) {
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        double squeeze = 0.9277 - 3.6224 / (b - 2);
        while (true) {
            double u = random.uniform() - 0.5;
            double v = random.uniform();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            if (edge >= 0.07 && v <= squeeze) {
                return (long) k;
            }
            if (k >= 0
                    && (edge >= 0.013 || v <= edge)
                    && Math.log(v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b))
                            <= SaddlePoint.logPoisson(k, mean)) {
                return (long) k;
            }
        }
    }
}
