package org.jackpine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** What an assessment says of its scenarios. */
class ImpactFindingsTest extends UserTest {
    @Test
    void harmsAreMeasuredAndPlansAreRanked() {
        String[] model = {
            "years: 4",
            "parameters: {s: 0.9}",
            "survival: [[s]]",
            "animals: continuous",
            "risk: {threshold: 1}",
            "assessment: {horizons: [2]}",
            ""
        };
        model[6] = "scenarios: {none: {}, dam: {parameters: {s: 0.81}}, offset: {parameters: {s: 0.99}}}";
        assertThat(folder.run(model).out())
                .contains(
                        "In year 2 the population is 19% smaller under \"dam\" and 21% larger under \"offset\"",
                        "is 10% lower under \"dam\" and 10% higher")
                .doesNotContain("does best", "safest", "winner", "lowest");
        model[6] = "scenarios: {none: {}, fence: {parameters: {s: 0.99}}}";
        assertThat(folder.run(model).out()).contains("\"fence\" does best");
        model[5] = "assessment: {reference_year: 1}";
        assertThat(folder.run(model).out())
                .as("a compensated development is still measured")
                .contains("46.4% larger under \"fence\"", "already 10% larger")
                .doesNotContain("does best");
    }

    @Test
    void theAnswerSpeaksOfTheLastHorizonAtWhichMostPairsHaveAnimals() {
        assertThat(folder.run(
                                "years: 30",
                                "parameters: {s: 0.8}",
                                "survival: [[s]]",
                                "assessment: {horizons: [3, 30], matching: environment}",
                                "scenarios: {a: {}, harm: {parameters: {s: 0.7}}}")
                        .out())
                .contains(
                        "In year 3 the population is 3",
                        "A later ratio would say little",
                        "extinction risk by year 30",
                        "every scenario, even the baseline");
    }

    @Test
    void aLossThatIsGreaterAtAnEarlierHorizonIsInTheAnswer() {
        Function<String, String> told = later -> folder.run(
                        "years: 4",
                        "animals: continuous",
                        "risk: {threshold: 1}",
                        "assessment: {horizons: [2, 4]}",
                        "scenarios: {none: {}, works: {fecundity: [['if(year <= 2, 0.5, " + later
                                + ")']], survival: [[0]]}}")
                .out();
        assertThat(told.apply("1.8"))
                .contains("In year 4 the population is 19% smaller", "; in year 2 it is 75% smaller under \"works\".")
                .containsPattern("works +0.810 +0.9487 +0.250");
        assertThat(told.apply("1")).doesNotContain("year 2");
    }

    /** One group is cut to a fifth and recovers. Another loses less, but falls to its threshold. */
    @Test
    void theGroupsThatLoseMoreThanTheWholeAreNamedAtTheirWorstHorizons() {
        folder.rows("p.csv", "id,capacity,start,first,second / a,9999,9800,1,1 / b,999,100,0.2,5 / c,999,100,0.8,0.5");
        assertThat(folder.run(
                                "years: 2",
                                "landscape: {patches: p.csv}",
                                "initial: start",
                                "animals: continuous",
                                "risk: {threshold: 1}",
                                "groups: {far: [a], close: [b], frail: {patches: [c], threshold: 50}}",
                                "assessment: {horizons: [1, 2]}",
                                "scenarios: {none: {}, mine: {survival: [[0]], fecundity: [['if(year == 1, first, second)']]}}")
                        .out())
                .contains(
                        "the population is 0.6% smaller",
                        "In year 2 the group \"frail\" is 60% smaller under \"mine\"",
                        "By year 2 its risk of falling to 50 or fewer is 100% under \"mine\", against 0% in the baseline",
                        "Harm also comes to \"close\" (80% smaller in year 1 under \"mine\").");
    }

    private String certain(String... lines) {
        return folder.run(Stream.concat(
                                Stream.of("years: 4", "animals: continuous", "risk: {threshold: 60}"), Stream.of(lines))
                        .toArray(String[]::new))
                .out();
    }

    @Test
    void aLossThatNoHorizonCatchesIsToldOf() {
        assertThat(
                        certain(
                                "assessment: {reference_year: 1}",
                                "scenarios: {none: {}, works: {survival: [[0]], fecundity: [['pick(year, 1, 1, 0.8, 1.25, 1)']]}}"))
                .contains("is unchanged", "deepest loss under \"works\": in year 2 the population is 20% smaller");
    }

