package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The worked examples, against what was published or what they were simulated from. */
class ExamplesTest extends UserTest {
    private static final String WARBLER = "scenarios/kirtlands/";

    @Test
    void theWarblersFutureIsNearThePapers() {
        Call call = folder.call("run", WARBLER + "management.yaml", "--no-report");
        Map<String, Double> published = Map.of(
                "current",
                0.995,
                "reduced-habitat",
                0.994,
                "core-57",
                0.992,
                "core-41",
                0.994,
                "none-57",
                0.900,
                "none-41",
                0.953,
                "reduced-core-57",
                0.989,
                "reduced-core-41",
                0.992);
        assertThat(call.table("summary").texts("scenario")).containsExactlyInAnyOrderElementsOf(published.keySet());
        published.forEach((name, lambda) -> assertThat(
                        call.table("summary").where("scenario", name).number("lambda"))
                .as(name)
                .isCloseTo(lambda, within(0.007)));
        // For the two plans with no traps, the paper gives the abundance of the last year.
        Map<String, Integer> abundances = Map.of(
                "current",
                1378,
                "reduced-habitat",
                1104,
                "core-57",
                1256,
                "core-41",
                1341,
                "none-57",
                9,
                "none-41",
                160,
                "reduced-core-57",
                986,
                "reduced-core-41",
                1061);
        assertThat(abundances.keySet().stream()
                        .filter(name -> Math.abs(call.table("summary")
                                                        .where("scenario", name)
                                                        .number(
                                                                name.startsWith("none")
                                                                        ? "final_mean"
                                                                        : "mean_abundance")
                                                / abundances.get(name)
                                        - 1)
                                > 0.15))
                .containsExactlyInAnyOrder("none-57", "reduced-core-57");
        assertThat(call.table("summary").where("scenario", "current").number("mean_abundance"))
                .isCloseTo(1378, withinPercentage(5));
        assertThat(call.table("trajectory").where("scenario", "current").last("capacity"))
                .isCloseTo(1626, withinPercentage(2));
        assertThat(call.out())
                .contains(
                        "reconstructed",
                        "falls steeply under \"No traps, 57% loss\" (by 99%) and \"No traps, 41% loss\"")
                .doesNotContain("median growth");
        assertThat(call.err()).isEmpty();
        assertThat(call.table("summary").where("scenario", "current").number("extinction_high"))
                .isLessThan(call.table("summary").where("scenario", "none-57").number("extinction_low"));
    }

    @Test
    void theWarblersPastHasThePublishedCapacitiesAndRanking() {
        Csv years = folder.call(
                        "run",
                        WARBLER + "history-1979.yaml",
                        "--replicates",
                        1,
                        "--scenario",
                        "breeding-only",
                        "--no-report")
                .table("trajectory");
        Map.of(1981, 668.0, 2001, 1878.0, 2010, 1626.0)
                .forEach((year, males) ->
                        assertThat(years.where("year", year).number("capacity")).isCloseTo(males, withinPercentage(5)));
        assertThat(StatUtils.mean(years.numbers("capacity"), 2004 - 1979, 10)).isCloseTo(1644, withinPercentage(5));
        assertThat(folder.call(
                                "compare",
                                WARBLER + "history-2004.yaml",
                                "--census",
                                WARBLER + "census.csv",
                                "--scale",
                                0.878,
                                "--no-report")
                        .table("comparison")
                        .texts("scenario")
                        .subList(2, 4))
                .containsExactlyInAnyOrder("winter-survivorship", "winter-both");
    }

    private static void assertRecovers(Call fit, double... truth) {
        Csv estimates = fit.table("estimates");
        assertThat(estimates.rows()).hasSameSizeAs(truth);
        IntStream.range(0, truth.length)
                .forEach(i -> assertThat(estimates.numbers("estimate")[i])
                        .as(estimates.texts("term").get(i))
                        .isCloseTo(truth[i], within(3.3 * estimates.numbers("se")[i])));
    }

    private Call woodpecker(String method, String table, String model) {
        return folder.call(
                "fit",
                method,
                "scenarios/woodpecker/field/" + table + ".csv",
                "--model",
                model,
                "--bayes",
                "--ess",
                400,
                "--no-report");
    }

