package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DensityTest extends UserTest {
    private double growth(double start, String... changes) {
        return folder.run(Stream.concat(
                                        Stream.of(
                                                "replicates: 20",
                                                "landscape: {capacity: 1e9}",
                                                "fecundity: [[0.6]]",
                                                "survival: [[0.5]]",
                                                "initial: " + start),
                                        Arrays.stream(changes))
                                .toArray(String[]::new))
                        .atEnd("mean")
                / start;
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "fecundity", "survival"})
    void growthFollowsTheCurveWhicheverRatesItActsOn(String affects) {
        for (double share : new double[] {0.25, 1, 1.5}) {
            assertThat(growth(share * 1e9, "density: {type: ricker, rmax: 1.4, affects: " + affects + "}"))
                    .isCloseTo(Math.pow(1.4, 1 - share), within(1e-4));
            assertThat(growth(share * 1e9, "density: {type: beverton-holt, rmax: 1.4, affects: " + affects + "}"))
                    .isCloseTo(1.4 / (0.4 * share + 1), within(1e-4));
        }
    }

    @Test
    void rmaxIsTheMatrixLambdaUnlessGivenAndDriversActOnTop() {
        assertThat(growth(5e8, "density: ricker")).isCloseTo(Math.sqrt(1.1), within(1e-4));
        Call call = folder.run(
                "landscape: {capacity: 1e9}",
                "initial: 1e9",
                "drivers: {f: {normal: [0.6, 0.1]}}",
                "fecundity: [[f]]",
                "survival: [[0.5]]",
                "density: ricker");
        assertThat(call.atEnd("sd")).isCloseTo(1e8 / 1.1, withinPercentage(5));
    }

    @Test
    void aStructuredPopulationSettlesWhereItsCountedStagesFillTheCapacity() {
        Call call = folder.run(
                "years: 200",
                "replicates: 5",
                "stages: [young, old]",
                "totals: old",
                "landscape: {capacity: 1e8}",
                "fecundity: [[0, 3], [0, 0]]",
                "survival: [[0, 0], [0.4, 0.6]]",
                "initial: 1e6",
                "density: {type: beverton-holt, rmax: 1.3, affects: fecundity, stages: old}");
        assertThat(call.atEnd("mean")).isCloseTo(1e8, withinPercentage(0.1));
    }

    @Test
    void anAlleeEffectHalvesTheRatesAtItsAbundance() {
        assertThat(growth(1e8, "density: {type: none, allee: 1e8, affects: fecundity}"))
                .isCloseTo(0.8, within(1e-4));
        assertThat(growth(3e8, "density: {type: ceiling, allee: 1e8}")).isCloseTo(1.1 * 0.75, within(1e-4));
    }

    @Test
    void eachRuleHoldsWhereItSays() {
        folder.rows("p.csv", "id,capacity,kind / a,1e8,1 / b,1e8,2");
        Csv end = folder.run(
                        "replicates: 20",
                        "landscape: {patches: p.csv}",
                        "fecundity: [[0.6]]",
                        "survival: [[0.5]]",
                        "initial: 3e8",
                        "density: [{type: ceiling, where: kind == 1}, {type: ricker, rmax: 1.2, where: kind == 2}]")
                .table("patch_trajectory")
                .where("year", 1);
        assertThat(end.numbers("mean")).containsExactly(new double[] {1e8, 3e8 / 1.44}, within(3e4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "monogamy | 100 | 30 | 30",
                "monogamy | 100 | 0 | 0",
                "monogamy | 100 | 400 | 100",
                "polygyny, mates: 2 | 100 | 30 | 60",
                "polygyny, mates: 5 | 100 | 30 | 100"
            })
    void onlyMatedFemalesBreed(String mating, int females, int males, double mothers) {
        assertMean(births("f -> f: 2", mating, females, males), 2 * mothers, 2 * mothers, 4000);
    }

    @Test
    void underPolyandryMatedMalesAreTheParents() {
        assertMean(births("m -> f: 2", "polyandry, mates: 3", 10, 100), 60, 60, 4000);
        assertMean(births("m -> f: 2", "polyandry, mates: 3", 50, 100), 200, 200, 4000);
    }

    private double births(String entry, String mating, int females, int males) {
        return folder.run(
                        "stages: [f, m]",
                        "survival: {}",
                        "fecundity: {" + entry + "}",
                        "initial: {f: " + females + ", m: " + males + "}",
                        "sexes: {females: f, males: m, mating: " + mating + "}")
                .table("ledger")
                .number("births");
    }
}