    @Test
    void theRiskIsToldAtTheHorizonWhereItRisesMost() {
        assertThat(certain(
                        "survival: [[0.8]]",
                        "assessment: {horizons: [2, 4]}",
                        "scenarios: {none: {}, works: {survival: [[0.7]]}}"))
                .contains(
                        "By year 2 the risk of falling to 60 or fewer is 100% under \"works\", against 0% in the baseline.");
    }

    @Test
    void aScenarioWithOtherHorizonsIsNotDroppedInSilence() {
        assertThat(
                        certain(
                                "assessment: {horizons: [2, 4]}",
                                "scenarios: {none: {}, a: {initial: 90}, short: {initial: 70, years: 2, assessment: {horizons: [2]}}, odd: {assessment: {horizons: [3]}}}"))
                .contains(
                        "Under \"short\", which lacks that horizon, it is 30% smaller in year 2.",
                        "\"odd\" is not compared");
    }

    @Test
    void aGroupThatIsDefinedDifferentlyIsWarnedOfAndItsRiskIsNotCompared() {
        folder.rows("p.csv", "id,capacity,hit / a,999,0 / b,999,1");
        Function<String, Call> with = group -> folder.run(
                "landscape: {patches: p.csv}",
                "groups: {east: {patches: [b], threshold: 1}}",
                "assessment: {}",
                "scenarios: {none: {}, road: {survival: [[1 - 0.6 * hit]], groups: {east: " + group + "}}}");
        assertThat(with.apply("{threshold: 1}").err()).doesNotContain("other-group");
        assertThat(with.apply("{patches: [a, b]}").err()).contains("\"east\" has other patches", "other-group");
        assertThat(with.apply("null").err()).contains("\"east\" is missing from this scenario");
        Call stricter = with.apply("{threshold: 90}");
        assertThat(stricter.err()).contains("other-group");
        assertThat(stricter.out()).contains("the group \"east\" is ").doesNotContain("in the baseline.");
    }

    /** Two groups are cut to a fifth in the second year, and are as large as ever in the third. */
    @Test
    void aGroupThatFallsAndRecoversBeforeTheHorizonIsNamedWithItsRisk() {
        folder.rows("p.csv", "id,capacity,hit / a,999,0 / b,999,1 / c,999,1");
        assertThat(
                        certain(
                                "landscape: {patches: p.csv}",
                                "groups: {b: {patches: [b], threshold: 30}, c: {patches: [c], threshold: 30}}",
                                "assessment: {reference_year: 1}",
                                "scenarios: {none: {}, spill: {survival: [[0]], fecundity: [['if(hit, pick(year, 1, 1, 0.2, 5, 1), 1)']]}}"))
                .contains(
                        "In year 4 the group \"b\" is unchanged under \"spill\". By year 4 its risk of falling to 30 or fewer is 100%",
                        "\"c\" (unchanged in year 4 under \"spill\"; its risk by year 4 is 100% under \"spill\", against 0%)");
    }

    @Test
    void aScenarioThatHarmsEveryGroupDoesNotMaskTheOthers() {
        folder.rows("p.csv", "id,capacity,start,site / a,9999,9800,0 / b,999,100,1 / c,999,100,2");
        assertThat(
                        certain(
                                "landscape: {patches: p.csv}",
                                "initial: start",
                                "groups: {b: [b], c: [c]}",
                                "assessment: {horizons: [1]}",
                                "scenarios: {none: {}, both: {survival: [['pick(site, 1, 0.1, 0.2)']]}, east: {survival: [['pick(site, 1, 1, 0.4)']]}}"))
                .contains(
                        "\"c\" (80% smaller in year 1 under \"both\")",
                        "Under \"east\", \"c\" is 60% smaller in year 1.");
    }

    @Test
    void aLateReleaseThatExcusesAGroupsFailuresIsToldOf() {
        folder.rows("p.csv", "id,capacity,start / a,99,50 / b,99,0");
        assertThat(folder.run(
                                "years: 9",
                                "landscape: {patches: p.csv}",
                                "initial: start",
                                "parameters: {last: 1}",
                                "groups: {a: [a], b: [b], c: [a], d: [a]}",
                                "management: {stock: {action: introduce, number: 1, patches: [b], years: {to: last}}}",
                                "scenarios: {once: {}, token: {parameters: {last: 6}}}")
                        .out())
                .contains("leaves 8 years under \"once\" and 3 years under \"token\"");
    }

    @Test
    void aRatioThatLuckAloneMakesIsNotToldAsAnImpact() {
        assertThat(folder.run(
                                "initial: 1",
                                "survival: [[0.2]]",
                                "assessment: {matching: environment}",
                                "scenarios: {a: {}, same: {}}")
                        .out())
                .containsPattern("is (not clearly different|unchanged) under \"same\"");
    }
}
