package org.jackpine.random;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A tabulated distribution of whole numbers, from which one random word picks in constant time. */
final class AliasTable {
    private static final double NEGLIGIBLE = 0x1p-70;

    private final int first;
    /** Each slot holds its threshold in the high bits and its alias in the low ones, so a draw reads one word. */
    private final long[] slots;

    /**
     * The table of a distribution on 0 to {@code last} with one peak. It leaves out values below 2^-70 of the peak,
     * which is less than a random word can resolve.
     *
     * @param rise the chance of k + 1 over that of k
     */
    static AliasTable ofPeak(int mode, int last, IntToDoubleFunction rise) {
        double[] chances = new double[last + 1];
        int low = mode;
        int high = mode;
        chances[mode] = 1;
        for (; low > 0 && chances[low] > NEGLIGIBLE; low--) {
            chances[low - 1] = chances[low] / rise.applyAsDouble(low - 1);
        }
        for (; high < last && chances[high] > NEGLIGIBLE; high++) {
            chances[high + 1] = chances[high] * rise.applyAsDouble(high);
        }
        return new AliasTable(Arrays.copyOfRange(chances, low, high + 1), low);
    }

    private AliasTable(double[] weights, int first) {
        this.first = first;
        int bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(weights.length - 1));
        int size = 1 << bits;
        Aliases aliases = Aliases.of(weights, size);
        slots = new long[size];
        for (int i = 0; i < size; i++) {
            slots[i] = ((long) (aliases.keep()[i] * 0x1p63) & -size) | aliases.alias()[i];
        }
    }

    int sample(RandomStream random) {
        long word = random.next();
        long low = slots.length - 1L;
        int slot = (int) word & (slots.length - 1);
        long entry = slots[slot];
        int alias = (int) (entry & low);
        // The choice is a coin toss that a branch predictor would lose, so it is made with a mask.
        int keep = (int) ((((word >>> 1) | low) - (entry & ~low)) >> 63);
        return first + (alias ^ ((alias ^ slot) & keep));
    }
}
