package org.jackpine.landscape.corridors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Dijkstra's search over a terrain, for one thread. Each search takes time in proportion to the cells that it reaches. */
final class CostSearch {
    static final int BYTES_PER_NODE = 14;

    private static final int SETTLED = 0x10;
    private static final int SOURCE = 0x08;

    /** Hears of the marked nodes as their costs become final, and can end the search between two buckets. */
    interface Watcher {
        void reached(int node, double cost);

        /** Asked when every node that costs less than the floor has been told. */
        boolean isDone(double floor);
    }

    private final Terrain terrain;
    private final Frontier frontier;
    private final double[] costs;

    /** The direction of the step that led to each node, with the two flags. */
    private final byte[] steps;

    private int[] touched = new int[1024];
    private int count;

    CostSearch(Terrain terrain) {
        this.terrain = terrain;
        this.frontier = new Frontier(terrain.cheapestStep());
        this.costs = new double[terrain.resistance().length];
        this.steps = new byte[costs.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    /** Finds the cost of every node within the limit of the sources. */
    void run(int[] sources, double limit) {
        run(sources, limit, new BitSet(), new Watcher() {
            @Override
            public void reached(int node, double cost) {}

            @Override
            public boolean isDone(double floor) {
                return false;
            }
        });
    }

    void run(int[] sources, double limit, BitSet marked, Watcher watcher) {
        for (int i = 0; i < count; i++) {
            costs[touched[i]] = Double.POSITIVE_INFINITY;
            steps[touched[i]] = 0;
        }
        count = 0;
        frontier.clear();
        for (int source : sources) {
            if (Double.isFinite(terrain.resistance()[source])) {
                costs[source] = 0;
                steps[source] = SOURCE;
                touch(source);
                frontier.add(source, 0);
            }
        }
        while (frontier.advance() && !watcher.isDone(frontier.floor())) {
            emptyBucket(limit, marked, watcher);
        }
    }

    private void emptyBucket(double limit, BitSet marked, Watcher watcher) {
        for (int node = frontier.take(); node >= 0; node = frontier.take()) {
            if ((steps[node] & SETTLED) == 0) {
                steps[node] |= SETTLED;
                if (marked.get(node)) {
                    watcher.reached(node, costs[node]);
                }
                relax(node, limit);
            }
        }
    }

    private void relax(int node, double limit) {
        double[] resistance = terrain.resistance();
        double[] halfSteps = terrain.halfSteps();
        int[] offsets = terrain.offsets();
        int first = terrain.stepsOf(node);
        double here = resistance[node];
        double soFar = costs[node];
        for (int direction = 0; direction < Terrain.DIRECTIONS; direction++) {
            int next = node + offsets[direction];
            double cost = soFar + halfSteps[first + direction] * (here + resistance[next]);
            if (cost < costs[next] && cost <= limit) {
                if (costs[next] == Double.POSITIVE_INFINITY) {
                    touch(next);
                }
                costs[next] = cost;
                steps[next] = (byte) direction;
                frontier.add(next, cost);
            }
        }
    }

    private void touch(int node) {
        if (count == touched.length) {
            touched = Arrays.copyOf(touched, (int) Math.min(costs.length, 2L * count));
        }
        touched[count++] = node;
    }

    /** Infinite for a node that the last search did not reach. */
    double cost(int node) {
        return costs[node];
    }

    /** The node before this one on its cheapest path; −1 for a source. */
    int previous(int node) {
        return (steps[node] & SOURCE) != 0 ? -1 : node - terrain.offsets()[steps[node] & (SOURCE - 1)];
    }

    /** The nodes that the last search reached. */
    IntStream reached() {
        return Arrays.stream(touched, 0, count);
    }
}
