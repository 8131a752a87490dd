package org.jackpine.random;

import java.util.Arrays;

/** Walker's alias method, built as Vose (1991) describes: one random word picks from fixed weights in constant time. */
public final class AliasTable {
    private final int bits;
    /** Each slot holds its threshold in the high bits and its alias in the low ones, so a draw reads one word. */
    private final long[] slots;

    /** The weights need not sum to 1, but one must be above 0. */
    public AliasTable(double[] weights) {
        bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(weights.length - 1));
        int size = 1 << bits;
        double total = 0;
        int heaviest = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }
        double[] scaled = Arrays.copyOf(weights, size);
        int[] stack = new int[size];
        int small = 0;
        int large = size;
        slots = new long[size];
        for (int i = 0; i < size; i++) {
            scaled[i] = scaled[i] / total * size;
            stack[scaled[i] < 1 ? small++ : --large] = i;
            // A slot that rounding leaves unpaired always gives its alias.
            slots[i] = scaled[i] > 0 ? i : heaviest;
        }
        while (small > 0 && large < size) {
            int light = stack[--small];
            int heavy = stack[large];
            slots[light] = ((long) (scaled[light] * 0x1p63) & -size) | heavy;
            scaled[heavy] = scaled[heavy] + scaled[light] - 1;
            if (scaled[heavy] < 1) {
                large++;
                stack[small++] = heavy;
            }
        }
    }

    public int sample(RandomStream random) {
        long word = random.next();
        long low = (1L << bits) - 1;
        int slot = (int) (word & low);
        long entry = slots[slot];
        int alias = (int) (entry & low);
        // The choice is a coin toss that a branch predictor would lose, so it is made with a mask.
        int keep = (int) ((((word >>> 1) | low) - (entry & ~low)) >> 63);
        return alias ^ ((alias ^ slot) & keep);
    }
}
