package org.jackpine.landscape.corridors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The nodes that a search has reached, by their cost, in buckets as wide as the cheapest step. No node can then lower the
 * cost of another in its own bucket, so a bucket needs no sorting and the search stays exact (Dinitz 1978).
 */
final class Frontier {
    private static final int RING = 1 << 12;

    private record Far(double cost, int node) {}

    private final int[][] buckets = new int[RING][];
    private final int[] sizes = new int[RING];
    private final PriorityQueue<Far> beyond =
            new PriorityQueue<>(Comparator.comparingDouble(Far::cost).thenComparingInt(Far::node));
    private final double width;
    private final double perWidth;
    private double base;
    private long current;
    private int waiting;

    Frontier(double cheapestStep) {
        this.width = cheapestStep;
        this.perWidth = 1 / cheapestStep;
        Arrays.fill(buckets, new int[0]);
    }

    void clear() {
        Arrays.fill(sizes, 0);
        beyond.clear();
        base = 0;
        current = 0;
        waiting = 0;
    }

    void add(int node, double cost) {
        long bucket = Math.max(current, (long) ((cost - base) * perWidth));
        if (bucket - current >= RING) {
            beyond.add(new Far(cost, node));
            return;
        }
        int slot = (int) bucket & (RING - 1);
        if (sizes[slot] == buckets[slot].length) {
            buckets[slot] = Arrays.copyOf(buckets[slot], 2 * sizes[slot] + 16);
        }
        buckets[slot][sizes[slot]++] = node;
        waiting++;
    }

    /** A node of the current bucket, or −1 once that is empty. */
    int take() {
        int slot = (int) current & (RING - 1);
        if (sizes[slot] == 0) {
            return -1;
        }
        waiting--;
        return buckets[slot][--sizes[slot]];
    }

    /** Moves to the next bucket that holds a node, and says whether there is one. */
    boolean advance() {
        if (waiting == 0) {
            if (beyond.isEmpty()) {
                return false;
            }
            base = beyond.element().cost;
            current = 0;
        }
        while (true) {
            while (!beyond.isEmpty() && (long) ((beyond.element().cost - base) * perWidth) - current < RING) {
                Far far = beyond.remove();
                add(far.node, far.cost);
            }
            if (sizes[(int) current & (RING - 1)] > 0) {
                return true;
            }
            current++;
        }
    }

    /** No waiting node costs less. */
    double floor() {
        return base + (double) current * width;
    }
}
