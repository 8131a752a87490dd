package org.jackpine.matrix;

import java.util.Optional;

/** The lower triangular root of a correlation matrix. Unlike library versions, it allows correlations of exactly 1. */
public final class Cholesky {
    private static final double ZERO = 1e-10;

    private Cholesky() {}

    /** The root, whose row i has i + 1 entries; empty if no variables can have these correlations. */
    public static Optional<double[][]> of(double[][] matrix) {
        double[][] root = new double[matrix.length][];
        for (int i = 0; i < root.length; i++) {
            root[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= root[i][k] * root[j][k];
                }
                if (i == j ? !(rest >= -ZERO) : root[j][j] == 0 && !(Math.abs(rest) <= Math.sqrt(ZERO))) {
                    return Optional.empty();
                }
                root[i][j] = i == j ? (rest > ZERO ? Math.sqrt(rest) : 0) : root[j][j] == 0 ? 0 : rest / root[j][j];
            }
        }
        return Optional.of(root);
    }

    /** Turns independent standard normal values into correlated ones, in place. */
    public static void correlate(double[][] root, double[] values) {
        for (int i = root.length - 1; i >= 0; i--) {
            double[] row = root[i];
            double sum = 0;
            for (int k = 0; k <= i; k++) {
                sum += row[k] * values[k];
            }
            values[i] = sum;
        }
    }
}
