package org.jackpine.analysis.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jackpine.analysis.Estimate;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.simulation.YearlyMatrices;

/**
 * The growth of an uncrowded population over a long run of varying years (Tuljapurkar 1990).
 *
 * @param lambda the stochastic growth rate: the geometric mean of the yearly ratios, with the interval of its simulation noise
 * @param meanRatio their arithmetic mean, which is higher
 * @param elasticity of that rate to each entry, when it is raised by the same proportion in every year. Row: to; column: from
 */
public record LongRunGrowth(Estimate lambda, double meanRatio, double[][] elasticity) {
    private static final int MOST_YEARS = 200_000;
    private static final int LEAST_YEARS = 2000;
    private static final double MOST_ENTRIES = 4e6;

    /** Years at each end in which the stage vectors forget how they began. */
    private static final int SETTLING = 500;

    private static final int BATCHES = 20;

    /** Of a matrix that never varies. */
    static LongRunGrowth of(Asymptotics fixed, int size) {
        double lambda = fixed.lambda();
        return new LongRunGrowth(
                new Estimate(lambda, lambda, lambda),
                lambda,
                IntStream.range(0, size)
                        .mapToObj(to -> IntStream.range(0, size)
                                .mapToDouble(from -> fixed.elasticity(to, from))
                                .toArray())
                        .toArray(double[][]::new));
    }

    static LongRunGrowth of(YearlyMatrices years, int size, int patches) {
        int[] to = years.to();
        int[] from = years.from();
        int kept = (int) Math.max(
                        LEAST_YEARS,
                        Math.min(MOST_YEARS, MOST_ENTRIES / (to.length + size) / Math.max(1, patches / 4.0)))
                / BATCHES
                * BATCHES;
        double[][] entries =
                Stream.generate(years::next).limit(kept + 2L * SETTLING).toArray(double[][]::new);
        double[][] stages = new double[entries.length + 1][size];
        Arrays.fill(stages[0], 1.0 / size);
        double[] ratios = new double[entries.length];
        Arrays.setAll(ratios, year -> step(entries[year], from, to, stages[year], stages[year + 1]));
        double[][] elasticity = new double[size][size];
        double[] values = stages[0].clone();
        for (int year = entries.length - 1; year >= SETTLING; year--) {
            double overlap = ratios[year] * MathArrays.linearCombination(values, stages[year + 1]);
            for (int i = 0; year < kept + SETTLING && i < to.length; i++) {
                elasticity[to[i]][from[i]] += values[to[i]] * entries[year][i] * stages[year][from[i]] / overlap / kept;
            }
            double[] earlier = new double[size];
            step(entries[year], to, from, values, earlier);
            values = earlier;
        }
        double[] logs = Arrays.stream(ratios).map(Math::log).toArray();
        double[] batches = IntStream.range(0, BATCHES)
                .mapToDouble(batch -> StatUtils.mean(logs, SETTLING + batch * (kept / BATCHES), kept / BATCHES))
                .toArray();
        double mean = StatUtils.mean(batches);
        double half = Estimate.t(BATCHES - 1.0) * Math.sqrt(StatUtils.variance(batches) / BATCHES);
        return new LongRunGrowth(
                Arrays.stream(ratios).anyMatch(ratio -> ratio == 0)
                        ? new Estimate(0, 0, 0)
                        : new Estimate(Math.exp(mean), Math.exp(mean - half), Math.exp(mean + half)),
                StatUtils.mean(ratios, SETTLING, kept),
                elasticity);
    }

    /** Multiplies a vector by a sparse matrix, scales the product to a sum of 1, and gives the sum that it had. */
    private static double step(double[] entries, int[] in, int[] out, double[] vector, double[] product) {
        for (int i = 0; i < entries.length; i++) {
            product[out[i]] += entries[i] * vector[in[i]];
        }
        double sum = StatUtils.sum(product);
        Arrays.setAll(product, stage -> product[stage] / sum);
        return sum;
    }
}
