package org.jackpine.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.jackpine.testing.Call;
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

    private String header(Call call) {
        return call.succeeded()
                .out()
                .lines()
                .filter(line -> line.startsWith("scenario "))
                .findFirst()
                .orElseThrow()
                .replaceAll(" {2,}", " | ");
    }

    @Test
    void theTableShowsTheStartsWhereTheyDiffer() {
        Call call = folder.run("parameters: {n: 220}", "initial: n", "scenarios: {a: {}, b: {parameters: {n: 140}}}");
        assertThat(header(call)).startsWith("scenario | at the start | final");
        assertThat(call.out()).containsPattern("(?m)^b +140 +140");
    }

    @Test
    void theTableLeadsWithWhatTellsThePlansApartAndLeavesOutWhatSaysNothing() {
        String plans = "scenarios: {a: {}, b: {parameters: {s: 0.95}}}";
        Call safe = folder.run("years: 5", "parameters: {s: 0.9}", "survival: [[s]]", plans);
        assertThat(header(safe))
                .isEqualTo("scenario | final mean | median change | median growth (lambda) | 95% of replicates");
        assertThat(safe.out()).doesNotContain("undetermined", " 0%").containsPattern("(?s)\"b\" does best.*scenario ");
        assertThat(header(folder.run("years: 5", "initial: 3", "parameters: {s: 0.7}", "survival: [[s]]", plans)))
                .startsWith("scenario | extinction risk");
        assertThat(header(folder.run("animals: continuous", "risk: {threshold: 1}")))
                .isEqualTo("scenario | final number | change | lambda");
    }

    @Test
    void theAnswerNamesTheRiskiestPlan() {
        String doomed = ", doomed: {survival: [[0]]}}";
        assertThat(folder.run("scenarios: {a: {}, b: {initial: 50}, c: {initial: 20}" + doomed)
                        .out())
                .contains(
                        "under the next best, \"b\"",
                        "The risk is highest under \"doomed\" (100%).",
                        "threatened under \"doomed\"")
                .doesNotContain("undetermined");
        assertThat(folder.run("initial: 1", "scenarios: {a: {}, b: {survival: [[0.5]]}" + doomed)
                        .out())
                .contains("under \"b\" and 100% under \"doomed\".");
    }

    @Test
    void withNoChanceAFallIsNotToldAsALowRisk() {
        assertThat(folder.run(
                                "animals: continuous",
                                "risk: {threshold: 1}",
                                "scenarios: {a: {}, b: {survival: [[0.2]]}}")
                        .out())
                .contains("The population falls by half or more under \"b\" (by 80%).")
                .doesNotContain("low risk", "median");
    }

    @Test
    void aGroupLeadsWhereTheWholePopulationHidesItsFate() {
        folder.rows("p.csv", "id,capacity,start / big,999,900 / small,9,2");
        Call call = folder.run(
                "landscape: {patches: p.csv}",
                "initial: start",
                "parameters: {s: 0.3}",
                "survival: [['if(start < 9, s, 1)']]",
                "groups: {relict: [small]}",
                "scenarios: {a: {}, b: {parameters: {s: 1}}}");
        assertThat(header(call)).startsWith("scenario | risk to \"relict\"");
        assertThat(call.out()).contains("differ most in the group \"relict\"");
    }

    @Test
    void manyFallingPlansAreCountedAndNotListed() {
        assertThat(folder.run(
                                "parameters: {s: 0.2}",
                                "survival: [[s]]",
                                "scenarios: {a: {}, b: {parameters: {s: 0.25}}, c: {parameters: {s: 0.3}}, d: {parameters: {s: 0.4}}}")
                        .out())
                .contains("falls steeply under every one (at least 60%, at most 80%)");
    }
}
