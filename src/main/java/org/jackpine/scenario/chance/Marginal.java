package org.jackpine.scenario.chance;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jackpine.random.RandomStream;

/** Gives a driver's values their distribution: drawn outright, or from a normal score where they are correlated. */
public final class Marginal {
    private static final int MOST_STEPS = 200;

    private final Distribution distribution;
    /** A beta's two shapes, or the mean and SD of a lognormal's log. */
    private final double a;

    private final double b;

    public Marginal(Distribution distribution) {
        this.distribution = distribution;
        double mean = distribution.first();
        double sd = distribution.second();
        boolean beta = distribution.family() == Distribution.Family.BETA;
        double size = mean * (1 - mean) / (sd * sd) - 1;
        double variance = Math.log1p(sd * sd / (mean * mean));
        this.a = beta ? mean * size : Math.log(mean) - variance / 2;
        this.b = beta ? (1 - mean) * size : Math.sqrt(variance);
    }

    public DoubleSupplier sampler(RandomStream random) {
        if (distribution.isConstant()) {
            return distribution::mean;
        }
        return switch (distribution.family()) {
            case BETA -> a >= 1 && b >= 1 ? gammaRatio(random) : ChengBetaSampler.of(random, a, b)::sample;
            case UNIFORM ->
                () -> distribution.first() + (distribution.second() - distribution.first()) * random.uniform();
            default -> () -> fromScore(random.normal());
        };
    }

    /** From shapes of 1 up, gamma draws seldom need a logarithm, and so are quicker than Cheng's method. */
    private DoubleSupplier gammaRatio(RandomStream random) {
        ContinuousSampler first = AhrensDieterMarsagliaTsangGammaSampler.of(random, a, 1);
        ContinuousSampler second = AhrensDieterMarsagliaTsangGammaSampler.of(random, b, 1);
        return () -> {
            double x = first.sample();
            return x / (x + second.sample());
        };
    }

    public double fromScore(double z) {
        if (distribution.isConstant()) {
            return distribution.mean();
        }
        return switch (distribution.family()) {
            case CHAIN -> Chain.pick(distribution.chain().orElseThrow().longRun(), below(z));
            case NORMAL -> distribution.first() + distribution.second() * z;
            case LOGNORMAL -> Math.exp(a + b * z);
            case UNIFORM -> distribution.first() + (distribution.second() - distribution.first()) * below(z);
            case BETA -> z > 0 ? 1 - betaQuantile(below(-z), b, a) : betaQuantile(below(z), a, b);
        };
    }

    /** The middle values of so many equally likely slices. */
    public double[] ladder(int rungs) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        return IntStream.range(0, rungs)
                .mapToDouble(rung -> fromScore(normal.inverseCumulativeProbability((rung + 0.5) / rungs)))
                .toArray();
    }

    private static double below(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    /** Newton's method inside a shrinking bracket, many times faster than the library's general inverse. */
    private static double betaQuantile(double chance, double alpha, double beta) {
        double logBeta = Beta.logBeta(alpha, beta);
        double low = 0;
        double high = 1;
        double x = alpha / (alpha + beta);
        for (int step = 0; step < MOST_STEPS; step++) {
            double gap = Beta.regularizedBeta(x, alpha, beta) - chance;
            low = gap < 0 ? x : low;
            high = gap < 0 ? high : x;
            double next = x - gap / Math.exp((alpha - 1) * Math.log(x) + (beta - 1) * Math.log1p(-x) - logBeta);
            if (Math.abs(next - x) < 1e-12 * x || high - low < 1e-15) {
                break;
            }
            x = next > low && next < high ? next : (low + high) / 2;
        }
        return x;
    }
}
