package org.jackpine.simulation.model;

import java.util.stream.IntStream;

/** How often each total occurred: an open hash table, so its size follows the distinct totals and not the replicates. */
public final class Histogram {
    private long[] values = new long[16];
    private int[] counts = new int[16];
    private int size;

    public void add(long value, int times) {
        int slot = slot(value);
        if (counts[slot] == 0) {
            values[slot] = value;
            size++;
        }
        counts[slot] += times;
        if (2 * size > values.length) {
            long[] oldValues = values;
            int[] oldCounts = counts;
            values = new long[2 * oldValues.length];
            counts = new int[values.length];
            size = 0;
            addAll(oldValues, oldCounts);
        }
    }

    public void add(Histogram other) {
        addAll(other.values, other.counts);
    }

    private void addAll(long[] more, int[] times) {
        for (int i = 0; i < more.length; i++) {
            if (times[i] > 0) {
                add(more[i], times[i]);
            }
        }
    }

    /** The totals that occurred, from the lowest. */
    public long[] distinct() {
        return IntStream.range(0, values.length)
                .filter(slot -> counts[slot] > 0)
                .mapToLong(slot -> values[slot])
                .sorted()
                .toArray();
    }

    public int count(long value) {
        return counts[slot(value)];
    }

    private int slot(long value) {
        int slot = (int) ((value * 0x9e3779b97f4a7c15L) >>> 32) & (values.length - 1);
        while (counts[slot] > 0 && values[slot] != value) {
            slot = (slot + 1) & (values.length - 1);
        }
        return slot;
    }
}
