package org.jackpine.estimation.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.inference.Curvature;
import org.jackpine.estimation.inference.LogDensity;
import org.jackpine.estimation.inference.Optimiser;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.Parallel;
import org.jackpine.random.RandomStream;

/** A model's maximum likelihood fit: where it is, how sharp, and in which directions the data say nothing. */
final class MaximumLikelihood {
    /** Half of the 95% point of chi-square on one degree of freedom. */
    private static final double PROFILE_DROP = 1.920729410347062;
    /** A direction with less curvature than this would have a standard error above 100 on the link scale. */
    private static final double FLAT = 1e-4;

    private static final double TOUCHES = 1e-3;
    private static final double FARTHEST = 40;

    /** The normal approximation serves while it misplaces an end of a 95% interval by less than this share. */
    private static final double NEARLY_NORMAL = 0.15;

    private final double[][] directions;
    private final LogDensity surface;
    private final Optimiser peak;
    private final boolean converged;
    private final double[] beta;
    /** In the directions' coordinates: one standard error along each sound axis, and the flat axes. */
    private final double[][] errors;

    private final double[][] flat;
    private final double[][] confounded;

    /** Further starts guard against the lesser peaks that multistate models have. */
    MaximumLikelihood(ModelOnData problem, int starts, int threads) {
        int size = problem.size();
        double[][] axes = problem.directions();
        this.directions = axes;
        LogDensity scaled = problem.surface(() -> 1).along(new double[size], axes);
        this.surface = scaled;
        List<Optimiser> climbs = Parallel.each(
                starts,
                threads,
                start -> new Optimiser(scaled, scatter(size, start == 0 ? 0 : 1, new RandomStream(start))).climb());
        this.peak = climbs.stream()
                .reduce((best, other) -> other.value() > best.value() + 1e-4 ? other : best)
                .orElseThrow();
        boolean settled = peak.polish();
        Curvature curvature = Curvature.of(surface, peak.point());
        double least =
                Math.max(FLAT, 1e-9 * Arrays.stream(curvature.bends()).max().orElse(0));
        this.converged = settled && Arrays.stream(curvature.bends()).allMatch(bend -> bend > -100 * least);
        this.errors = curvature.scaledAxes(bend -> bend > least, bend -> 1 / Math.sqrt(bend));
        this.flat = curvature.scaledAxes(bend -> bend <= least, bend -> 1);
        this.confounded = flat.length == 0 ? flat : confounded(problem, axes);
        this.beta = Vectors.combine(new double[size], axes, peak.point());
    }

    private static double[] scatter(int size, double sd, RandomStream random) {
        return DoubleStream.generate(() -> sd * random.normal() / Math.sqrt(Math.max(1, size / 4.0)))
                .limit(size)
                .toArray();
    }

    /**
     * The directions that no piece of the data responds to, at an ordinary point. Unlike the curvature at the peak,
     * this tells confounded parameters, which do not count, from those on a boundary, which do (Gimenez et al. 2004).
     * Over a long interval a chance of one half is as good as certain, so low and high chances are tried too.
     */
    private static double[][] confounded(ModelOnData problem, double[][] axes) {
        return DoubleStream.of(0, -3, 3)
                .mapToObj(level -> confounded(problem, axes, level))
                .min(Comparator.comparingInt(found -> found.length))
                .orElseThrow();
    }

    private static double[][] confounded(ModelOnData problem, double[][] axes, double level) {
        int size = problem.size();
        RandomStream random = new RandomStream(0);
        double[] point = Vectors.plus(scatter(size, 0.5, random), level, problem.lift());
        double[][] gradients = new double[size + 10][size];
        LogDensity jittered = problem.surface(random::normal).along(new double[size], axes);
        for (double[] gradient : gradients) {
            jittered.at(point, gradient);
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(gradients));
        return IntStream.range(0, size)
                .filter(i -> parts.getSingularValues()[i] <= 1e-11 * parts.getNorm())
                .mapToObj(parts.getVT()::getRow)
                .toArray(double[][]::new);
    }

    double[] beta() {
        return beta;
    }

    double logLikelihood() {
        return peak.value();
    }

    boolean converged() {
        return converged;
    }

    /** The number of parameters that the data can identify. */
    int rank() {
        return beta.length - Math.min(confounded.length, flat.length);
    }

    /** Whether the data pin down a quantity with this gradient in the coefficients. */
    boolean isSound(double[] slope) {
        return !touches(flat, slope);
    }

    boolean isConfounded(double[] slope) {
        return touches(confounded, slope);
    }

