package org.jackpine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The results that a manager acts on, where a plain reading of the numbers would mislead. */
class AdviceTest extends UserTest {
    @Test
    void aFoundedPopulationIsAtRiskOnlyOnceItIsAboveTheThreshold() {
        String[] model = {
            "years: 6",
            "initial: 0",
            "risk: {threshold: 25}",
            "management: {it: {action: introduce, number: 10, years: {from: 2, to: 4}}}"
        };
        Call founded = folder.run(model);
        assertThat(founded.summary("extinction_risk")).isZero();
        assertThat(founded.summary("expected_minimum")).isEqualTo(30);
        assertThat(founded.table("trajectory").numbers("extinct")).containsOnly(0);
        assertThat(folder.run(model[0], model[1], "risk: {threshold: 30}", model[3])
                        .summary("extinction_risk"))
                .isEqualTo(1);
    }

    @Test
    void oneReleasedAnimalIsLostAtItsOwnRate() {
        assertMean(
                folder.run(
                                "years: 5",
                                "initial: 0",
                                "survival: [[0.8]]",
                                "management: {it: {action: introduce, number: 1, years: 2}}")
                        .summary("extinction_risk"),
                1 - Math.pow(0.8, 3),
                0.25,
                4000);
    }

    @Test
    void onlyStagesThatCanGiveCountedAnimalsKeepAPopulationAlive() {
        String[] model = {"years: 3", "stages: [seed, plant]", "totals: plant", "initial: {seed: 1000, plant: 1}"};
        assertThat(folder.run(
                                model[0],
                                model[1],
                                model[2],
                                model[3],
                                "survival: {seed -> seed: 0.9, seed -> plant: 1e-9}")
                        .summary("extinction_risk"))
                .isZero();
        assertThat(folder.run(model[0], model[1], model[2], model[3], "survival: {seed -> seed: 0.9}")
                        .summary("extinction_risk"))
                .isEqualTo(1);
    }

    @Test
    void aFormulaCanCallOneSexLeftExtinct() {
        folder.rows("p.csv", "id,capacity,hens / a,9,1 / b,9,0");
        Call call = folder.run(
                "stages: [hen, cock]",
                "landscape: {patches: p.csv}",
                "initial: {hen: 2 * hens, cock: 1 - hens}",
                "survival: [[0.5, 0], [0, 0.8]]",
                "risk: {extinct: abundance_hen == 0 or abundance_cock == 0}");
        assertMean(call.summary("extinction_risk"), 1 - 0.75 * 0.8, 0.25, 4000);
        folder.run("landscape: {patches: p.csv}", "risk: {extinct: capacity < 1}")
                .refused("model.yaml:9", "whole population");
    }

    /** With births f and survival s in one stage, R0 is f / (1 − s). */
    @Test
    void everyScenarioHasTheBaselinesGenerationTimeWhicheverRun() {
        Path file = folder.model(
                "fecundity: [[0.2]]", "scenarios: {calm: {survival: [[0.9]]}, hunted: {survival: [[0.5]]}}");
        assertThat(folder.call("run", file, "--scenario", "hunted")
                        .table("iucn")
                        .last("generation_time"))
                .isCloseTo(Math.log(2) / Math.log(1.1), within(1e-9));
    }

    @Test
    void stochasticLambdaIsTheGeometricMean() {
        Call call = folder.run("years: 10", "initial: 1e9", "drivers: {s: {uniform: [0.2, 1]}}", "survival: [[s]]");
        assertMean(Math.log(call.summary("stochastic_lambda")), -0.2 * Math.log(0.2) / 0.8 - 1, 0.02, 4000);
        assertThat(call.out()).contains("median growth", "95% of replicates").doesNotContain("points the other way");
    }

