package org.jackpine.matrix;

import java.util.Arrays;

/**
 * The dominant eigenvalue and its vectors, for any non-negative matrix, reducible and periodic ones too. It rests on
 * one fact: r exceeds the dominant eigenvalue of A exactly when Gaussian elimination of rI − A, without pivoting,
 * meets only positive pivots. An instance is a workspace for one thread, and allocates nothing as it solves.
 */
public final class Perron {
    private static final double TOLERANCE = 4e-16;
    private static final int MOST_STEPS = 2500;
    private static final double SHIFT = 1e-11;
    private static final int VECTOR_STEPS = 4;

    private final int size;
    private final double[][] work;
    private final double[][] zero;

    public Perron(int size) {
        this.size = size;
        this.work = new double[size][size];
        this.zero = new double[size][size];
    }

    public double root(double[][] matrix) {
        if (size == 1) {
            return matrix[0][0];
        }
        if (size == 2) {
            double gap = matrix[0][0] - matrix[1][1];
            return (matrix[0][0] + matrix[1][1] + Math.sqrt(gap * gap + 4 * matrix[0][1] * matrix[1][0])) / 2;
        }
        return 1 / multiplier(zero, matrix, 1);
    }

    /**
     * The m at which fixed + m × scaled has the target as its dominant eigenvalue: 0 if the fixed part alone reaches
     * it, and infinite if no m does.
     */
    public double multiplier(double[][] fixed, double[][] scaled, double target) {
        double low = 0;
        double atLow = margin(fixed, scaled, 0, target);
        if (!(atLow > 0)) {
            return 0;
        }
        double high = 1;
        double atHigh = margin(fixed, scaled, high, target);
        while (atHigh > 0) {
            if (high > 1e18) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            atLow = atHigh;
            high *= 4;
            atHigh = margin(fixed, scaled, high, target);
        }
        // The Illinois method, with bisection where an early pivot failed and there is no determinant.
        int side = 0;
        for (int step = 0; step < MOST_STEPS && atHigh != 0 && high - low > 2 * TOLERANCE * high; step++) {
            double secant = Double.isInfinite(atHigh) || step > 60
                    ? (low + high) / 2
                    : low + (high - low) * atLow / (atLow - atHigh);
            double next = Math.max(low + TOLERANCE * high, Math.min(high - TOLERANCE * high, secant));
            double value = margin(fixed, scaled, next, target);
            if (value > 0) {
                low = next;
                atLow = value;
                atHigh /= side > 0 ? 2 : 1;
                side = 1;
            } else {
                high = next;
                atHigh = value;
                atLow /= side < 0 ? 2 : 1;
                side = -1;
            }
        }
        return high;
    }

    /** The right eigenvector for the root, summing to 1, by inverse iteration from an even start. Even if the root is 0. */
    public double[] vector(double[][] matrix, double root) {
        double[] vector = new double[size];
        Arrays.fill(vector, 1.0 / size);
        if (!(root > 0 && margin(zero, matrix, 1, root * (1 + SHIFT)) > 0)) {
            return vector;
        }
        for (int step = 0; step < VECTOR_STEPS; step++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    vector[i] -= work[i][j] * vector[j];
                }
            }
            double sum = 0;
            for (int i = size - 1; i >= 0; i--) {
                for (int j = i + 1; j < size; j++) {
                    vector[i] -= work[i][j] * vector[j];
                }
                vector[i] /= work[i][i];
                sum += vector[i];
            }
            for (int i = 0; i < size; i++) {
                vector[i] /= sum;
            }
        }
        return vector;
    }

    /** Factors I − (fixed + m × scaled) / target. Gives its determinant, or −∞ if a pivot before the last is not positive. */
    private double margin(double[][] fixed, double[][] scaled, double m, double target) {
        double inverse = 1 / target;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                work[i][j] = -(fixed[i][j] + m * scaled[i][j]) * inverse;
            }
            work[i][i] += 1;
        }
        double determinant = 1;
        for (int k = 0; k < size - 1; k++) {
            double[] pivotRow = work[k];
            if (!(pivotRow[k] > 0)) {
                return Double.NEGATIVE_INFINITY;
            }
            determinant = Math.max(determinant * pivotRow[k], 1e-200);
            for (int i = k + 1; i < size; i++) {
                double[] row = work[i];
                if (row[k] != 0) {
                    row[k] /= pivotRow[k];
                    for (int j = k + 1; j < size; j++) {
                        row[j] -= row[k] * pivotRow[j];
                    }
                }
            }
        }
        return determinant * work[size - 1][size - 1];
    }
}
