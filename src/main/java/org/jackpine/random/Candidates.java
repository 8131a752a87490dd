package org.jackpine.random;

import org.jspecify.annotations.Nullable;

/**
 * The first half of an exact binomial draw with few successes. It draws candidates from a shared table whose chance is
 * rounded up to a short binary fraction; the caller keeps each with the chance {@code chance / bound(chance)}.
 */
public final class Candidates {
    private static final int TRIAL_BITS = 9;
    private static final int MOST_EXPECTED = 16;

    /** The trials of a draw, and so its candidates, stay below this. */
    public static final int TRIALS = 1 << TRIAL_BITS;

    /** Bounds keep three binary digits after the first, so at most one candidate in nine is wasted. */
    private static final int DROPPED_BITS = 49;

    private static final long LEAST = Double.doubleToRawLongBits(0x1p-12) >> DROPPED_BITS;
    private static final int BOUNDS = level(0.5) + 1;

    /** Filled on first use. Threads may race to fill a slot; they build equal, immutable tables. */
    private static final @Nullable AliasTable[] TABLES = new AliasTable[BOUNDS << TRIAL_BITS];

    private Candidates() {}

    /** Whether the tables cover a draw, and taking its candidates one by one beats a plain binomial. */
    public static boolean suit(long trials, double chance) {
        return trials < TRIALS && chance > 0 && chance <= 0.5 && (double) trials * chance <= MOST_EXPECTED;
    }

    public static double bound(double chance) {
        return Double.longBitsToDouble((level(chance) + LEAST) << DROPPED_BITS);
    }

    /** A binomial draw at the bound of the chance. The draw must {@link #suit}. */
    public static int sample(RandomStream random, int trials, double chance) {
        int index = (level(chance) << TRIAL_BITS) + trials;
        AliasTable table = TABLES[index];
        return (table == null ? tabulate(index, trials, bound(chance)) : table).sample(random);
    }

    private static int level(double chance) {
        return Math.max(0, (int) (((Double.doubleToRawLongBits(chance) - 1) >> DROPPED_BITS) + 1 - LEAST));
    }

    private static AliasTable tabulate(int index, int trials, double bound) {
        AliasTable table =
                AliasTable.ofPeak((int) (trials * bound), trials, k -> (trials - k) * bound / ((k + 1) * (1 - bound)));
        TABLES[index] = table;
        return table;
    }
}
