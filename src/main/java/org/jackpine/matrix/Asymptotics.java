package org.jackpine.matrix;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The long-run behaviour of a projection matrix (Caswell 2001). An undefined quantity is NaN, and a remark says why.
 * Reducible and periodic matrices are analysed class by class.
 */
public final class Asymptotics {
    private static final double SAME = 1e-9;
    /** Rounding alone gives an eigenvalue of 0 about this share of the dominant one. */
    private static final double NIL = 1e-7;

    private final double[][] matrix;
    private final int size;
    private final LifeCycle cycle;
    private final double lambda;
    private final List<int[]> dominant;
    private final double[] stable;
    private final double[] reproductive;
    private final double overlap;
    private final Set<String> remarks = new LinkedHashSet<>();

    public Asymptotics(double[][] matrix) {
        this.matrix = matrix;
        this.size = matrix.length;
        this.cycle = new LifeCycle(matrix);
        this.lambda = cycle.classes().stream().mapToDouble(this::root).max().orElseThrow();
        this.dominant = cycle.classes().stream()
                .filter(stages -> root(stages) >= lambda * (1 - SAME))
                .toList();
        this.stable = vector(true);
        this.reproductive = vector(false);
        double first = Arrays.stream(reproductive)
                .filter(value -> value > 0)
                .findFirst()
                .orElse(Double.NaN);
        Arrays.setAll(reproductive, stage -> reproductive[stage] / first);
        this.overlap = dominant.size() > 1
                ? Double.NaN
                : IntStream.range(0, size)
                        .mapToDouble(stage -> stable[stage] * reproductive[stage])
                        .sum();
        if (lambda == 0) {
            remarks.add(
                    "no stage leads back to itself, so lambda is 0 and the stable stages, reproductive values and sensitivities are undefined");
        } else if (dominant.size() > 1) {
            remarks.add(
                    "separate parts of the life cycle grow at the same rate, so the sensitivities are undefined, and so is any stage vector that would depend on the start");
        } else if (cycle.period(dominant.get(0)) > 1) {
            remarks.add("the life cycle has a period of " + cycle.period(dominant.get(0))
                    + " years, so the stages cycle for ever and the stable distribution is their average");
        }
    }

    public static double[][] sum(double[][] a, double[][] b) {
        return IntStream.range(0, a.length)
                .mapToObj(to -> IntStream.range(0, a.length)
                        .mapToDouble(from -> a[to][from] + b[to][from])
                        .toArray())
                .toArray(double[][]::new);
    }

    private double root(int[] stages) {
        return stages.length == 1 ? matrix[stages[0]][stages[0]] : new Perron(stages.length).root(cycle.block(stages));
    }

    /** The vector is unique when one dominant class has no other downstream (right vector) or upstream (left vector). */
    private double[] vector(boolean right) {
        List<int[]> ends = dominant.stream()
                .filter(one -> dominant.stream()
                                .filter(other -> right ? cycle.leads(one[0], other[0]) : cycle.leads(other[0], one[0]))
                                .count()
                        == 1)
                .toList();
        double[] vector = new double[size];
        if (lambda == 0 || ends.size() != 1) {
            Arrays.fill(vector, Double.NaN);
            return vector;
        }
        int end = ends.get(0)[0];
        int[] support = IntStream.range(0, size)
                .filter(stage -> right ? cycle.leads(end, stage) : cycle.leads(stage, end))
                .toArray();
        double[][] block = cycle.block(support);
        double[] found = new Perron(support.length)
                .vector(
                        right
                                ? block
                                : MatrixUtils.createRealMatrix(block)
                                        .transpose()
                                        .getData(),
                        lambda);
        for (int i = 0; i < support.length; i++) {
            vector[support[i]] = found[i];
        }
        return vector;
    }

    public double lambda() {
        return lambda;
    }

    public double entry(int to, int from) {
        return matrix[to][from];
    }

    public double stable(int stage) {
        return stable[stage];
    }

    /** Relative to the first stage that has any. */
    public double reproductiveValue(int stage) {
        return reproductive[stage];
    }

    public double sensitivity(int to, int from) {
        return reproductive[to] * stable[from] / overlap;
    }

    public double elasticity(int to, int from) {
        return sensitivity(to, from) * matrix[to][from] / lambda;
    }

    /** Lambda over the modulus of the second eigenvalue. */
    public double dampingRatio() {
        if (lambda > 0 && (dominant.size() > 1 || cycle.period(dominant.get(0)) > 1)) {
            return 1;
        }
        double second = cycle.classes().stream()
                .mapToDouble(stages -> stages[0] == dominant.get(0)[0] ? secondModulus(stages) : root(stages))
                .max()
                .orElseThrow();
        return second > NIL * lambda
                ? lambda / second
                : undefined("there is no second eigenvalue above 0, so the damping ratio is undefined");
    }

    private double secondModulus(int[] stages) {
        if (stages.length == 1) {
            return 0;
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(cycle.block(stages)));
        return IntStream.range(0, stages.length)
                .mapToDouble(i -> Math.hypot(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
                .sorted()
                .toArray()[stages.length - 2];
    }

    /** R0: the dominant eigenvalue of F(I − U)⁻¹, which is right when the young enter several stages. */
    public double netReproductiveRate(double[][] fecundity, double[][] survival) {
        Perron perron = new Perron(size);
        return perron.root(survival) < 1 - 1e-12
                ? 1 / perron.multiplier(survival, fecundity, 1)
                : undefined(
                        "the survival entries alone never let the animals die out, so R0 and the generation time are undefined");
    }

    /** log R0 / log λ; at λ = 1 its limit, the inverse of the fecundities' elasticity. */
    public double generationTime(double[][] fecundity, double[][] survival) {
        double r0 = netReproductiveRate(fecundity, survival);
        if (r0 == 0) {
            return undefined("no young ever breed, so the generation time is undefined");
        }
        if (Math.abs(lambda - 1) > NIL || Double.isNaN(r0)) {
            return Math.log(r0) / Math.log(lambda);
        }
        return lambda
                / IntStream.range(0, size * size)
                        .mapToDouble(i -> sensitivity(i / size, i % size) * fecundity[i / size][i % size])
                        .sum();
    }

    /** Why the quantities asked for so far are undefined or need care. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    private double undefined(String reason) {
        remarks.add(reason);
        return Double.NaN;
    }
}