    @Test
    void stochasticLambdaLeavesOutTheYearsWithNoAnimals() {
        Call call = folder.run(
                "years: 5",
                "management: {a: {action: introduce, number: 100, years: [1, 4, 5]}, b: {action: harvest, share: 1, years: 2}}");
        assertThat(call.summary("stochastic_lambda")).isCloseTo(2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "drivers: {u: {uniform: [0, 3]}} | pick(floor(u), 0.9, 0.3, 0.9) | 0.7",
                "drivers: {u: {normal: [0, 1]}} | if(u > 1, 0.2, 0.9) | 0.78894",
                "drivers: {u: {normal: [0, 1]}} | 0.1 * exp(0.5 * u) | 0.113315",
                "drivers: {u: {uniform: [0, 1]}, v: {uniform: [0, 1]}} | max(u, v) | 0.66667",
                "drivers: {u: {series: u.csv}} | u * u | 0.34",
                "landscape: {patches: p.csv} | if(q > 0.5, 0.9, 0.1) | 0.3"
            })
    void theMeanMatrixIsTheMeanOfTheMatrices(String source, String rate, double mean) {
        folder.rows("u.csv", "year,u / 1,0.2 / 2,0.8");
        folder.rows("p.csv", "id,capacity,q / a,100,1 / b,300,0");
        assertThat(folder.call(
                                "matrix",
                                folder.model("years: 2", source, "survival: [[0]]", "fecundity: [['" + rate + "']]"))
                        .table("growth")
                        .number("lambda"))
                .isCloseTo(mean, within(0.001));
    }

    @Test
    void correlatedDriversAddTheirCovarianceToTheMeanMatrix() {
        Path file = folder.model(
                "drivers: {u: {normal: [1, 0.2]}, v: {normal: [1, 0.2]}}",
                "correlations: [[u, v, 0.5]]",
                "survival: [[0]]",
                "fecundity: [[u * v]]");
        assertThat(folder.call("matrix", file).table("growth").number("lambda")).isCloseTo(1.02, within(0.001));
    }

    @Test
    void aPatchThatOnlyCrowdingHoldsBackIsASource() {
        folder.rows("p.csv", "id,capacity,f / big,2000,1 / full,100,1 / poor,100,0.2");
        Csv roles = folder.run(
                        "years: 20",
                        "replicates: 100",
                        "landscape: {patches: p.csv}",
                        "initial: capacity",
                        "survival: [[0.5]]",
                        "fecundity: [[f]]",
                        "density: ricker",
                        "dispersal: {rate: 0.02, applies: total}")
                .table("sources");
        assertThat(roles.where("patch", "full").number("local_growth")).isLessThan(1);
        assertThat(roles.numbers("growth_when_rare")).containsExactly(new double[] {1.5, 1.5, 0.7}, within(1e-9));
        assertThat(roles.texts("role")).containsExactly("source", "source", "sink");
    }

    @Test
    void aFixedRmaxIsNamedWhereverItCancelsAChange() {
        Function<String, Path> file = rmax -> folder.model(
                "replicates: 100",
                "parameters: {s: 0.7}",
                "survival: [[s]]",
                "fecundity: [[0.4]]",
                "density: {type: ricker, rmax: " + rmax + "}");
        assertThat(folder.call("run", file.apply("1.1"), "--set", "s=0.4").err())
                .contains("cancels --set");
        assertThat(folder.call("solve", file.apply("1.1"), "--vary", "s=0.4..0.8", "--target", "final_mean=50")
                        .err())
                .contains("cancels a change in \"s\"");
        assertThat(folder.call("run", file.apply("s + 0.4"), "--set", "s=0.8").err())
                .isEmpty();
    }

    /** Each of a and b moves the mean by 100 over its range, and c only stirs the random numbers. */
    @Test
    void noiseIsNotCountedAsAParametersEffect() {
        Path file = folder.model(
                "years: 2",
                "replicates: 8",
                "parameters: {a: 0, b: 0, c: 0}",
                "initial: 1e5 * (1 + c)",
                "survival: [[0]]",
                "fecundity: [[0]]",
                "management: {it: {action: introduce, number: 100 * (a + b), years: 2}}",
                "fecundity: [['if(year == 1, 1, 20000 / abundance)']]");
        Csv rows = folder.call(
                        "sweep",
                        file,
                        "--vary",
                        "a=0..1",
                        "--vary",
                        "b=0..1",
                        "--vary",
                        "c=0..1",
                        "--samples",
                        256,
                        "--replicates",
                        40,
                        "--no-report")
                .table("importance")
                .where("measure", "final_mean");
        assertThat(rows.numbers("total")).containsExactly(new double[] {0.5, 0.5, 0}, within(0.08));
    }

