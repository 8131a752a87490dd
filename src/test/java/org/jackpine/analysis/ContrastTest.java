package org.jackpine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jackpine.experiment.Study;
import org.jackpine.io.Journal;
import org.jackpine.scenario.Overrides;
import org.jackpine.simulation.Simulator;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With 200 seeds, a true coverage of 95% falls outside 90 to 99% about one time in 500. */
class ContrastTest extends UserTest {
    private static final int SEEDS = 200;

    private List<List<Projection>> projections(String per, int runs, int replicates) {
        Path model = folder.model(
                "years: 3",
                "initial: 4",
                "runs: " + runs,
                "replicates: " + replicates,
                "parameters: {cut: 1}",
                "drivers: {s: {uniform: [0.5, 0.9], per: " + per + "}}",
                "survival: [[s * cut]]",
                "scenarios: {base: {}, worse: {parameters: {cut: 0.9}}}");
        return LongStream.range(0, SEEDS)
                .mapToObj(seed -> new Study(
                                model,
                                new Overrides(List.of(), Map.of(), Optional.empty(), Optional.of(seed)),
                                new Journal(),
                                1)
                        .models().stream()
                                .map(one -> new Projection(
                                        ScenarioMetadata.of(one, Double.NaN),
                                        new Simulator(1, false, done -> {}).run(one)))
                                .toList())
                .toList();
    }

    /** E[(1 − c·s1·s2·s3)^4], by the binomial theorem and the moments of the uniform. */
    private static double risk(double cut) {
        return IntStream.rangeClosed(0, 4)
                .mapToDouble(k -> new int[] {1, -4, 6, -4, 1}[k]
                        * Math.pow(
                                Math.pow(cut, k) * (Math.pow(0.9, k + 1) - Math.pow(0.5, k + 1)) / (0.4 * (k + 1)), 3))
                .sum();
    }

    private static void assertCovers(
            List<List<Projection>> seeds, double truth, Function<List<Projection>, Estimate> interval) {
        assertThat(seeds.stream()
                                .map(interval)
                                .filter(it -> it.low() <= truth && truth <= it.high())
                                .count()
                        / (double) SEEDS)
                .isBetween(0.9, 0.99);
    }

    @ParameterizedTest
    @CsvSource({"replicate, 1, 500", "run, 20, 150"})
    void pairedIntervalsCoverTheTruthNineteenTimesInTwenty(String per, int runs, int replicates) {
        List<List<Projection>> seeds = projections(per, runs, replicates);
        double gap = 4 * (Math.pow(0.63, 3) - Math.pow(0.7, 3));
        assertCovers(seeds, gap, pair -> Measure.FINAL_MEAN.contrast(pair.get(1), pair.get(0)));
        assertCovers(seeds, gap, pair -> Measure.EXPECTED_MINIMUM.contrast(pair.get(1), pair.get(0)));
        assertCovers(seeds, risk(0.9) - risk(1), pair -> Measure.EXTINCTION_RISK.contrast(pair.get(1), pair.get(0)));
        assertCovers(seeds, risk(1), pair -> Measure.EXTINCTION_RISK.withNoise(pair.get(0)));
        // Lambda is a geometric mean over runs, so shared draws give it exp(E log s).
        double lambda = per.equals("run") ? Math.exp((0.9 * Math.log(0.9) - 0.5 * Math.log(0.5)) / 0.4 - 1) : 0.7;
        assertCovers(seeds, -0.1 * lambda, pair -> Measure.LAMBDA.contrast(pair.get(1), pair.get(0)));
    }

    /** Newcombe (1998), Table II, method 10: 0 of 10 against 0 of 20 gives −0.1611 to 0.2775. */
    @Test
    void unpairedRisksWithNoExtinctionStillHaveAnInterval() {
        Csv row = folder.run("replicates: 20", "survival: [[1]]", "scenarios: {base: {}, brief: {replicates: 10}}")
                .table("contrasts")
                .where("measure", "extinction_risk");
        assertThat(row.number("low")).isCloseTo(-0.1611, within(5e-5));
        assertThat(row.number("high")).isCloseTo(0.2775, within(5e-5));
    }

    @Test
    void sharedDrawsShowASmallDifferenceWithFewReplicates() {
        Csv row = folder.run(
                        "years: 10",
                        "replicates: 50",
                        "initial: 1e6",
                        "parameters: {more: 0}",
                        "drivers: {s: {uniform: [0.5, 0.9]}}",
                        "survival: [[s + more]]",
                        "scenarios: {base: {}, better: {parameters: {more: 0.001}}}")
                .table("contrasts")
                .where("measure", "final_mean");
        assertThat(row.number("low")).isPositive();
        assertThat(row.number("difference"))
                .isCloseTo(1e6 * (Math.pow(0.701, 10) - Math.pow(0.7, 10)), withinPercentage(40));
    }

    @Test
    void growthIntervalsHoldUnderAnAutocorrelatedDriver() {
        Map<String, Double> covered = CoverageStudy.coverage(folder, CoverageStudy.TRIALS.get(4), SEEDS, 100_000);
        assertThat(covered.get("lambda_low to lambda_high")).isBetween(0.9, 0.99);
        assertThat(covered.get("stochastic_lambda")).isBetween(0.9, 0.99);
    }
}
