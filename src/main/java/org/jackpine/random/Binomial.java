package org.jackpine.random;

/**
 * Exact binomial draws for up to 10^12 trials, with no set-up for new parameters. Few trials are settled by counting
 * bits; many by waiting times when successes are rare, and otherwise by Hörmann's (1993) transformed rejection, BTRS.
 */
public final class Binomial {
    private static final int MOST_COUNTED = 1024;
    /** BTRS is valid from this mean. */
    private static final int LEAST_REJECTED_MEAN = 10;

    private Binomial() {}

    public static long sample(RandomStream random, long trials, double chance) {
        if (chance >= 1) {
            return trials;
        }
        if (trials <= MOST_COUNTED) {
            return byBits(random, (int) trials, chance);
        }
        return chance > 0.5 ? trials - many(random, trials, 1 - chance) : many(random, trials, chance);
    }

    /**
     * Each trial compares a uniform number with the chance, one binary digit at a time. At each digit half of the
     * undecided trials, by chance, differ from it: they succeed if the digit is 1 and fail if it is 0.
     */
    private static int byBits(RandomStream random, int trials, double chance) {
        long digits = (long) (chance * 0x1p63) << 1;
        int successes = 0;
        int undecided = trials;
        for (; undecided >= Long.SIZE; digits <<= 1) {
            int decided = heads(random, undecided);
            successes += decided & (int) (digits >> 63);
            undecided -= decided;
        }
        for (; undecided > 0; digits <<= 1) {
            int decided = Long.bitCount(random.next() >>> -undecided);
            successes += decided & (int) (digits >> 63);
            undecided -= decided;
        }
        return successes;
    }

    /** The heads in so many fair tosses. */
    static int heads(RandomStream random, int tosses) {
        int heads = Long.bitCount(random.next() & ((1L << tosses) - 1));
        for (int words = tosses >> 6; words > 0; words--) {
            heads += Long.bitCount(random.next());
        }
        return heads;
    }

    private static long many(RandomStream random, long trials, double chance) {
        if (chance <= 0) {
            return 0;
        }
        if (trials * chance >= LEAST_REJECTED_MEAN) {
            return byRejection(random, (double) trials, chance);
        }
        double hazard = -Math.log1p(-chance);
        long successes = -1;
        for (double used = 0; used <= trials; used += Math.floor(random.exponential() / hazard) + 1) {
            successes++;
        }
        return successes;
    }

    private static long byRejection(RandomStream random, double n, double p) {
        double sd = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * sd;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        double squeeze = 0.92 - 4.2 / b;
        while (true) {
            double u = random.uniform() - 0.5;
            double v = random.uniform();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
            if (k >= 0
                    && k <= n
                    && ((edge >= 0.07 && v <= squeeze)
                            || Math.log(v * (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b))
                                    <= SaddlePoint.logBinomial(k, n, p)
                                            - SaddlePoint.logBinomial(Math.floor((n + 1) * p), n, p))) {
                return (long) k;
            }
        }
    }
}
