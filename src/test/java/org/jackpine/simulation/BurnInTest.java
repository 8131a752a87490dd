package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BurnInTest extends UserTest {
    @ParameterizedTest
    @ValueSource(strings = {"counts", "continuous", "individuals"})
    void aBurnInMixesTheStagesAndKeepsEachPatchsTotal(String animals) {
        folder.rows("p.csv", "id,capacity,start / a,999,120 / b,999,60 / c,999,0");
        Call call = folder.run(
                "animals: " + animals,
                "replicates: 200",
                "landscape: {patches: p.csv}",
                "stages: [young, adult]",
                "initial: {adult: start}",
                "fecundity: {adult -> young: 1}",
                "survival: {young -> adult: 1, adult -> adult: 0.5}",
                "dispersal: {matrix: {a -> c: 0.1}}",
                "management: {stock: {action: introduce, number: {young: 500}}}",
                "catastrophes: {fire: {probability: 1, abundance: {young: 0}}}",
                "risk: {threshold: 1}",
                "assessment: {burn_in: 2}");
        assertThat(call.table("patch_trajectory").where("year", 0).numbers("mean"))
                .containsExactly(new double[] {120, 60, 0}, within(1e-9));
        assertThat(call.table("trajectory").where("year", 0).number("sd")).isCloseTo(0, within(1e-9));
        // One adult leaves 1 young and 0.5 adults, and those leave 0.5 young and 1.25 adults.
        assertThat(call.table("stage_trajectory")
                        .where("year", 0)
                        .where("stage", "young")
                        .number("mean"))
                .isCloseTo(180 * 0.5 / 1.75, within(2.0));
        assertThat(call.table("ledger").number("added")).isEqualTo(1500);
    }

    @Test
    void individualsAgeDuringABurnIn() {
        Call call = folder.run(
                "animals: individuals",
                "replicates: 20",
                "stages: [young, adult]",
                "initial: {young: 100}",
                "survival: {young -> young: age < 3, young -> adult: age >= 3, adult -> adult: 1}",
                "assessment: {burn_in: 5}");
        assertThat(call.table("stage_trajectory").where("year", 0).numbers("mean"))
                .containsExactly(0, 100);
    }

    @Test
    void aBurnInDrawsItsOwnYearsAndLeavesThoseOfTheProjection() {
        Function<Integer, Call> after = years -> folder.run(
                "animals: continuous",
                "risk: {threshold: 1}",
                "years: 5",
                "replicates: 30",
                "stages: [a, b]",
                "initial: {a: 100}",
                "drivers: {s: {beta: [0.7, 0.1], autocorrelation: 0.6}, move: {uniform: [0, 1]}}",
                "record: replicates",
                "groups: {moved: {stages: [b]}}",
                "survival: {a -> a: s * (1 - move), a -> b: s * move, b -> b: s}",
                "assessment: {burn_in: " + years + "}");
        Csv burnt = after.apply(3).table("replicate_trajectory");
        assertThat(burnt.numbers("total"))
                .containsExactly(after.apply(0).table("replicate_trajectory").numbers("total"), within(1e-9));
        assertThat(burnt.where("year", 0).numbers("moved")).doesNotHaveDuplicates();
    }

    @Test
    void anImpactThatBeginsBeforeTheStartIsWarnedOf() {
        Function<String, String> warnings = loss -> folder.run(
                        "replicates: 1000",
                        "stages: [young, adult]",
                        "totals: [adult]",
                        "parameters: {impact: 0}",
                        "fecundity: {adult -> young: 0.3}",
                        "survival: {young -> adult: 0.6, adult -> adult: 0.85 - " + loss + "}",
                        "assessment: {burn_in: 5}",
                        "scenarios: {a: {}, b: {parameters: {impact: 0.03}}}")
                .succeeded()
                .err();
        assertThat(warnings.apply("impact")).contains("in the burn-in", "impact * (year > 0)");
        assertThat(warnings.apply("impact * (year > 0)")).isEmpty();
    }
}
