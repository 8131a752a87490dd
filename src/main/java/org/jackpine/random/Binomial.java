package org.jackpine.random;

import java.util.stream.IntStream;

/**
 * Exact binomial draws for up to 10^12 trials, with no set-up for new parameters. Few trials are settled by counting
 * bits; many by waiting times when successes are rare, and otherwise by Hörmann's (1993) transformed rejection, BTRS.
 */
public final class Binomial {
    private static final int MOST_COUNTED = 1024;

    /** So many undecided trials fit in the bytes of two random words. */
    private static final int LANES = 16;

    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = ONES << 7;

    /** For each number of trials, the bits that hold their verdicts: the top one of each byte, then the one below it. */
    private static final long[] VERDICTS = IntStream.rangeClosed(0, LANES)
            .mapToLong(trials -> IntStream.range(0, trials)
                    .mapToLong(lane -> 1L << (8 * (lane % 8) + 7 - lane / 8))
                    .sum())
            .toArray();

    /** BTRS is valid from this mean. */
    private static final int LEAST_REJECTED_MEAN = 10;

    private Binomial() {}

    public static long sample(RandomStream random, long trials, double chance) {
        // A sure outcome uses no random numbers, so a step that does nothing leaves the later draws alone.
        if (chance >= 1 || chance <= 0) {
            return chance >= 1 ? trials : 0;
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
        // Two digits a pass, because a loop that ends by chance costs the processor a wrong guess.
        while (undecided > LANES) {
            int first = Long.bitCount(random.next() & ((1L << undecided) - 1));
            undecided -= first;
            int second = Long.bitCount(random.next() & ((1L << undecided) - 1));
            undecided -= second;
            successes += (first & (int) (digits >> 63)) + (second & (int) ((digits << 1) >> 63));
            digits <<= 2;
        }
        // The last few take a byte each and compare seven digits at once; only a tie leaves one undecided.
        do {
            long threshold = (digits >>> 57) * ONES;
            long a = (random.next() | TOPS) - threshold;
            long b = (random.next() | TOPS) - threshold;
            int notBelow = Long.bitCount(((a & TOPS) | ((b & TOPS) >>> 1)) & VERDICTS[undecided]);
            int above = Long.bitCount((((a - ONES) & TOPS) | (((b - ONES) & TOPS) >>> 1)) & VERDICTS[undecided]);
            successes += undecided - notBelow;
            undecided = notBelow - above;
            digits <<= 7;
        } while (undecided > 0);
        return successes;
    }

    /** The heads in so many fair tosses. */
    private static int heads(RandomStream random, int tosses) {
        int heads = Long.bitCount(random.next() & ((1L << tosses) - 1));
        // A counter of type long keeps the compiler from unrolling a loop that is nearly always short.
        for (long words = tosses >> 6; words != 0; words--) {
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
