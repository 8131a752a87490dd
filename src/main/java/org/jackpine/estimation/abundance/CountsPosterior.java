package org.jackpine.estimation.abundance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.inference.Link;
import org.jackpine.estimation.inference.LogDensity;
import org.jackpine.io.InputException;
import org.jackpine.random.RandomStream;

/**
 * The N-mixture model's posterior on unbounded coordinates: the coefficients, then each random effect. The intercepts
 * have flat priors: log initial abundance and log recruitment from −5 to a top that the counts set, Poisson detection on
 * 0.0001..10, and the chances on 0..1. Other coefficients are normal.
 */
public final class CountsPosterior implements LogDensity {
    private static final double LOWEST = -5;
    private static final double LEAST_DETECTION = 1e-4;
    private static final double MOST_DETECTION = 10;

    private final ModelOnData problem;
    private final OpenMixture likelihood;
    private final List<RandomEffect> effects;
    private final double priorVariance;

    /** The middle of the flat prior on the two logs, and half its width. */
    private final double middle;

    private final double half;
    private final boolean poisson;
    /** For each predictor, its intercept's position; −1 if it has none. */
    private final int[] intercepts;

    public CountsPosterior(
            ModelOnData problem, OpenMixture likelihood, List<RandomEffect> effects, double priorVariance, double top) {
        this.middle = (top + LOWEST) / 2;
        this.half = (top - LOWEST) / 2;
        this.poisson = problem.designs().get(SiteCounts.DETECTION).predictor().link() == Link.LOG;
        this.problem = problem;
        this.likelihood = likelihood;
        this.effects = effects;
        this.priorVariance = priorVariance;
        this.intercepts = problem.designs().stream()
                .mapToInt(design -> design.kept().isEmpty() ? -1 : problem.offset(design))
                .toArray();
        for (DesignMatrix design : problem.designs()) {
            if (!design.predictor().formula().hasIntercept()) {
                throw new InputException("in fit counts, the formula of "
                        + design.predictor().parameter() + " needs its intercept, which carries the prior");
            }
        }
        if (!problem.designs().get(SiteCounts.RECRUITMENT).predictor().fixes().isEmpty()) {
            throw new InputException("in fit counts, recruitment has random effects and cannot be fixed");
        }
    }

    int size() {
        return problem.size()
                + effects.stream().mapToInt(effect -> effect.levels().size()).sum();
    }

    /** A start at a detection of 1, or one half if it is a chance, and the abundance that the highest count then suggests. */
    double[] start(int highestCount) {
        double[] point = new double[size()];
        double abundance = Math.min(
                middle + half - 1, Math.log(1 + highestCount * (poisson ? (highestCount > 50 ? 0.8 : 1 / 3.0) : 1.3)));
        double[] values = {
            Link.LOGIT.of((abundance - LOWEST) / (2 * half)),
            abundance - 1,
            0.5,
            poisson ? Link.LOGIT.of(1 / MOST_DETECTION) : 0,
            -1.5
        };
        IntStream.range(0, intercepts.length)
                .filter(i -> intercepts[i] >= 0)
                .forEach(i -> point[intercepts[i]] = values[i]);
        effects.forEach(effect -> point[effect.offset()] = -3);
        return point;
    }

    /** The coefficients, in which recruitment's intercept still holds the random effects' means. */
    double[] coefficients(double[] point) {
        double[] beta = Arrays.copyOf(point, problem.size());
        int initial = intercepts[SiteCounts.INITIAL];
        int detection = intercepts[SiteCounts.DETECTION];
        if (initial >= 0) {
            beta[initial] = middle + half * (2 * Link.logistic(point[initial]) - 1);
        }
        if (detection >= 0 && poisson) {
            beta[detection] =
                    Math.log(LEAST_DETECTION + (MOST_DETECTION - LEAST_DETECTION) * Link.logistic(point[detection]));
        }
        return beta;
    }