    /**
     * For a quantity that is not sound: 1 or −1 if the likelihood stays at its top as the quantity runs off to that
     * side alone, and otherwise 0. The ridge of confounded parameters bends, so a straight line leaves it on both sides.
     */
    int openSide(double[] slope) {
        double[] along = Vectors.project(flat, Vectors.project(directions, slope));
        double[] far = Vectors.combine(
                new double[beta.length], flat, Vectors.scaled(along, FARTHEST / Vectors.dot(along, along)));
        IntToDoubleFunction fall = side -> peak.value() - surface.at(Vectors.plus(peak.point(), side, far));
        return IntStream.of(-1, 1)
                .filter(side -> fall.applyAsDouble(side) < FLAT && !(fall.applyAsDouble(-side) < PROFILE_DROP))
                .sum();
    }

    private boolean touches(double[][] axes, double[] slope) {
        double[] scaled = Vectors.project(directions, slope);
        return Vectors.norm(Vectors.project(axes, scaled)) > TOUCHES * Vectors.norm(scaled);
    }

    double standardError(double[] slope) {
        return Vectors.norm(Vectors.project(errors, Vectors.project(directions, slope)));
    }

    /** By how many standard errors a normal prior about 0 would move a coefficient; 0 for one that is not sound. */
    double pullOfPrior(int coefficient, double variance) {
        double[] slope = Vectors.unit(beta.length, coefficient);
        double se = standardError(slope);
        return isSound(slope) ? Math.abs(beta[coefficient]) * se / (variance + se * se) : 0;
    }

    /** Coefficients from the normal approximation. */
    double[] draw(RandomStream random) {
        return Vectors.combine(
                beta,
                directions,
                Vectors.combine(
                        new double[beta.length],
                        errors,
                        DoubleStream.generate(random::normal)
                                .limit(errors.length)
                                .toArray()));
    }

    /** The step that raises a sound quantity by 1, and moves the others as the normal approximation says that they would. */
    private double[] ridge(double[] scaled) {
        double[] weights = Vectors.project(errors, scaled);
        return Vectors.combine(
                new double[beta.length], errors, Vectors.scaled(weights, 1 / Vectors.dot(weights, weights)));
    }

    /** Whether the likelihood falls as the normal approximation says, two standard errors to each side of a sound quantity. */
    boolean isNormal(double[] slope) {
        double se = standardError(slope);
        double[] step = se == 0 ? slope : Vectors.scaled(ridge(Vectors.project(directions, slope)), 2 * se);
        return se == 0
                || IntStream.of(-1, 1)
                        .allMatch(side -> Math.abs(Math.sqrt(2
                                                        * (peak.value()
                                                                - surface.at(Vectors.plus(peak.point(), side, step))))
                                                / 2
                                        - 1)
                                < NEARLY_NORMAL);
    }

    boolean isFlatAnywhere() {
        return flat.length > 0;
    }

    /** One end of the profile-likelihood interval of a linear quantity; infinite if the likelihood never falls enough. */
    double profile(double[] slope, int side, double precision) {
        double[] scaled = Vectors.project(directions, slope);
        boolean tight = isSound(slope) && standardError(slope) < 2;
        double[] shift = tight ? ridge(scaled) : Vectors.scaled(scaled, 1 / Vectors.dot(scaled, scaled));
        double[][] across = (tight
                        ? Stream.concat(
                                Arrays.stream(errors)
                                        .map(axis -> Vectors.scaled(axis, 1 / Math.max(1, Vectors.norm(axis)))),
                                Arrays.stream(flat))
                        : IntStream.range(0, beta.length).mapToObj(i -> Vectors.unit(beta.length, i)))
                .map(axis -> Vectors.plus(axis, -Vectors.dot(scaled, axis), shift))
                .toArray(double[][]::new);
        Map<Double, Double> known = new HashMap<>(Map.of(0.0, -Math.sqrt(PROFILE_DROP)));
        // The root of the fall is nearly straight, so its crossing is found in a few steps.
        DoubleUnaryOperator excess = distance -> known.computeIfAbsent(
                distance,
                key -> Math.sqrt(Math.max(
                                0,
                                peak.value()
                                        - Math.max(
                                                -1e300,
                                                new Optimiser(
                                                                surface.along(
                                                                        Vectors.plus(
                                                                                peak.point(), side * distance, shift),
                                                                        across),
                                                                new double[beta.length])
                                                        .climb()
                                                        .value())))
                        - Math.sqrt(PROFILE_DROP));
        double estimate = Vectors.dot(slope, beta);
        double near = 0;
        double far = tight ? 2 * standardError(slope) : 1;
        double limit = Math.abs(estimate) + FARTHEST + (isSound(slope) ? 20 * standardError(slope) : 100);
        while (!(excess.applyAsDouble(far) > 0)) {
            if (far > limit) {
                return side * Double.POSITIVE_INFINITY;
            }
            near = far;
            far *= 1.6;
        }
        return estimate + side * new BrentSolver(precision * far).solve(500, excess::applyAsDouble, near, far);
    }
}
