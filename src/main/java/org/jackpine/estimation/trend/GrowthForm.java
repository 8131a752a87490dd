package org.jackpine.estimation.trend;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.inference.Link;
import org.jackpine.estimation.inference.LogDensity;
import org.jackpine.estimation.inference.Optimiser;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.random.RandomStream;

/**
 * A rule for a year's change in log abundance: a growth rate at the census's typical size, less a crowding that rises with
 * the size. Each is fitted by the extended Kalman filter from the first count on, which is exact when the rule is straight
 * in the logs, or when the counts are exact and yearly.
 */
final class GrowthForm {
    /** The forms, by how crowding rises with the size over the typical size, n. */
    enum Shape {
        EXPONENTIAL("0"),
        RICKER("(n - 1)"),
        GOMPERTZ("log(n)"),
        THETA_LOGISTIC("(n^theta - 1) / theta");

        final String formula;

        Shape(String formula) {
            this.formula = formula;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The columns of a point on the natural scale. */
    static final List<String> COLUMNS = List.of(
            "typical_growth",
            "process_variance",
            "observation_variance",
            "last_abundance",
            "crowding",
            "theta",
            "equilibrium");

    private static final double MOST_THETA = 10;

    private final LogCounts census;
    private final Shape shape;
    private final boolean withError;
    private final double typical;
    private final Optimiser peak;

    /** A point holds the growth, the log SD of the steps, and as far as they apply the log SD of the errors, the log of the crowding and the logit of theta. */
    GrowthForm(LogCounts census, Shape shape, boolean withError, double sd) {
        this.census = census;
        this.shape = shape;
        this.withError = withError;
        this.typical = StatUtils.mean(census.logs());
        LogDensity surface = LogDensity.numerical(point -> filter(point)[0]);
        this.peak = DoubleStream.of(-3, -0.7)
                .mapToObj(crowding -> {
                    double[] start = new double[size()];
                    Arrays.fill(start, 1, size(), Math.log(sd));
                    Arrays.fill(start, withError ? 3 : 2, size(), crowding);
                    return new Optimiser(surface, start).climb();
                })
                .max(Comparator.comparingDouble(Optimiser::value))
                .orElseThrow();
    }

    Shape shape() {
        return shape;
    }

    int size() {
        return (withError ? 3 : 2) + (shape == Shape.EXPONENTIAL ? 0 : shape == Shape.THETA_LOGISTIC ? 2 : 1);
    }

    double deviance() {
        return -2 * peak.value();
    }

    double typicalSize() {
        return Math.exp(typical);
    }

    private double crowding(double[] point) {
        return shape == Shape.EXPONENTIAL ? 0 : Math.exp(point[withError ? 3 : 2]);
    }

    private double theta(double[] point) {
        return shape == Shape.THETA_LOGISTIC
                ? MOST_THETA * Link.logistic(point[size() - 1])
                : shape == Shape.RICKER ? 1 : 0;
    }

    /** Gives the log-likelihood, and the mean and variance of the last log abundance. */
    private double[] filter(double[] point) {
        double error = withError ? Math.exp(2 * point[2]) : 0;
        double process = Math.exp(2 * point[1]);
        double crowding = crowding(point);
        double theta = theta(point);
        double mean = census.logs()[0] - typical;
        double variance = error;
        double log = 0;
        for (int step = 0; step < census.steps(); step++) {
            for (int year = 0; year < census.gap(step); year++) {
                variance = variance * Math.pow(1 - crowding * Math.exp(theta * mean), 2) + process;
                mean += point[0] - crowding * (theta == 0 ? mean : Math.expm1(theta * mean) / theta);
            }
            double surprise = census.logs()[step + 1] - typical - mean;
            log -= (Math.log(2 * Math.PI * (variance + error)) + surprise * surprise / (variance + error)) / 2;
            mean += variance / (variance + error) * surprise;
            variance *= error / (variance + error);
        }
        return new double[] {Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log, mean + typical, variance};
    }

    private double[] natural(double[] point, double score) {
        double[] end = filter(point);
        double theta = theta(point);
        double balance = point[0] / crowding(point);
        return new double[] {
            point[0],
            Math.exp(2 * point[1]),
            withError ? Math.exp(2 * point[2]) : 0,
            Math.exp(end[1] + Math.sqrt(end[2]) * score),
            crowding(point),
            theta,
            typicalSize()
                    * (theta == 0
                            ? Math.exp(Math.min(50, balance))
                            : Math.min(1e20, Math.pow(Math.max(0, 1 + theta * balance), 1 / theta)))
        };
    }

    double[] estimates() {
        return natural(peak.point(), 0);
    }

    /** The priors are flat on the growth, the SDs and theta, and half-normal with an SD of 1 on the crowding. */
    PosteriorSampler.Posterior sample(FitOptions options) {
        LogDensity density = LogDensity.numerical(point -> filter(point)[0]
                + point[1]
                + (withError ? point[2] : 0)
                + Math.log(crowding(point))
                - Math.pow(crowding(point), 2) / 2
                + (shape == Shape.THETA_LOGISTIC
                        ? Link.logLogistic(point[size() - 1]) + Link.logLogistic(-point[size() - 1])
                        : 0));
        PosteriorSampler.Posterior sample = new PosteriorSampler(
                        options.chains(), 500, 1.03, 200_000, options.seed(), options.threads())
                .sample(
                        density,
                        Arrays.stream(peak.point())
                                .map(value -> Math.max(-4, Math.min(3, value)))
                                .toArray(),
                        (point, random) -> point);
        RandomStream random = new RandomStream(RandomStream.key(options.seed(), "last"));
        return new PosteriorSampler.Posterior(
                sample.points(),
                sample.points().stream()
                        .map(point -> natural(point, random.normal()))
                        .toList(),
                sample.mixing(),
                sample.mixed(),
                sample.divergences());
    }
}
