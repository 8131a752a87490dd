package org.jackpine.experiment;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.TotalDistribution;
import org.jackpine.random.RandomStream;

/**
 * The Sobol indices of one parameter for one result: the share of its variance due to the parameter alone, and with all
 * its interactions. Every sum of squares is taken less what the simulation's noise gives on its own.
 *
 * @param noise the share of the raw variance that was noise; NaN if that cannot be told
 */
public record Importance(Estimate firstOrder, Estimate total, double noise) {
    private static final int RESAMPLES = 200;
    private static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** The numerators of the two indices, and their denominator. */
    private record Sums(double first, double total, double variance) {
        double index(boolean isTotal) {
            return variance > 0 ? (isTotal ? total : first) / variance : Double.NaN;
        }
    }

    /** Undefined if the result never varies beyond its noise, or is undefined at some point. */
    static Importance of(SweepDesign design, double[] results, List<double[]> noises, int parameter) {
        double variance = StatUtils.variance(results);
        if (!(variance > 1e-24 * StatUtils.sumSq(results) / results.length)) {
            return new Importance(UNDEFINED, UNDEFINED, Double.NaN);
        }
        double noise = Math.min(
                1, noises.stream().mapToDouble(StatUtils::variance).average().orElse(Double.NaN) / variance);
        if (design.ranges().size() == 1) {
            return new Importance(new Estimate(1, 1, 1), new Estimate(1, 1, 1), noise);
        }
        if (design.levels() > 0) {
            Sums sums = net(results, noises, values -> ofGrid(design, values, parameter));
            return new Importance(
                    new Estimate(share(sums.index(false)), Double.NaN, Double.NaN),
                    new Estimate(share(sums.index(true)), Double.NaN, Double.NaN),
                    noise);
        }
        int size = design.samples();
        Function<int[], Sums> over = rows -> net(results, noises, values -> ofRows(values, size, parameter, rows));
        Sums whole = over.apply(IntStream.range(0, size).toArray());
        RandomStream random = new RandomStream(RandomStream.key(design.seed(), "bootstrap"));
        List<Sums> again = Stream.generate(() -> over.apply(IntStream.generate(() -> random.nextInt(size))
                        .limit(size)
                        .toArray()))
                .limit(RESAMPLES)
                .toList();
        Function<Boolean, Estimate> estimate = isTotal -> {
            double[] sorted = again.stream()
                    .mapToDouble(sums -> sums.index(isTotal))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            return new Estimate(
                    share(whole.index(isTotal)),
                    share(TotalDistribution.quantile(0.025, sorted)),
                    share(TotalDistribution.quantile(0.975, sorted)));
        };
        return new Importance(estimate.apply(false), estimate.apply(true), noise);
    }

    private static double share(double index) {
        return Math.max(0, Math.min(1, index));
    }

    private static Sums net(double[] results, List<double[]> noises, Function<double[], Sums> sums) {
        Sums left = sums.apply(results);
        int count = noises.size();
        for (double[] noise : noises) {
            Sums its = sums.apply(noise);
            left = new Sums(
                    left.first - its.first / count,
                    left.total - its.total / count,
                    left.variance - its.variance / count);
        }
        return left;
    }

    /** Saltelli's (2010) first-order estimator on centred results, and Jansen's (1999) total one. */
    private static Sums ofRows(double[] results, int size, int parameter, int[] rows) {
        double mean = 0;
        for (int row : rows) {
            mean += (results[row] + results[size + row]) / (2 * size);
        }
        double variance = 0;
        double first = 0;
        double total = 0;
        for (int row : rows) {
            double a = results[row] - mean;
            double b = results[size + row] - mean;
            double change = results[(parameter + 2) * size + row] - results[row];
            variance += (a * a + b * b) / 2;
            first += b * change;
            total += change * change / 2;
        }
        return new Sums(first, total, variance);
    }

    /** A full grid's analysis of variance is exact for its levels, so it has no interval. */
    private static Sums ofGrid(SweepDesign design, double[] results, int parameter) {
        int levels = design.levels();
        double[] byLevel = new double[levels];
        double within = 0;
        for (int point = 0; point < results.length; point++) {
            int start = point;
            byLevel[design.level(point, parameter)] += results[point] * levels / results.length;
            if (design.level(point, parameter) == 0) {
                within += StatUtils.populationVariance(IntStream.range(0, levels)
                                .mapToDouble(level -> results[start + level * design.stride(parameter)])
                                .toArray())
                        * levels
                        / results.length;
            }
        }
        return new Sums(StatUtils.populationVariance(byLevel), within, StatUtils.populationVariance(results));
    }
}
