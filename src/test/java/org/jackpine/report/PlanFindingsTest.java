package org.jackpine.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** What a manager is told when a plan is not what it seems. */
class PlanFindingsTest extends UserTest {
    @Test
    void plansOfOtherYearsOrThresholdsAreNotSetBesideTheBaseline() {
        assertThat(folder.run(
                                "years: 9",
                                "survival: [[0.9]]",
                                "scenarios: {a: {}, brief: {years: 2}, strict: {risk: {threshold: 90}}}")
                        .out())
                .contains("not the baseline's under \"brief\" (to the year 2, with a threshold of 0) and \"strict\"")
                .doesNotContain("ends larger", "risk is higher");
    }

    @Test
    void aNumberInPlaceOfADriverLeavesAPlanIdleAndSaysSo() {
        Call call = folder.run(
                "parameters: {p: 0.7}",
                "drivers: {s: {beta: [p, 0.05]}}",
                "survival: [[0.72]]",
                "scenarios: {a: {}, control: {parameters: {p: 0.9}}}");
        assertThat(call.err()).contains("nothing uses the driver \"s\"");
        assertThat(call.out()).contains("same totals under \"control\" as under \"a\"");
    }

    @Test
    void aParameterInAnotherLetterCaseIsKnownToBeIdle() {
        String plans = "scenarios: {a: {}, fence: {parameters: {S: 0.9}}}";
        assertThat(folder.run("parameters: {s: 0.7}", "survival: [[s]]", plans).err())
                .contains("nothing uses the parameter \"S\"");
        assertThat(folder.run("parameters: {s: 0.7}", "survival: [[S]]").err()).doesNotContain("nothing uses");
    }

    @Test
    void aMeanThatRisesWhileTheMedianFallsIsQualified() {
        assertThat(folder.run(
                                "scenarios: {a: {}, gamble: {drivers: {z: {uniform: [0, 1]}}, survival: [[0.8]], fecundity: [['if(z > 0.9, 9, 0)']]}}")
                        .out())
                .contains(
                        "ends larger",
                        "the median replicate ends no larger than the baseline's (100) under \"gamble\"");
    }

    @Test
    void theReportListsWhatEachPlanChanges() {
        Call call = folder.call(
                "run",
                folder.model(
                        "parameters: {s: 0.7}",
                        "survival: [[s]]",
                        "scenarios: {a: {}, b: {title: B, parameters: {s: 0.9}, initial: 50}}"));
        assertThat(Folder.read(call.results().resolve("report.html")))
                .contains("initial is 50 in place of 100; s is 0.9 in place of 0.7.");
    }
}
