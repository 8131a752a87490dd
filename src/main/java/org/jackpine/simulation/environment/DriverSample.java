package org.jackpine.simulation.environment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.chance.Marginal;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;

/**
 * An even spread of some drivers' values, for taking means over them. Each driver takes every quantile of a regular
 * ladder once, and the ladders are paired by Kronecker sequences, which fill several dimensions evenly.
 */
final class DriverSample {
    private DriverSample() {}

    /** By driver and point. */
    static double[][] of(List<Driver> drivers, List<Correlation> pairs, int points) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] ladder = IntStream.range(0, points)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / points))
                .toArray();
        double[][] scores = new double[drivers.size()][points];
        int prime = 1;
        for (int d = 0; d < scores.length; d++) {
            double stride = Math.sqrt(prime);
            int[] order = IntStream.range(0, points)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> i * stride % 1))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int rank = 0; rank < points; rank++) {
                scores[d][order[rank]] = ladder[rank];
            }
            prime = Primes.nextPrime(prime + 1);
        }
        double[][] root = DriverScores.root(drivers, pairs, false);
        // The ladder stops short of the tails, so an unbounded driver is stretched to its full variance.
        double stretch = Math.sqrt(points / StatUtils.sumSq(ladder));
        double[][] values = new double[drivers.size()][points];
        for (int d = 0; d < values.length; d++) {
            Distribution distribution = drivers.get(d).distribution();
            Marginal marginal = new Marginal(distribution);
            boolean bounded = distribution.family() != Distribution.Family.NORMAL
                    && distribution.family() != Distribution.Family.LOGNORMAL;
            for (int point = 0; point < points; point++) {
                double z = 0;
                for (int k = 0; k <= d; k++) {
                    z += root[d][k] * scores[k][point];
                }
                values[d][point] = marginal.fromScore(bounded ? z : z * stretch);
            }
        }
        return values;
    }
}
