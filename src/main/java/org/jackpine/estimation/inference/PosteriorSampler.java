package org.jackpine.estimation.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Parallel;
import org.jackpine.random.RandomStream;

/**
 * Runs chains in parallel until every reported term has mixed, or a budget is spent. Each chain has its own stream and
 * the budget counts gradients, not seconds, so the draws depend on the seed alone.
 *
 * @param budget the most gradients over all chains
 */
public record PosteriorSampler(int chains, int effectiveDraws, double rhatBelow, long budget, long seed, int threads) {
    private static final int TUNING = 100;
    private static final int FIRST_BLOCK = 100;
    private static final int MOST_DRAWS_PER_EFFECTIVE = 40;

    /**
     * A sample of the posterior.
     *
     * @param points the chains one after another
     * @param terms for each point, the reported terms
     */
    public record Posterior(
            List<double[]> points,
            List<double[]> terms,
            List<ChainDiagnostics> mixing,
            boolean mixed,
            int divergences) {}

    /** The terms may need chance of their own, as integrated-out ones do. */
    public Posterior sample(LogDensity density, double[] start, BiFunction<double[], RandomStream, double[]> terms) {
        int size = start.length;
        double[] mode = new Optimiser(density, start).climb().point();
        double[][] guess = Curvature.of(density, mode)
                .scaledAxes(bend -> true, bend -> 1 / Math.sqrt(Math.max(Math.abs(bend), 1e-3)));
        List<RandomStream> streams = IntStream.range(0, chains)
                .mapToObj(chain -> new RandomStream(RandomStream.key(RandomStream.key(seed, "chain"), chain)))
                .toList();
        LogDensity rough = density.along(mode, guess);
        List<List<double[]>> tuning = Parallel.each(
                chains,
                threads,
                chain -> new NoUTurnChain(rough, dispersed(rough, size, streams.get(chain)), streams.get(chain))
                        .tune(TUNING));
        double[][] better = spread(tuning.stream()
                .flatMap(points -> points.stream().skip(TUNING / 4))
                .toList());
        LogDensity standard = rough.along(new double[size], better);
        List<NoUTurnChain> walkers = Parallel.each(chains, threads, chain -> {
            double[] last = tuning.get(chain).get(TUNING - 1);
            NoUTurnChain walker = new NoUTurnChain(
                    standard,
                    Arrays.stream(better)
                            .mapToDouble(axis -> Vectors.dot(axis, last) / Vectors.dot(axis, axis))
                            .toArray(),
                    streams.get(chain));
            walker.tune(TUNING / 2);
            return walker;
        });
        return collect(
                walkers,
                point -> Vectors.combine(mode, guess, Vectors.combine(new double[size], better, point)),
                terms,
                streams);
    }

    private Posterior collect(
            List<NoUTurnChain> walkers,
            UnaryOperator<double[]> restore,
            BiFunction<double[], RandomStream, double[]> terms,
            List<RandomStream> streams) {
        List<List<double[]>> points =
                Stream.<List<double[]>>generate(ArrayList::new).limit(chains).toList();
        List<List<double[]>> reported =
                Stream.<List<double[]>>generate(ArrayList::new).limit(chains).toList();
        int length = FIRST_BLOCK;
        while (true) {
            int wanted = length;
            Parallel.each(chains, threads, chain -> {
                while (points.get(chain).size() < wanted) {
                    double[] point = restore.apply(walkers.get(chain).next());
                    points.get(chain).add(point);
                    reported.get(chain).add(terms.apply(point, streams.get(chain)));
                }
                return chain;
            });
            List<ChainDiagnostics> mixing = IntStream.range(0, reported.get(0).get(0).length)
                    .mapToObj(term -> ChainDiagnostics.of(reported.stream()
                            .map(chain -> chain.stream()
                                    .mapToDouble(values -> values[term])
                                    .toArray())
                            .toArray(double[][]::new)))
                    .toList();
            boolean mixed =
                    mixing.stream().allMatch(term -> term.rhat() < rhatBelow && term.effective() >= effectiveDraws);
            double room = Math.min(
                    (double) budget
                            / (double) walkers.stream()
                                    .mapToLong(NoUTurnChain::effort)
                                    .sum(),
                    (double) MOST_DRAWS_PER_EFFECTIVE * Math.max(500, effectiveDraws) / chains / length);
            if (mixed || room < 1.05) {
                return new Posterior(
                        points.stream().flatMap(List::stream).toList(),
                        reported.stream().flatMap(List::stream).toList(),
                        mixing,
                        mixed,
                        walkers.stream().mapToInt(NoUTurnChain::divergences).sum());
            }
            double shortfall = effectiveDraws
                    / mixing.stream()
                            .mapToDouble(ChainDiagnostics::effective)
                            .filter(Double::isFinite)
                            .min()
                            .orElse(1);
            length = 2 * (int) Math.ceil(length * Math.min(room, Math.max(1.15, Math.min(3, 1.02 * shortfall))) / 2);
        }
    }

    /** A start that is spread as widely as the posterior, and is drawn in where the density there is far too low. */
    private static double[] dispersed(LogDensity density, int size, RandomStream random) {
        double[] point = DoubleStream.generate(random::normal).limit(size).toArray();
        double top = density.at(new double[size]);
        for (int tries = 0; tries < 50 && !(density.at(point) > top - 2.0 * size - 10); tries++) {
            point = Vectors.scaled(point, 0.5);
        }
        return point;
    }

    /** The principal axes of the tuning draws, each one SD long, shrunk towards the first guess. */
    private static double[][] spread(List<double[]> points) {
        int size = points.get(0).length;
        double[] mean = new double[size];
        points.forEach(point -> Vectors.addTo(mean, 1.0 / points.size(), point));
        double[][] covariance = new double[size][size];
        for (double[] point : points) {
            double[] gap = Vectors.plus(point, -1, mean);
            for (int i = 0; i < size; i++) {
                Vectors.addTo(covariance[i], gap[i] / points.size(), gap);
            }
        }
        double trust = points.size() / (points.size() + 5.0 * size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance[i][j] *= i == j ? 1 : trust;
            }
        }
        return Curvature.ofSymmetric(covariance)
                .scaledAxes(variance -> true, variance -> Math.sqrt(Math.max(variance, 1e-6)));
    }

    /** What a reader must know of a sample; nothing if it is sound. */
    public List<String> warnings(Posterior posterior, List<String> names) {
        List<String> warnings = new ArrayList<>();
        if (!posterior.mixed) {
            warnings.add("the sampler could not reach R-hat below " + rhatBelow + " and " + effectiveDraws
                    + " effective draws for "
                    + Names.list(IntStream.range(0, names.size())
                            .filter(i -> !(posterior.mixing.get(i).rhat() < rhatBelow
                                    && posterior.mixing.get(i).effective() >= effectiveDraws))
                            .mapToObj(names::get)
                            .toList())
                    + ", so it did not converge; do not rely on these estimates");
        }
        if (posterior.divergences > posterior.points.size() / 100) {
            warnings.add(Numbers.percent((double) posterior.divergences / posterior.points.size())
                    + " of the sampler's paths met a sharp edge of the posterior, so its tails may be understated");
        }
        return warnings;
    }
}
