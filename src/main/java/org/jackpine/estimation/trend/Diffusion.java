package org.jackpine.estimation.trend;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.random.DestinationSampler;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;

/**
 * A log abundance that takes a normal step each year (Dennis, Munholland and Scott 1991), and may be seen with a normal
 * error. An angle shares the variance out between the two: 0 gives it all to the steps. At a given angle, the trend and the
 * start follow by least squares on a Kalman filter's innovations.
 */
final class Diffusion {
    /** The columns of a draw. */
    static final List<String> COLUMNS = List.of("trend", "process_variance", "observation_variance", "last_abundance");

    private static final int ANGLES = 400;

    /** The fit at one angle, with variances as shares of an unknown scale. */
    private record Line(
            double angle,
            double trend,
            double trendVariance,
            double squares,
            double logDeterminant,
            double logInformation,
            double[] last,
            double lastVariance,
            double[] residuals) {}

    private final LogCounts census;
    private final boolean withError;

    Diffusion(LogCounts census, boolean withError) {
        this.census = census;
        this.withError = withError;
    }

    /** Filters the counts, a constant and the time side by side. The start lies a year before the first count. */
    private Line line(double angle) {
        double process = Math.pow(Math.cos(angle), 2);
        double error = 1 - process;
        double[] state = new double[3];
        double[][] innovations = new double[3][census.logs().length];
        double variance = 0;
        double logDeterminant = 0;
        for (int i = 0; i < census.logs().length; i++) {
            variance += process * (i == 0 ? 1 : census.gap(i - 1));
            double[] seen = {census.logs()[i], 1, census.years()[i] - census.years()[0] + 1};
            for (int series = 0; series < 3; series++) {
                innovations[series][i] = (seen[series] - state[series]) / Math.sqrt(variance + error);
                state[series] += variance / (variance + error) * (seen[series] - state[series]);
            }
            logDeterminant += Math.log(variance + error);
            variance *= error / (variance + error);
        }
        double level = Vectors.dot(innovations[1], innovations[1]);
        double[] onLevel = {
            Vectors.dot(innovations[0], innovations[1]) / level, Vectors.dot(innovations[2], innovations[1]) / level
        };
        double[] logs = Vectors.plus(innovations[0], -onLevel[0], innovations[1]);
        double[] times = Vectors.plus(innovations[2], -onLevel[1], innovations[1]);
        double information = Vectors.dot(times, times);
        double trend = Vectors.dot(logs, times) / information;
        double[] residuals = Vectors.plus(logs, -trend, times);
        double ahead = census.years()[census.steps()] - census.years()[0] + 1 - state[2];
        double[] last = {state[0] + (1 - state[1]) * onLevel[0], ahead - (1 - state[1]) * onLevel[1]};
        return new Line(
                angle,
                trend,
                1 / information,
                Vectors.dot(residuals, residuals),
                logDeterminant,
                Math.log(level * information),
                last,
                variance + Math.pow(1 - state[1], 2) / level,
                residuals);
    }

    /** The trend and the two variances: unbiased with exact counts, and otherwise by maximum likelihood. */
    double[] estimates() {
        Line best = !withError
                ? line(0)
                : IntStream.rangeClosed(0, 10 * ANGLES)
                        .mapToObj(i -> line(Math.PI / 2 * i / (10 * ANGLES)))
                        .min(Comparator.comparingDouble(
                                line -> census.logs().length * Math.log(line.squares) + line.logDeterminant))
                        .orElseThrow();
        double scale = best.squares / (withError ? census.logs().length : census.steps() - 1);
        return new double[] {
            best.trend, scale * Math.pow(Math.cos(best.angle), 2), scale * Math.pow(Math.sin(best.angle), 2)
        };
    }

    /** With exact counts, the draws have Student's and the chi-square distributions. With error, every angle is taken as equally likely beforehand. */
    List<double[]> draws(int count, RandomStream random) {
        List<Line> lines = withError
                ? IntStream.range(0, ANGLES)
                        .mapToObj(i -> line(Math.PI / 2 * (i + 0.5) / ANGLES))
                        .toList()
                : List.of(line(0));
        double freedom = census.steps() - 1.0;
        double[] logs = lines.stream()
                .mapToDouble(
                        line -> -(freedom * Math.log(line.squares) + line.logDeterminant + line.logInformation) / 2)
                .toArray();
        double top = StatUtils.max(logs);
        DestinationSampler angles = new DestinationSampler(new Destinations[] {
            new Destinations(
                    IntStream.range(0, logs.length).toArray(),
                    Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray())
        });
        ContinuousSampler chiSquare = AhrensDieterMarsagliaTsangGammaSampler.of(random, freedom / 2, 2);
        return Stream.generate(() -> {
                    Line line = lines.get(angles.pick(random, 0));
                    double scale = line.squares / chiSquare.sample();
                    double trend = line.trend + Math.sqrt(scale * line.trendVariance) * random.normal();
                    return new double[] {
                        trend,
                        scale * Math.pow(Math.cos(line.angle), 2),
                        scale * Math.pow(Math.sin(line.angle), 2),
                        Math.exp(line.last[0]
                                + trend * line.last[1]
                                + Math.sqrt(scale * line.lastVariance) * random.normal())
                    };
                })
                .limit(count)
                .toList();
    }

    /** The correlation of one step's surprise with the next's, and the largest of them in standard deviations of the others. */
    double[] surprises() {
        double[] estimates = estimates();
        double[] residuals = Arrays.copyOfRange(
                line(Math.atan(Math.sqrt(estimates[2] / estimates[1]))).residuals, 1, census.logs().length);
        double squares = Vectors.dot(residuals, residuals);
        double largest = Arrays.stream(residuals).map(Math::abs).max().orElseThrow();
        double apart = largest * largest * residuals.length / (residuals.length - 1);
        return new double[] {
            IntStream.range(1, residuals.length)
                            .mapToDouble(i -> residuals[i] * residuals[i - 1])
                            .sum()
                    / squares,
            Math.sqrt(apart * (residuals.length - 2) / Math.max(1e-300, squares - apart))
        };
    }
}