    @Test
    void aWinnerIsNamedOnlyWhenItsLeadIsOutsideTheNoise() {
        String[] model = {"years: 10", "initial: 5", "survival: [[0.9]]"};
        assertThat(folder.run(model[0], model[1], model[2], "scenarios: {a: {}, b: {seed: 2}}")
                        .out())
                .contains("no winner")
                .doesNotContain("is lowest under");
        assertThat(folder.run(model[0], model[1], model[2], "scenarios: {a: {}, b: {title: Fence, survival: [[0.99]]}}")
                        .out())
                .contains("The risk is lowest under \"Fence\"");
    }

    @Test
    void theTutorialsStepsGiveSoundAdviceOnARealRaster() {
        Call call = folder.call("run", folder.write("plans.yaml", """
                format: 1
                landscape:
                  layers: {mapped: '%s'}
                  cells: {suitability: 'min(1, mapped + restoration)'}
                  habitat: suitability >= 0.3
                  neighbourhood: 2 cells
                  capacity: hectares * suitability * 0.08
                  smallest: 5
                parameters: {restoration: 0}
                years: 50
                stages: [juvenile, adult]
                drivers: {good_year: {lognormal: [1, 0.3]}}
                fecundity: {adult -> juvenile: (0.26 + 0.26 * suitability) * good_year}
                survival: {juvenile -> adult: 0.62, adult -> adult: 0.76}
                dispersal: {rate: 0.05, distance: 3 km, applies: total, attraction: capacity}
                initial: 60 * share
                risk: {threshold: 10}
                scenarios:
                  nothing: {}
                  habitat: {parameters: {restoration: 0.1}}
                  release:
                    management: {it: {action: introduce, number: 4, stages: adult, patches: 1, years: {to: 20}}}
                """.formatted(
                        Needs.reference("rasters/conscapertools_suitability.asc"))));
        assertThat(call.err()).doesNotContain("no room");
        assertThat(call.table("contrasts").where("measure", "final_mean").numbers("low"))
                .hasSize(2)
                .doesNotContain(0)
                .matches(lows -> StatUtils.min(lows) > 0);
        assertThat(StatUtils.max(call.table("contrasts")
                        .where("measure", "extinction_risk")
                        .numbers("difference")))
                .isNegative();
    }

    @Test
    void aPilotReleaseThatFailsBeforeTheMainOneIsNoExtinctionAndALateReleaseIsNoWinner() {
        Call call = folder.run(
                "years: 20",
                "initial: 0",
                "survival: [[0.9]]",
                "management: {main: {action: introduce, number: 15, years: 5}}",
                "scenarios: {plain: {}, pilot: {management: {first: {action: introduce, number: 1, years: 1}}}, late: {management: {main: {years: 20}}}}");
        assertMean(
                call.table("summary").where("scenario", "pilot").number("extinction_risk"),
                Math.pow(1 - Math.pow(0.9, 15), 15) * (1 - Math.pow(0.9, 19)),
                0.03,
                4000);
        assertThat(call.out())
                .contains("Too few years follow the releases to rank \"late\"", "\"pilot\" (16.0 in all)")
                .doesNotContain("lowest under \"late\"");
        assertThat(call.table("summary").where("scenario", "late").text("iucn_category"))
                .isEqualTo("undetermined");
    }

    @Test
    void densityThatMissesTheGoodYearsOfACatastropheIsNamed() {
        assertThat(folder.run(
                                "years: 40",
                                "replicates: 100",
                                "catastrophes: {fire: {probability: 0.5}}",
                                "survival: [[0.9]]",
                                "fecundity: [[0.5 * fire]]",
                                "density: ricker")
                        .err())
                .contains("a year in which none has struck", "times the capacity");
    }

    @Test
    void aReleaseInTheYearOfTheFirstCensusIsNamed() {
        assertThat(folder.run("start: 2027", "management: {it: {action: introduce, number: 1, years: [2027, 2028]}}")
                        .err())
                .contains("does not happen in 2027");
    }

    /** Both medians stand at the ceiling, and the plan's mean is higher because it has fewer bad replicates. */
    @Test
    void aGainBeneathACeilingIsNotPutDownToAFewLargeReplicates() {
        assertThat(folder.run(
                                "landscape: {capacity: 100}",
                                "density: ceiling",
                                "parameters: {p: 0.3}",
                                "catastrophes: {fire: {probability: p, abundance: 0.2}}",
                                "scenarios: {now: {}, guarded: {parameters: {p: 0.1}}}")
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("\"guarded\"", "final mean")
                .doesNotContain("a few large replicates");
    }
}
