package org.jackpine.random;

/** A random order that is never stored: a Feistel network, walked until it lands in range (Black and Rogaway 2002). */
public final class Shuffle {
    private static final int ROUNDS = 8;

    private Shuffle() {}

    /** Where the order with this key puts an index below the size. */
    public static int place(int index, int size, long key) {
        int half = Math.max(2, (Integer.SIZE - Integer.numberOfLeadingZeros(size) + 1) / 2);
        long mask = (1L << half) - 1;
        long value = index;
        do {
            for (int round = 0; round < ROUNDS; round++) {
                long right = value & mask;
                value = (right << half) | (((value >>> half) + RandomStream.key(key + round, right)) & mask);
            }
        } while (value >= size);
        return (int) value;
    }
}
