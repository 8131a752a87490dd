package org.jackpine.simulation.individuals;

import java.util.Arrays;

/** The pedigree kinship of every pair of living animals, by slot. It needs no record of the dead, so it does not grow with the years. */
final class Kinships {
    private double[][] rows = new double[0][];

    static double bytes(double slots) {
        return 8 * slots * slots;
    }

    void grow(int slots) {
        int old = rows.length;
        rows = Arrays.copyOf(rows, slots);
        for (int slot = 0; slot < slots; slot++) {
            rows[slot] = slot < old ? Arrays.copyOf(rows[slot], slots) : new double[slots];
        }
    }

    double between(int a, int b) {
        return rows[a][b];
    }

    void set(int a, int b, double kinship) {
        rows[a][b] = kinship;
        rows[b][a] = kinship;
    }

    /**
     * Adds a season's young, none of whom is a parent of another. An animal's kinship with any other is the mean of its parents'.
     *
     * @param young for each in turn, its slot, its mother's and its father's
     * @param others the slots of the animals that were there before
     */
    void admit(int[] young, int count, int[] others, int otherCount) {
        for (int i = 0; i < 3 * count; i += 3) {
            double[] own = rows[young[i]];
            double[] mother = rows[young[i + 1]];
            double[] father = rows[young[i + 2]];
            for (int slot = 0; slot < own.length; slot++) {
                own[slot] = (mother[slot] + father[slot]) / 2;
            }
        }
        for (int j = 0; j < otherCount; j++) {
            extend(rows[others[j]], young, count);
        }
        for (int i = 0; i < 3 * count; i += 3) {
            extend(rows[young[i]], young, count);
            rows[young[i]][young[i]] = (1 + rows[young[i + 1]][young[i + 2]]) / 2;
        }
    }

    private static void extend(double[] row, int[] young, int count) {
        for (int i = 0; i < 3 * count; i += 3) {
            row[young[i]] = (row[young[i + 1]] + row[young[i + 2]]) / 2;
        }
    }
}
