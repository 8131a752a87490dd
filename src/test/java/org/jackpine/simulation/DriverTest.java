package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fecundity of x for 10^9 animals that all die makes next year's total a reading of x. */
class DriverTest extends UserTest {
    private static final int REPLICATES = 20_000;

    private Call reading(String formula, String... changes) {
        return folder.run(Stream.concat(
                        Stream.of(
                                "replicates: " + REPLICATES,
                                "survival: [[0]]",
                                "initial: 1e9",
                                "fecundity: [['(" + formula + ") * 1e9 / abundance']]"),
                        Arrays.stream(changes))
                .toArray(String[]::new));
    }

    private static void assertMoments(Call call, double mean, double sd) {
        assertMean(call.atEnd("mean") / 1e9, mean, sd * sd, REPLICATES);
        assertThat(call.atEnd("sd") / 1e9).isCloseTo(sd, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal: [5, 0.5] | 5 | 0.5",
                "lognormal: [2, 0.6] | 2 | 0.6",
                "beta: [0.67, 0.07] | 0.67 | 0.07",
                "beta: [0.95, 0.1] | 0.95 | 0.1",
                "uniform: [1, 4] | 2.5 | 0.8660254"
            })
    void aDriverHasTheMeanAndSdOfTheValueItself(String distribution, double mean, double sd) {
        assertMoments(reading("x", "drivers: {x: {" + distribution + "}}"), mean, sd);
        assertMoments(reading("x", "drivers: {x: {" + distribution + ", autocorrelation: 0.5}}"), mean, sd);
    }

    @Test
    void correlatedDriversAddTheirCovarianceWhateverTheirMemory() {
        for (int years : new int[] {1, 6}) {
            assertMoments(
                    reading(
                            "a + b",
                            "years: " + years,
                            "drivers: {a: {normal: [9, 1], autocorrelation: 0.5}, b: {normal: [9, 2]}}",
                            "correlations: [[a, b, -0.6]]"),
                    18,
                    Math.sqrt(1 + 4 - 2 * 0.6 * 2));
        }
    }

    @Test
    void autocorrelationCarriesAYearIntoTheNext() {
        Call call = folder.run(
                "years: 2",
                "replicates: " + REPLICATES,
                "survival: [[0]]",
                "initial: 1e9",
                "drivers: {x: {normal: [1, 0.1], autocorrelation: 0.7}}",
                "fecundity: [[x]]");
        assertMean(call.atEnd("mean") / 1e9, 1 + 0.7 * 0.01, 0.035, REPLICATES);
        assertThat(call.atEnd("sd") / 1e9).isCloseTo(Math.sqrt(0.02 * 1.7 + 1e-4 * 1.49), withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shared | 1",
                "independent | 0",
                "2 km | 0.60653",
                "{distance: 2 km, shape: 2, peak: 0.5} | 0.3894",
                "{matrix: r.csv} | -0.7"
            })
    void patchesAreCorrelatedAsAcrossSays(String across, double correlation) {
        folder.rows("p.csv", "id,x,y,capacity / a,0,0,1 / b,600,800,1");
        folder.rows("r.csv", "1,-0.7 / -0.7,1");
        assertMoments(
                reading("v", "landscape: {patches: p.csv}", "drivers: {v: {normal: [9, 1], across: " + across + "}}"),
                18,
                Math.sqrt(2 + 2 * correlation));
    }

    @Test
    void impossibleCorrelationsAreRefused() {
        folder.run(
                        "drivers: {a: {normal: [0, 1]}, b: {normal: [0, 1]}, c: {normal: [0, 1]}}",
                        "correlations: [[a, b, 0.9], [b, c, 0.9], [a, c, -0.9]]")
                .refused("model.yaml:10", "no drivers can have");
    }

    @Test
    void aRunsReplicatesShareItsDraws() {
        assertThat(reading("x", "drivers: {x: {uniform: [1, 2], per: run}}").atEnd("sd"))
                .isLessThan(1e5);
        assertMoments(
                reading("x", "drivers: {x: {uniform: [1, 2], per: run}}", "replicates: 1", "runs: " + REPLICATES),
                1.5,
                Math.sqrt(1 / 12.0));
    }

