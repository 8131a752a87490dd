package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.inference.ChainDiagnostics;
import org.jackpine.estimation.inference.Link;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.Journal;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest extends UserTest {
    /** A skewed posterior in two terms, on a grid of 0.02. */
    @Test
    void theSamplerMatchesAPosteriorIntegratedNumerically() {
        Path data = folder.rows("d.csv", "alive_at_start,died,years,x / 12,2,1,0 / 9,5,2,1");
        double[] sums = new double[6];
        for (double a = -14; a < 6; a += 0.02) {
            for (double b = -8; b < 14; b += 0.02) {
                double lives = Math.pow(Link.logistic(-a - b), 2);
                double density = Math.pow(Link.logistic(a), 2)
                        * Math.pow(Link.logistic(-a), 10)
                        * Math.pow(1 - lives, 5)
                        * Math.pow(lives, 4)
                        * Math.exp(-(a * a + b * b) / 2000);
                Vectors.addTo(sums, density, new double[] {1, a, b, a * a, b * b, a < -3.5 ? 1 : 0});
            }
        }
        Call call = folder.call(
                "fit",
                "mortality",
                data,
                "--model",
                "mortality ~ x",
                "--bayes",
                "--prior-variance",
                1000,
                "--ess",
                20_000,
                "--threads",
                3);
        Csv estimates = call.table("estimates");
        for (int term = 0; term < 2; term++) {
            double variance = sums[3 + term] / sums[0] - Math.pow(sums[1 + term] / sums[0], 2);
            assertMean(estimates.numbers("estimate")[term], sums[1 + term] / sums[0], variance, 20_000);
            assertThat(estimates.numbers("se")[term]).isCloseTo(Math.sqrt(variance), withinPercentage(3));
        }
        assertMean(
                Arrays.stream(call.table("draws").numbers("beta_mortality_intercept"))
                        .map(a -> a < -3.5 ? 1 : 0)
                        .average()
                        .orElseThrow(),
                sums[5] / sums[0],
                0.04,
                20_000);
        assertThat(StatUtils.max(estimates.numbers("rhat"))).isLessThan(1.01);
        assertThat(folder.call(
                                "fit",
                                "mortality",
                                data,
                                "--model",
                                "mortality ~ x",
                                "--bayes",
                                "--prior-variance",
                                1000,
                                "--ess",
                                20_000,
                                "--threads",
                                1)
                        .tables())
                .isEqualTo(call.tables());
    }

    /** An AR(1) chain with a coefficient of 0.8 is worth (1 − 0.8) / (1 + 0.8) of its length. */
    @Test
    void mixingIsMeasuredAsTheoryHasIt() {
        Random random = new Random(1);
        double[][] chains = Stream.generate(() -> DoubleStream.iterate(0, x -> 0.8 * x + random.nextGaussian())
                        .limit(20_000)
                        .toArray())
                .limit(4)
                .toArray(double[][]::new);
        assertThat(ChainDiagnostics.of(chains).effective()).isCloseTo(80_000 / 9.0, withinPercentage(10));
        Arrays.setAll(chains[0], i -> chains[0][i] + 2);
        assertThat(ChainDiagnostics.of(chains).rhat()).isGreaterThan(1.1);
    }

    @Test
    void aSamplerThatRunsOutOfBudgetSaysSo() {
        PosteriorSampler sampler = new PosteriorSampler(2, 5000, 1.01, 2000, 1, 1);
        PosteriorSampler.Posterior posterior = sampler.sample(
                (x, slope) -> {
                    slope[0] = -x[0];
                    return -x[0] * x[0] / 2;
                },
                new double[1],
                (point, random) -> point);
        assertThat(sampler.warnings(posterior, List.of("x")))
                .singleElement()
                .asString()
                .contains("did not converge", "for x");
    }

    /** Over 300 studies, a true coverage of 95% falls outside 91 to 98.5% about one time in 700. */
    @ParameterizedTest
    @ValueSource(strings = {"nest", "brood", "telemetry", "mortality"})
    void intervalsCoverTheTruthNineteenTimesInTwenty(String method) {
        Random random = new Random(3);
        double truth = Map.of("nest", 0.95, "brood", 2 / (1 - Math.exp(-2)), "telemetry", 0.85, "mortality", 0.1)
                .get(method);
        FitOptions options = new FitOptions(
                List.of(),
                List.of(),
                Map.of(),
                false,
                false,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                false,
                4,
                0,
                0,
                1,
                1,
                FitOptions.Reading.PLAIN,
                0,
                OptionalDouble.empty(),
                0);
        FieldMethod kind = FieldMethod.valueOf(method.toUpperCase(Locale.ROOT));
        long covered = Stream.generate(() -> folder.write(
                        "d.csv",
                        String.join(",", kind.columns())
                                + IntStream.range(0, 80)
                                        .mapToObj(id -> record(kind, id, random))
                                        .collect(Collectors.joining())))
                .limit(300)
                .map(data -> Fit.of(kind, data, options, new Journal(), done -> {})
                        .models()
                        .get(0)
                        .rates()
                        .get(0))
                .filter(rate -> rate.low() <= truth && truth <= rate.high())
                .count();
        assertThat(covered / 300.0).isBetween(0.91, 0.985);
    }

    private static String record(FieldMethod method, int id, Random random) {
        DoubleUnaryOperator lifetime = survival -> Math.log(random.nextDouble()) / Math.log(survival);
        if (method == FieldMethod.NEST) {
            int present = Math.min(24, (int) lifetime.applyAsDouble(0.95) / 4 * 4);
            return "\n1," + (1 + present) + "," + (1 + Math.min(24, present + 4)) + "," + (present < 24 ? 1 : 0);
        }
        if (method == FieldMethod.TELEMETRY) {
            int lived = (int) lifetime.applyAsDouble(0.85);
            // Every other interval goes unwatched, so deaths fall in gaps.
            return IntStream.rangeClosed(1, Math.min(6, lived / 2 * 2 + 2))
                    .mapToObj(t -> "\n" + id + "," + t + "," + (t % 2 == 1 ? "missing" : t <= lived ? "alive" : "dead"))
                    .collect(Collectors.joining());
        }
        if (method == FieldMethod.MORTALITY) {
            return "\n1," + (lifetime.applyAsDouble(0.9) < 1 + id % 5 ? 1 : 0) + "," + (1 + id % 5);
        }
        return "\n"
                + DoubleStream.generate(random::nextDouble)
                        .mapToInt(new PoissonDistribution(2)::inverseCumulativeProbability)
                        .filter(young -> young > 0)
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void aStudyWhoseStatesAllDifferIsRecovered() {
        double[] survival = {0.9, 0.7, 0.5};
        double[] detection = {0.4, 0.6, 0.85};
        double[][] moves = {{0.7, 0.25, 0.05}, {0.1, 0.5, 0.4}, {0.35, 0.15, 0.5}};
        Random random = new Random(2);
        StringBuilder table = new StringBuilder("history");
        for (int animal = 0; animal < 12_000; animal++) {
            int state = animal % 3;
            table.append("\n").append("ABC".charAt(state));
            boolean alive = true;
            for (int occasion = 1; occasion < 5; occasion++) {
                alive &= random.nextDouble() < survival[state];
                double u = random.nextDouble();
                state = u < moves[state][0] ? 0 : u < 1 - moves[state][2] ? 1 : 2;
                table.append(alive && random.nextDouble() < detection[state] ? "ABC".charAt(state) : '0');
            }
        }
        Csv rates = folder.call(
                        "fit",
                        "recapture",
                        folder.write("d.csv", table.toString()),
                        "--model",
                        "survival ~ state; detection ~ state; transition ~ from:to")
                .table("rates");
        double[] truth = Stream.of(survival, detection, moves[0], moves[1], moves[2])
                .flatMapToDouble(Arrays::stream)
                .toArray();
        assertThat(rates.rows()).hasSameSizeAs(truth);
        IntStream.range(0, truth.length)
                .forEach(i -> assertThat(rates.numbers("estimate")[i])
                        .as(rates.texts("group").get(i))
                        .isCloseTo(truth[i], within(Math.min(0.06, 3.5 * rates.numbers("se")[i]))));
    }
}
