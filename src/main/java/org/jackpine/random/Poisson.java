package org.jackpine.random;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exact Poisson draws for any mean up to 10^12, with no set-up for a new mean. A sum of Poissons is Poisson, so a
 * small mean is split into a whole part and a number of 64ths, each drawn from a shared table, and a remainder that
 * nearly always gives 0. Large means use Hörmann's (1993) transformed rejection, PTRS.
 */
public final class Poisson {
    private static final int TABULATED_MEANS = 512;
    private static final int STEPS = 64;
    /** A table leaves out values less likely than this, which is below what a random word can resolve. */
    private static final double NEGLIGIBLE = 0x1p-70;

    /** Filled on first use. Threads may race to fill a slot; they build equal, immutable tables. */
    private static final @Nullable Tabulated[] TABLES = new Tabulated[TABULATED_MEANS + STEPS];

    private record Tabulated(int lowest, AliasTable table) {}

    private Poisson() {}

    public static long sample(RandomStream random, double mean) {
        if (mean >= TABULATED_MEANS) {
            return byRejection(random, mean);
        }
        int steps = (int) (mean * STEPS);
        double rest = mean - steps * (1.0 / STEPS);
        int count = fromTable(random, STEPS + steps / STEPS) + fromTable(random, steps % STEPS);
        double u = random.uniform();
        return u < 1 - rest ? count : (long) count + byInversion(u, rest);
    }

    private static int fromTable(RandomStream random, int index) {
        Tabulated tabulated = TABLES[index];
        if (tabulated == null) {
            tabulated = tabulate(index);
        }
        return tabulated.lowest + tabulated.table.sample(random);
    }

    private static Tabulated tabulate(int index) {
        double mean = index < STEPS ? (double) index / STEPS : index - STEPS;
        double[] chances = new double[2 * TABULATED_MEANS];
        int low = (int) mean;
        int high = low;
        chances[low] = 1;
        for (; low > 0 && chances[low] > NEGLIGIBLE; low--) {
            chances[low - 1] = chances[low] * low / mean;
        }
        for (; chances[high] > NEGLIGIBLE; high++) {
            chances[high + 1] = chances[high] * mean / (high + 1);
        }
        Tabulated tabulated = new Tabulated(low, new AliasTable(Arrays.copyOfRange(chances, low, high + 1)));
        TABLES[index] = tabulated;
        return tabulated;
    }

    private static int byInversion(double u, double mean) {
        double chance = Math.exp(-mean);
        int k = 0;
        for (double left = u; left >= chance && chance > NEGLIGIBLE; chance *= mean / k) {
            left -= chance;
            k++;
        }
        return k;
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