    double[][] predict(double[] point) {
        double[][] eta = problem.predict(coefficients(point));
        for (RandomEffect effect : effects) {
            double[] deviations = effect.deviations(point);
            for (int row = 0; row < effect.levelOfRow().length; row++) {
                eta[SiteCounts.RECRUITMENT][row] += deviations[effect.levelOfRow()[row]];
            }
        }
        return eta;
    }

    private static double[][] zerosLike(double[][] eta) {
        return Arrays.stream(eta).map(row -> new double[row.length]).toArray(double[][]::new);
    }

    double deviance(double[][] eta) {
        return -2 * likelihood.at(eta, zerosLike(eta), () -> 1);
    }

    @Override
    public double at(double[] point, double[] gradient) {
        double[][] eta = predict(point);
        double[][] slopes = zerosLike(eta);
        double log = likelihood.at(eta, slopes, () -> 1);
        problem.pullBack(slopes, gradient);
        for (int which = 0; which < intercepts.length; which++) {
            int at = intercepts[which];
            for (int i = at + 1; i < at + problem.designs().get(which).kept().size(); i++) {
                log -= point[i] * point[i] / (2 * priorVariance);
                gradient[i] -= point[i] / priorVariance;
            }
            if (at >= 0 && which != SiteCounts.RECRUITMENT) {
                double share = Link.logistic(point[at]);
                double stretch = which == SiteCounts.INITIAL
                        ? 2 * half * share * (1 - share)
                        : which == SiteCounts.DETECTION && poisson
                                ? share * (1 - share) / (share + LEAST_DETECTION / (MOST_DETECTION - LEAST_DETECTION))
                                : 1;
                log += Link.logLogistic(point[at]) + Link.logLogistic(-point[at]);
                gradient[at] = gradient[at] * stretch + 1 - 2 * share;
            }
        }
        // The flat prior of recruitment's own intercept, blurred by the means of the effects.
        int level = intercepts[SiteCounts.RECRUITMENT];
        double blur = blur(point);
        double near = (half - Math.abs(point[level] - middle)) / blur;
        double far = (-half - Math.abs(point[level] - middle)) / blur;
        double inside = (Erf.erfc(-near / Math.sqrt(2)) - Erf.erfc(-far / Math.sqrt(2))) / 2;
        gradient[level] += Math.signum(point[level] - middle) * (bell(far) - bell(near)) / blur / inside;
        for (RandomEffect effect : effects) {
            log += effect.logPrior(
                    point,
                    slopes[SiteCounts.RECRUITMENT],
                    (far * bell(far) - near * bell(near)) / inside / (2 * blur * blur),
                    gradient);
        }
        return log + Math.log(inside);
    }

    private static double bell(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    private double blur(double[] point) {
        return Math.sqrt(1e-12
                + effects.stream()
                        .mapToDouble(effect -> effect.meanVariance(point))
                        .sum());
    }

    /** The coefficients, then for each effect its SD and its levels. The effects' means are drawn back out of the intercept. */
    double[] terms(double[] point, RandomStream random) {
        double[] beta = coefficients(point);
        int level = intercepts[SiteCounts.RECRUITMENT];
        NormalDistribution spread = new NormalDistribution(null, beta[level], blur(point));
        double below = spread.cumulativeProbability(LOWEST);
        double own = spread.inverseCumulativeProbability(
                below + random.uniform() * (spread.cumulativeProbability(middle + half) - below));
        double rest = beta[level] - Math.max(LOWEST, Math.min(middle + half, own));
        beta[level] -= rest;
        double[] terms = Arrays.copyOf(beta, size() + effects.size());
        double variance = blur(point) * blur(point);
        int next = beta.length;
        for (RandomEffect effect : effects) {
            double share = effect.meanVariance(point) / variance;
            double mean =
                    share * rest + Math.sqrt(effect.meanVariance(point) * Math.max(0, 1 - share)) * random.normal();
            rest -= mean;
            variance -= effect.meanVariance(point);
            terms[next++] = effect.sd(point);
            for (double deviation : effect.deviations(point)) {
                terms[next++] = mean + deviation;
            }
        }
        return terms;
    }
}