    @Test
    void theStepThatEndsInAYearTakesItsSeriesValueOrElseADraw() {
        folder.rows("rain.csv", "year,cm,other / 2003,3,0 / 2000,7,0 / 2001,2,0 / 2002,NA,0");
        String[] model = {
            "start: 2000", "years: 3", "drivers: {x: {series: rain.csv, column: cm, otherwise: {normal: [5, 0.5]}}}"
        };
        Csv years = reading("x", model).table("trajectory");
        assertThat(years.numbers("mean")).containsExactly(new double[] {1e9, 2e9, 5e9, 3e9}, within(2e7));
        assertThat(years.where("year", 2002).number("sd")).isCloseTo(0.5e9, withinPercentage(3));
        reading("x", model[0], model[1], "drivers: {x: {series: rain.csv, column: cm}}")
                .refused("model.yaml:", "2002", "otherwise");
    }

    @Test
    void capacityAndRatesFollowATableByPatchAndYear() {
        folder.rows("p.csv", "id,capacity / a,1 / b,1");
        folder.rows("k.csv", "patch,year,k / a,1,80 / a,2,40 / b,1,60 / b,2,70");
        folder.rows("s.csv", "at,s / 0,1 / 2,1 / 4,0");
        Csv rows = folder.run(
                        "years: 2",
                        "landscape: {patches: p.csv}",
                        "drivers: {k: {series: k.csv}}",
                        "capacity: k",
                        "density: ceiling")
                .table("patch_trajectory")
                .where("year", 2);
        assertThat(rows.numbers("capacity")).containsExactly(40, 70);
        assertThat(rows.numbers("mean")).containsExactly(40, 60);
        assertMean(
                folder.run(
                                "years: 3",
                                "lookups: {curve: {table: s.csv, interpolate: true}}",
                                "survival: [[curve(year)]]")
                        .atEnd("mean"),
                50,
                25,
                4000);
        assertThat(folder.run("years: 3", "lookups: {curve: s.csv}", "survival: [[curve(year)]]")
                        .atEnd("mean"))
                .isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "lognormal"})
    void variationGivesEachEntryItsSd(String shape) {
        String score = "drivers: {z: {normal: [0, 1]}}";
        assertMoments(
                reading("2", score, "variation: {fecundity: {sd: [[0.3]], score: z, distribution: " + shape + "}}"),
                2,
                0.3);
        assertMoments(
                reading(
                        "0",
                        score,
                        "survival: [[0.8]]",
                        "variation: {survival: {sd: [[0.04]], score: z, distribution: " + shape + "}}"),
                0.8,
                0.04);
    }

    @Test
    void eachReplicateTakesOneRowOfEachFileOfDraws() {
        folder.rows("a.csv", "x,y / 1,10 / 2,20 / 3,30 / 4,40");
        folder.rows("b.csv", "x / 1 / 5");
        assertMoments(reading("y - 9 * x", "draws: a.csv"), 2.5, Math.sqrt(1.25));
        assertMoments(reading("twice + b_x", "draws: {a: a.csv, b: b.csv}", "parameters: {twice: 2 * a_x}"), 8, 3);
        reading("x", "draws: [a.csv, b.csv]").refused("two files", "prefix");
    }

    @Test
    void drawsReachPlainNumbersAndTheLandscapeUnlessTheyAreSet() {
        folder.rows("a.csv", "k / 20 / 60");
        Path model = folder.model("replicates: 100", "draws: a.csv", "landscape: {capacity: k}", "density: ceiling");
        Call drawn = folder.call("run", model);
        assertThat(List.of(drawn.atEnd("min"), drawn.atEnd("max"), drawn.atEnd("mean"), drawn.atEnd("capacity")))
                .containsExactly(20.0, 60.0, 40.0, 40.0);
        assertThat(folder.call("run", model, "--set", "k=7").atEnd("max")).isEqualTo(7);
    }
}
