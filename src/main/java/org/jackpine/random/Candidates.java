package org.jackpine.random;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Binomial draws with few successes, from tables for one chance. A caller whose chances vary takes shared tables whose
 * chance is a little higher, and keeps each candidate with the ratio of the two, which is still exact.
 */
public final class Candidates {
    /** The trials of a draw, and so its candidates, stay below this. */
    public static final int TRIALS = 512;

    /** Above this mean, a plain binomial beats taking the candidates one by one. */
    private static final int MOST_EXPECTED = 16;

    /** Shared chances keep three binary digits after the first, so at most one candidate in nine is wasted. */
    private static final int DROPPED_BITS = 49;

    private static final long LEAST = Double.doubleToRawLongBits(0x1p-12) >> DROPPED_BITS;
    private static final Candidates NONE = new Candidates(1, 0);
    private static final Candidates[] SHARED = IntStream.rangeClosed(0, level(0.5))
            .mapToObj(level -> exactly(Double.longBitsToDouble((level + LEAST) << DROPPED_BITS)))
            .toArray(Candidates[]::new);

    private final double chance;

    /** By trials, filled on first use. Threads may race to fill a slot; they build equal, immutable tables. */
    private final @Nullable AliasTable[] tables;

    private Candidates(double chance, int size) {
        this.chance = chance;
        this.tables = new AliasTable[size];
    }

    /** New tables for this very chance. They cover nothing if it is 0 or above one half. */
    public static Candidates exactly(double chance) {
        return chance > 0 && chance <= 0.5
                ? new Candidates(chance, (int) Math.min(TRIALS, MOST_EXPECTED / chance + 1))
                : NONE;
    }

    /** The shared tables for the nearest chance that is not below this one. */
    public static Candidates atLeast(double chance) {
        return chance > 0 && chance <= 0.5 ? SHARED[level(chance)] : NONE;
    }

    public double chance() {
        return chance;
    }

    public boolean cover(long trials) {
        return trials < tables.length;
    }

    /** The tables must {@link #cover} the trials. */
    public int sample(RandomStream random, int trials) {
        AliasTable table = tables[trials];
        return (table == null ? tabulate(trials) : table).sample(random);
    }

    private static int level(double chance) {
        return Math.max(0, (int) (((Double.doubleToRawLongBits(chance) - 1) >> DROPPED_BITS) + 1 - LEAST));
    }

    private AliasTable tabulate(int trials) {
        AliasTable table = AliasTable.ofPeak(
                (int) (trials * chance), trials, k -> (trials - k) * chance / ((k + 1) * (1 - chance)));
        tables[trials] = table;
        return table;
    }
}
