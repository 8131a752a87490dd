package org.jackpine.estimation.inference;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The principal axes of a surface at a point.
 *
 * @param bends minus the second derivative along each axis
 */
public record Curvature(double[][] axes, double[] bends) {
    private static final double STEP = 1e-4;

    /** By central differences of the gradient. */
    public static Curvature of(LogDensity surface, double[] point) {
        int size = point.length;
        double[][] matrix = new double[size][size];
        double[] up = new double[size];
        double[] down = new double[size];
        for (int i = 0; i < size; i++) {
            surface.at(Vectors.plus(point, STEP, Vectors.unit(size, i)), up);
            surface.at(Vectors.plus(point, -STEP, Vectors.unit(size, i)), down);
            for (int j = 0; j < size; j++) {
                double half = Double.isFinite(down[j] - up[j]) ? (down[j] - up[j]) / (4 * STEP) : 0;
                matrix[i][j] += half;
                matrix[j][i] += half;
            }
        }
        return ofSymmetric(matrix);
    }

    /** Uses the SVD, whose vectors are sound for repeated values, and takes each value's sign from the matrix. */
    static Curvature ofSymmetric(double[][] matrix) {
        if (matrix.length == 0) {
            return new Curvature(new double[0][], new double[0]);
        }
        double[][] axes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix))
                .getVT()
                .getData();
        return new Curvature(
                axes,
                Arrays.stream(axes)
                        .mapToDouble(axis -> Vectors.dot(axis, Vectors.project(matrix, axis)))
                        .toArray());
    }

    /** The axes whose bend passes a test, each scaled by a function of its bend. */
    public double[][] scaledAxes(DoublePredicate wanted, DoubleUnaryOperator scale) {
        return IntStream.range(0, bends.length)
                .filter(i -> wanted.test(bends[i]))
                .mapToObj(i -> Vectors.scaled(axes[i], scale.applyAsDouble(bends[i])))
                .toArray(double[][]::new);
    }
}