    @Test
    void theWoodpeckerFitsRecoverTheirCoefficients() {
        assertRecovers(
                woodpecker(
                        "telemetry",
                        "adults",
                        "survival ~ male + breeding + habitat + years_since_fire; detection ~ transmitter"),
                3,
                0.1,
                0.3,
                -0.4,
                0.9,
                -0.08,
                -1,
                4);
        assertRecovers(
                woodpecker(
                        "telemetry",
                        "juveniles",
                        "survival ~ habitat + years_since_fire + log(age); detection ~ transmitter"),
                1.6,
                -0.5,
                0.7,
                -0.08,
                0.9,
                -1,
                4);
        assertRecovers(woodpecker("nest", "nests", "survival ~ habitat + years_since_fire"), 4.2, -0.5, 0.8, -0.1);
        assertRecovers(woodpecker("brood", "broods", "brood ~ habitat"), 0.45, -0.1, 0.15);
    }

    @Test
    void theWoodpeckerFileFollowsThePapersEquations() {
        List<Object> call = new ArrayList<>(List.of(
                "matrix",
                "scenarios/woodpecker/habitats.yaml",
                "--scenario",
                "wildfire",
                "--replicates",
                10,
                "--no-report"));
        Stream.of(
                        "adult_beta_survival_: intercept=3 breeding=0.3 habitat_wildfire=0.9 years_since_fire=-0.1",
                        "young_beta_survival_: intercept=1.6 habitat_wildfire=0.7 years_since_fire=-0.1 log_age=0.9",
                        "nest_beta_survival_: intercept=4.2 habitat_wildfire=0.8 years_since_fire=-0.1",
                        "size_beta_brood_: intercept=0.45 habitat_wildfire=0.15")
                .forEach(line -> Arrays.stream(line.split(": ")[1].split(" "))
                        .forEach(value -> call.addAll(List.of("--set", line.split(": ")[0] + value))));
        DoubleUnaryOperator chance = logit -> 1 / (1 + Math.exp(-logit));
        double young = IntStream.rangeClosed(1, 21)
                .mapToDouble(j -> chance.applyAsDouble(2.1 + 0.9 * Math.log(j)))
                .reduce(1, (a, b) -> a * b);
        double m = Math.pow(chance.applyAsDouble(4.8), 36) * Math.exp(0.6) / (1 - Math.exp(-Math.exp(0.6))) / 2;
        assertThat(folder.call(call.toArray()).table("growth").number("lambda"))
                .isCloseTo(Math.pow(chance.applyAsDouble(4) * chance.applyAsDouble(3.7), 6) + m * young, within(1e-12));
    }

    @Test
    void onlyWildfiresAreSourcesForTheWoodpecker() {
        assertThat(folder.call("matrix", "scenarios/woodpecker/habitats.yaml", "--no-report")
                        .table("growth")
                        .numbers("chance_growing"))
                .containsExactly(new double[] {1, 0, 0}, within(0.05));
        Csv sources = folder.call("run", "scenarios/woodpecker/landscape.yaml", "--replicates", 200, "--no-report")
                .table("sources");
        assertThat(sources.where("scenario", "let-burn").texts("role")).contains("source", "sink");
    }

    @Test
    @Tag("long")
    void thePloverFitRecoversItsRatesAndItsDrawsProject() {
        DoubleUnaryOperator logit = chance -> Math.log(chance / (1 - chance));
        double[] at =
                DoubleStream.of(0.76, 0.284, 0.557, 0.353, 0.8, 0.7).map(logit).toArray();
        assertRecovers(
                folder.call(
                        "fit",
                        "recapture",
                        "scenarios/plover/histories.csv",
                        "--first-year",
                        1993,
                        "--yearly",
                        "scenarios/plover/trapping.csv",
                        "--unseen",
                        "P",
                        "--no-report",
                        "--model",
                        "survival ~ I(age == 0); detection ~ CB + CB:trap; transition ~ sex * factor(age); transition[from=B] = 0; transition[age>=2] = 1"),
                at[0],
                at[1] - at[0],
                2.5,
                -4,
                3.5,
                at[2],
                at[3] - at[2],
                at[4] - at[2],
                at[5] - at[4] - at[3] + at[2]);
        assertThat(folder.call("run", "scenarios/plover/projection.yaml", "--no-report")
                        .table("contrasts")
                        .where("measure", "lambda")
                        .number("low"))
                .isPositive();
    }
}
