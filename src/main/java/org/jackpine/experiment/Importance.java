package org.jackpine.experiment;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Spread;
import org.jackpine.random.RandomStream;

/** The Sobol indices of one parameter for one result: the share of its variance due to the parameter alone, and with all its interactions. */
public record Importance(Estimate firstOrder, Estimate total) {
    private static final int RESAMPLES = 200;
    private static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** Undefined if the result never varies or is undefined at some point. */
    static Importance of(Design design, double[] results, int parameter) {
        if (!(StatUtils.variance(results) > 1e-24 * StatUtils.sumSq(results) / results.length)) {
            return new Importance(UNDEFINED, UNDEFINED);
        }
        if (design.ranges().size() == 1) {
            return new Importance(new Estimate(1, 1, 1), new Estimate(1, 1, 1));
        }
        if (design.levels() > 0) {
            return ofGrid(design, results, parameter);
        }
        int size = design.samples();
        double[] whole =
                indices(results, size, parameter, IntStream.range(0, size).toArray());
        RandomStream random = new RandomStream(RandomStream.key(design.seed(), "bootstrap"));
        List<double[]> again = Stream.generate(() -> indices(
                        results,
                        size,
                        parameter,
                        IntStream.generate(() -> random.nextInt(size))
                                .limit(size)
                                .toArray()))
                .limit(RESAMPLES)
                .toList();
        IntFunction<Estimate> estimate = which -> {
            double[] sorted = again.stream()
                    .mapToDouble(pair -> pair[which])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            return new Estimate(whole[which], Spread.quantile(0.025, sorted), Spread.quantile(0.975, sorted));
        };
        return new Importance(estimate.apply(0), estimate.apply(1));
    }

    /** Saltelli's (2010) first-order estimator on centred results, and Jansen's (1999) total one. */
    private static double[] indices(double[] results, int size, int parameter, int[] rows) {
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
        return new double[] {first / variance, total / variance};
    }

    /** A full grid's analysis of variance is exact for its levels, so it has no interval. */
    private static Importance ofGrid(Design design, double[] results, int parameter) {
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
        double variance = StatUtils.populationVariance(results);
        return new Importance(
                new Estimate(StatUtils.populationVariance(byLevel) / variance, Double.NaN, Double.NaN),
                new Estimate(within / variance, Double.NaN, Double.NaN));
    }
}
