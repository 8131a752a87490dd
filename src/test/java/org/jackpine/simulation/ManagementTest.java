package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.Function;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManagementTest extends UserTest {
    private double[] totals(String action) {
        return folder.run("years: 5", "replicates: 3", "management: {it: {" + action + "}}")
                .table("trajectory")
                .numbers("mean");
    }

    @Test
    void actionsKeepTheirSchedule() {
        assertThat(totals("action: harvest, number: 30")).containsExactly(100, 70, 40, 10, 0, 0);
        assertThat(totals("action: introduce, number: 5, years: {from: 2, to: 4, every: 2}"))
                .containsExactly(100, 100, 105, 105, 110, 110);
        assertThat(totals("action: harvest, share: 0.25, exact: true, years: [1, 5]"))
                .containsExactly(100, 75, 75, 75, 75, 56);
    }

    @Test
    void aConditionOrAFormulaSeesTheAbundance() {
        assertThat(totals("action: harvest, number: 20, when: abundance > 60"))
                .containsExactly(100, 80, 60, 60, 60, 60);
        assertThat(totals("action: introduce, number: 150 - total_abundance"))
                .containsExactly(100, 150, 150, 150, 150, 150);
    }

    @Test
    void aShareTakesEachAnimalByChanceAndANumberTakesStagesAlike() {
        Call call = folder.run("management: {hunt: {action: harvest, share: 0.2}}");
        assertMean(call.atEnd("mean"), 80, 16, 4000);
        assertThat(call.atEnd("sd")).isCloseTo(4, withinPercentage(5));
        assertMean(
                folder.run(
                                "stages: [a, b, c]",
                                "totals: a",
                                "survival: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]",
                                "initial: {a: 20, b: 60, c: 500}",
                                "management: {hunt: {action: harvest, number: 40, stages: [a, b]}}")
                        .atEnd("mean"),
                10,
                3.8,
                4000);
    }

    @Test
    void aPatchSplitsByTranslocationAndEachActionSeesTheLast() {
        folder.rows("p.csv", "id,capacity,start / a,1,100 / b,1,0 / c,1,0");
        Call call = folder.run(
                "landscape: {patches: p.csv}",
                "initial: start",
                "management: {first: {action: translocate, from: a, to: b, share: 0.4, exact: true}, second: {action: translocate, from: a, to: c, share: 0.5, exact: true, survival: 0.8}}");
        assertThat(call.table("patch_trajectory").where("year", 1).numbers("mean"))
                .containsExactly(new double[] {30, 40, 24}, within(0.16));
        assertThat(call.table("ledger").number("removed")).isEqualTo(70);
    }

    @ParameterizedTest
    @ValueSource(strings = {"counts", "continuous", "individuals"})
    void anAmountMayBeUndefinedWhereItsActionDoesNotApply(String animals) {
        folder.rows("p.csv", "id,capacity,start / a,200,100 / b,5,0");
        Function<String, Call> hunting = action -> folder.run(
                "animals: " + animals,
                "replicates: 2",
                "landscape: {patches: p.csv}",
                "initial: start",
                "management: {hunt: {action: harvest, " + action + "}}");
        String surplus = "number: abundance * (abundance - 60) / abundance";
        assertThat(hunting.apply(surplus + ", when: abundance > 60").atEnd("mean"))
                .isEqualTo(60);
        assertThat(hunting.apply(surplus + ", where: capacity > 5").atEnd("mean"))
                .isEqualTo(60);
        assertThat(hunting.apply("number: capacity - 160, where: capacity > 160")
                        .atEnd("mean"))
                .isEqualTo(60);
        hunting.apply(surplus).refused("the number is", "patch \"b\"");
        hunting.apply("number: capacity - 160").refused("the number is -155", "patch \"b\"");
    }

    @Test
    void timingDecidesWhetherNewcomersDisperse() {
        folder.rows("p.csv", "id,capacity / a,1 / b,1");
        for (var timing : Map.of("before", 10.0, "after", 0.0).entrySet()) {
            Call call = folder.run(
                    "landscape: {patches: p.csv}",
                    "initial: 0",
                    "dispersal: {rate: 1, applies: total}",
                    "management: {it: {action: introduce, number: 10, patches: a, timing: " + timing.getKey()
                            + "-dispersal}}");
            assertThat(call.table("patch_trajectory").where("patch", "b").last("mean"))
                    .isEqualTo(timing.getValue());
        }
    }

    @Test
    void anUnknownPatchIsRefused() {
        folder.run("management: {it: {action: harvest, number: 1, patches: north}}")
                .refused("model.yaml:9", "no patch \"north\"");
    }
}
