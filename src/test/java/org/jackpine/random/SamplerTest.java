package org.jackpine.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chi-square tests against Commons Math's distributions. Seeds are fixed; a sound sampler fails one in 10,000 of them. */
class SamplerTest {
    private static final int DRAWS = 200_000;
    private static final double FALSE_ALARM = 1e-4;

    private final RandomStream random = new RandomStream(7);

    @ParameterizedTest
    @CsvSource({
        "1, 0.5",
        "3, 0.1",
        "9, 0.0078",
        "16, 0.995",
        "17, 0.504",
        "20, 0.67",
        "63, 0.3",
        "64, 0.999",
        "65, 0.001",
        "127, 0.67",
        "128, 0.5",
        "200, 0.67",
        "300, 0.02",
        "511, 0.93",
        "1024, 0.4",
        "1025, 0.004",
        "5000, 0.9",
        "100000, 0.5",
        "2000000000, 0.3",
        "2000000000, 2e-9"
    })
    void binomialFollowsItsDistribution(int trials, double chance) {
        assertFollows(new BinomialDistribution(trials, chance), () -> Binomial.sample(random, trials, chance));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.4, 1, 7.77, 52.015, 130.9, 511.99, 512, 3000.5, 1e9})
    void poissonFollowsItsDistribution(double mean) {
        assertFollows(new PoissonDistribution(mean), () -> poisson(mean));
    }

    /** The last of three draws, since each hands a clock on to the next. */
    private long poisson(double mean) {
        long[] drawn = new long[3];
        Poisson.sampleEach(random, new double[] {0.01, mean, mean}, 3, drawn);
        return drawn[2];
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "40, 0.0356", "511, 0.0001", "511, 0.03", "50, 0.3", "32, 0.25"})
    void thinnedCandidatesAreBinomial(int trials, double chance) {
        for (Candidates tables : List.of(Candidates.atLeast(chance), Candidates.exactly(chance))) {
            assertThat(tables.cover(trials)).isTrue();
            assertFollows(
                    new BinomialDistribution(trials, chance),
                    () -> IntStream.range(0, tables.sample(random, trials))
                            .filter(i -> random.uniform() < chance / tables.chance())
                            .count());
        }
    }

    @Test
    void signpostsPointInProportionToTheWeights() {
        int[] places = {0, 1, 2, 3, 4, 5};
        DestinationSampler sampler = new DestinationSampler(new Destinations[] {
            new Destinations(places, new double[6]),
            new Destinations(places, new double[] {1, 5, 10, 10, 5, 1}),
            new Destinations(new int[] {9}, new double[] {1})
        });
        assertFollows(new BinomialDistribution(5, 0.5), () -> sampler.pick(random, 1));
        assertThat(sampler.pick(random, 2)).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 1",
        "3, 9, 4",
        "52, 53, 25",
        "64, 64, 64",
        "5, 200, 100",
        "130, 134, 64",
        "130, 134, 2",
        "40, 700, 735",
        "350, 350, 350",
        "1, 699, 1",
        "699, 1, 699",
        "690, 10, 350",
        "1500, 900, 500",
        "40000, 90000, 7",
        "300000, 700000, 400000"
    })
    void hypergeometricFollowsItsDistribution(int marked, int others, int taken) {
        assertFollows(
                new HypergeometricDistribution(marked + others, marked, taken),
                () -> Hypergeometric.sample(random, marked, others, taken));
    }

    @Test
    void countsNearTheLimitAreNormalAsTheoryHasThem() {
        long many = 1_000_000_000_000L;
        assertNormal(0.3 * many, 0.21 * many, () -> Binomial.sample(random, many, 0.3));
        assertNormal(many, many, () -> poisson((double) many));
        assertNormal(
                many / 8.0,
                many / 4.0 * 0.25 * 0.75,
                () -> Hypergeometric.sample(random, many / 2, many / 2, many / 4));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 5000})
    void animalsAreDealtInProportionToTheWeights(int animals) {
        Destinations places = new Destinations(new int[] {0, 1, 2, 3}, new double[] {1, 0, 6, 3});
        assertFollows(new BinomialDistribution(animals, 0.3), () -> {
            long[] counts = new long[4];
            places.deal(random, animals, counts);
            return counts[1] == 0 && counts[0] + counts[2] + counts[3] == animals ? counts[3] : -1_000_000;
        });
    }

    @Property(seed = "1", tries = 100)
    void aShuffleUsesEveryPlaceOnce(@ForAll @IntRange(min = 1, max = 700) int size, @ForAll long key) {
        assertThat(IntStream.range(0, size)
                        .map(index -> Shuffle.place(index, size, key))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, size).toArray());
    }

    @Test
    void aShufflePutsAnIndexAnywhereAlike() {
        assertFollows(new UniformIntegerDistribution(0, 6), () -> Shuffle.place(2, 7, random.next()));
    }

    private static void assertFollows(IntegerDistribution theory, LongSupplier sampler) {
        int[] edges = DoubleStream.concat(
                        DoubleStream.of(0.0002, 0.002, 0.998, 0.9998),
                        IntStream.range(1, 40).mapToDouble(i -> i / 40.0))
                .mapToInt(theory::inverseCumulativeProbability)
                .filter(edge -> theory.cumulativeProbability(edge) < 1 - 5e-5)
                .sorted()
                .distinct()
                .toArray();
        assertFits(
                Arrays.stream(edges).asDoubleStream().toArray(),
                Arrays.stream(edges).mapToDouble(theory::cumulativeProbability).toArray(),
                sampler);
    }

    private static void assertNormal(double mean, double variance, LongSupplier sampler) {
        double[] chances = IntStream.range(1, 50).mapToDouble(i -> i / 50.0).toArray();
        assertFits(
                Arrays.stream(chances)
                        .map(new NormalDistribution(mean, Math.sqrt(variance))::inverseCumulativeProbability)
                        .toArray(),
                chances,
                sampler);
    }

    private static void assertFits(double[] edges, double[] cumulative, LongSupplier sampler) {
        long[] seen = new long[edges.length + 1];
        for (int i = 0; i < DRAWS; i++) {
            int found = Arrays.binarySearch(edges, sampler.getAsLong());
            seen[found >= 0 ? found : -found - 1]++;
        }
        double[] expected = IntStream.range(0, seen.length)
                .mapToDouble(i -> DRAWS * ((i < edges.length ? cumulative[i] : 1) - (i == 0 ? 0 : cumulative[i - 1])))
                .toArray();
        assertThat(new ChiSquareTest().chiSquareTest(expected, seen)).isGreaterThan(FALSE_ALARM);
    }
}
