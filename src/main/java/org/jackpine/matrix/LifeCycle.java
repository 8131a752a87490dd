package org.jackpine.matrix;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Which stages lead to which in a projection matrix, and the classes of stages that all lead to one another. */
final class LifeCycle {
    private final double[][] matrix;
    private final boolean[][] leads;
    private final List<int[]> classes = new ArrayList<>();

    LifeCycle(double[][] matrix) {
        this.matrix = matrix;
        int size = matrix.length;
        boolean[][] reach = new boolean[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                reach[from][to] = from == to || matrix[to][from] > 0;
            }
        }
        for (int via = 0; via < size; via++) {
            for (boolean[] row : reach) {
                for (int to = 0; row[via] && to < size; to++) {
                    row[to] |= reach[via][to];
                }
            }
        }
        this.leads = reach;
        IntStream.range(0, size).forEach(stage -> {
            int[] members = IntStream.range(0, size)
                    .filter(other -> reach[stage][other] && reach[other][stage])
                    .toArray();
            if (members[0] == stage) {
                classes.add(members);
            }
        });
    }

    boolean leads(int from, int to) {
        return leads[from][to];
    }

    List<int[]> classes() {
        return classes;
    }

    double[][] block(int[] stages) {
        return Arrays.stream(stages)
                .mapToObj(to -> Arrays.stream(stages)
                        .mapToDouble(from -> matrix[to][from])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The greatest common divisor of the lengths of a class's loops. */
    int period(int[] stages) {
        int[] level = new int[matrix.length];
        level[stages[0]] = 1;
        Deque<Integer> queue = new ArrayDeque<>(List.of(stages[0]));
        BigInteger period = BigInteger.ZERO;
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int to : stages) {
                if (matrix[to][from] > 0 && level[to] == 0) {
                    level[to] = level[from] + 1;
                    queue.add(to);
                } else if (matrix[to][from] > 0) {
                    period = period.gcd(BigInteger.valueOf(level[from] + 1L - level[to]));
                }
            }
        }
        return period.intValue();
    }
}
