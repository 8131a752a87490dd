package org.jackpine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Populations that start empty, under every command that gives advice. */
class FoundingTest extends UserTest {
    private static final String LATE = "src/test/resources/cases/advice/late-release/";

    /** No animal is born, and each lives through a year with the chance 0.8. */
    private Path released(String... more) {
        return folder.model(
                Stream.concat(Stream.of("years: 10", "initial: 0", "survival: 0.8", "genetics: none"), Stream.of(more))
                        .toArray(String[]::new));
    }

    /** The same with a donor patch, and an empty one that is the group "island". */
    private Path besideDonor(int donor, String... more) {
        folder.rows("p.csv", "id,capacity,n / old,1000," + donor + " / new,100,0");
        return released(Stream.concat(
                        Stream.of("landscape: {patches: p.csv}", "initial: n", "groups: {island: [new]}"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private static double allDieWithin(int animals, int years) {
        return Math.pow(1 - Math.pow(0.8, years), animals);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "number: 1, years: [1, 4]",
                "number: 1, when: year == 1 or year == 4",
                "number: 'if(year in (1, 4), 1, 0)'",
                "number: 1, when: (year == 1 or year == 4) and abundance < 50",
                "number: year == 1 or year == 4, years: {from: 1, to: 9}"
            })
    void theRiskCountsFromTheLastAnimalsReleasedHoweverThatIsWritten(String release) {
        for (String animals : List.of("counts", "individuals")) {
            Call call = folder.call(
                    "run",
                    released("animals: " + animals, "management: {r: {action: introduce, " + release + "}}"),
                    "--no-report");
            assertThat(call.summary("years_at_risk")).isEqualTo(6);
            assertMean(call.summary("extinction_risk"), allDieWithin(1, 6) * allDieWithin(1, 9), 0.25, 4000);
        }
    }

    /** The one founder is dead by the third year with the chance 0.36. */
    @Test
    void aRescueThatHidesAFailureIsNamed() {
        String first = "management: {r: {action: introduce, number: 1, years: [1]}";
        assertThat(folder.call(
                                "run",
                                released(first
                                        + ", s: {action: introduce, number: 1, years: [3], when: abundance == 0}}"))
                        .succeeded()
                        .out())
                .containsPattern("restocked later than the rest under \"base\" \\(3[3-8]");
        assertThat(folder.call("run", released(first + "}")).succeeded().out()).doesNotContain("restocked");
    }

    @Test
    void releasesWithNoEndAreNotWaitedFor() {
        Call call = folder.call("run", released("management: {r: {action: introduce, number: 1, years: {every: 5}}}"));
        assertThat(call.summary("years_at_risk")).isEqualTo(9);
        assertThat(call.out()).contains("The releases never end").doesNotContain("once the releases have ended");
    }

    @Test
    void aGroupIsFoundedByTheAnimalsMovedToIt() {
        Call call = folder.call(
                "run",
                besideDonor(50, "management: {m: {action: translocate, from: old, to: new, number: 2, years: [2]}}"));
        assertMean(call.table("groups").number("risk"), allDieWithin(2, 8), 0.25, 4000);
        assertThat(call.table("group_trajectory").numbers("fallen"))
                .startsWith(0, 0, 0)
                .endsWith(call.table("groups").number("risk"));
    }

    @Test
    void translocationsFoundAPopulationThatAFormulaDefines() {
        Call call = folder.call(
                "run",
                besideDonor(
                        900,
                        "risk: {extinct: total_island == 0}",
                        "management: {m: {action: translocate, from: old, to: new, number: 1, years: [1, 4]}}"));
        assertMean(call.summary("extinction_risk"), allDieWithin(1, 6) * allDieWithin(1, 9), 0.25, 4000);
        assertThat(call.table("groups").number("risk")).isEqualTo(call.summary("extinction_risk"));
        assertThat(call.table("groups").number("years_at_risk")).isEqualTo(6);
        assertThat(call.out())
                .contains(
                        "Its risk of extinction is", "from its founding, over 6 years", "a part that is being founded");
        Path endless = besideDonor(
                900,
                "replicates: 100",
                "risk: {extinct: total_island == 0}",
                "parameters: {moved: 0}",
                "options: {moved: 1}",
                "management: {m: {action: translocate, from: old, to: new, number: 5 * moved}}");
        assertThat(folder.call("choose", endless, "--budget", 1, "--goal", "extinction_risk")
                        .succeeded()
                        .out())
                .contains("The releases never end", "such as a donor", "of all the patches falls steeply");
    }

    /** The donor is emptied in the second year and restocked in the third, before the last animals reach the island. */
    @Test
    void noReleaseMakesUpForADonorThatWasRunDown() {
        folder.rows("p.csv", "id,capacity,n / old,100,20 / new,100,0");
        Call call = folder.call(
                "run",
                released(
                        "survival: 1",
                        "replicates: 100",
                        "landscape: {patches: p.csv}",
                        "initial: n",
                        "groups: {island: [new], donor: [old]}",
                        "parameters: {moved: 5}",
                        "risk: {extinct: total_island == 0 or total_donor <= 5}",
                        "management: {m: {action: translocate, from: old, to: new, number: moved, survival: 0.9, years: [1, 2]}, r: {action: introduce, number: 30, years: [3]}}",
                        "scenarios: {gentle: {}, heavy: {parameters: {moved: 10}}, none: {management: null}}"));
        assertThat(call.table("summary").numbers("extinction_risk")).containsExactly(0, 1, 1);
        assertThat(call.table("summary").numbers("median_years_to_extinction")[1])
                .isEqualTo(2);
        assertThat(StatUtils.max(call.table("summary").numbers("expected_minimum")))
                .isEqualTo(20);
        assertThat(call.out()).contains("That part is never founded under \"none\"", "(it is never founded)");
    }

    /** The east is emptied in the third year, and recolonised from the west before the west's last release. */
    @ParameterizedTest
    @ValueSource(ints = {0, 900})
    void aReleaseAtOneSiteForgivesNoFallAtAnother(int donor) {
        folder.rows("p.csv", "id,capacity,n / old,1000," + donor + " / e,100,0 / w,100,0");
        Call call = folder.call(
                "run",
                released(
                        "survival: 1",
                        "replicates: 100",
                        "landscape: {patches: p.csv}",
                        "initial: n",
                        "groups: {east: [e], west: [w]}",
                        "risk: {extinct: total_east == 0 or total_west == 0}",
                        "dispersal: {matrix: {w -> e: 0.5}, leaving: year == 4}",
                        "management: {a: {action: introduce, patches: [e, w], number: 40, years: [1]}, b: {action: introduce, patches: [w], number: 4, years: [6]}}",
                        "scenarios: {kept: {}, emptied: {management: {h: {action: harvest, patches: [e], share: 1, years: [3]}}}}"));
        assertThat(call.table("summary").numbers("extinction_risk")).containsExactly(0, 1);
        assertThat(call.table("summary").numbers("years_at_risk")).containsOnly(4);
    }

    /** The donor falls to 10 in the first year, and is restocked before the island's last release. */
    @Test
    void aFormulaWithoutOrIsFollowedApartOrWarnedOf() {
        Function<String, Call> run = formula -> folder.call(
                "run",
                besideDonor(
                        20,
                        "survival: 1",
                        "replicates: 100",
                        "groups: {island: [new], donor: [old]}",
                        "risk: {extinct: '" + formula + "'}",
                        "management: {m: {action: translocate, from: old, to: new, number: 10, years: [1]}, r: {action: introduce, number: 30, years: [3]}}"));
        for (String apart :
                List.of("total_island == 0 or total_donor <= 10", "not (total_island > 0 and total_donor > 10)")) {
            Call call = run.apply(apart);
            assertThat(call.summary("extinction_risk")).isEqualTo(1);
            assertThat(call.err()).doesNotContain("joined-conditions");
        }
        for (String joined :
                List.of("(total_island == 0) + (total_donor <= 10) > 0", "min(total_island, total_donor - 10) <= 0")) {
            assertThat(run.apply(joined).succeeded().err()).contains("model.yaml:", "even a donor's");
        }
    }

    @Test
    void plansWithOtherFormulasOfExtinctionAreNotRanked() {
        Call call = folder.run(
                "survival: 0.5",
                "scenarios: {a: {risk: {extinct: abundance < 50}}, b: {risk: {extinct: abundance < 40}}}");
        assertThat(call.succeeded().out())
                .contains("not ranked", "another \"extinct\" formula")
                .doesNotContain("lowest");
    }

    /** The risk is 0.36 with two animals and 0.216 with three, so only the side of two is within the noise of 0.36. */
    @Test
    void solveGivesAnIntervalOnTheSideOfAJumpThatIsInDoubt() {
        Path file = released(
                "years: 2",
                "survival: 0.4",
                "parameters: {n: 1}",
                "management: {r: {action: introduce, number: round(n), years: [1]}}");
        Csv solution = folder.call("solve", file, "--vary", "n=0.6..4.4", "--target", "extinction_risk=0.36")
                .table("solution");
        assertThat(solution.number("low")).isCloseTo(1.5, within(0.01));
        assertThat(solution.number("high")).isCloseTo(2.5, within(0.01));
    }

    @Test
    void chooseSetsALateReleaseAsideAndClaimsNoProof() {
        Call call = folder.call("choose", LATE + "s.yaml", "--budget", 20, "--goal", "extinction_risk");
        assertThat(call.table("choices").texts("options")).containsOnly("", "early");
        assertThat(call.out())
                .contains("Too few years follow the releases to rank 2 plans", "late for 10 (1 year)")
                .doesNotContain("proved");
        assertThat(folder.call("choose", LATE + "s.yaml", "--target", "extinction_risk=0.02")
                        .succeeded()
                        .out())
                .contains("No plan that was tried surely meets");
    }

    @Test
    void shardsOfAChoiceSetItAsideToo() {
        IntStream.rangeClosed(1, 3)
                .forEach(part -> folder.call(
                                "choose",
                                LATE + "s.yaml",
                                "--budget",
                                10,
                                "--goal",
                                "extinction_risk",
                                "--shard",
                                part + "/3",
                                "--out",
                                folder.path("parts"))
                        .succeeded());
        assertThat(folder.call("merge", folder.path("parts")).table("choices").texts("options"))
                .containsOnly("", "early");
    }

    @Test
    void everyCommandKnowsALateRelease() {
        Path file = released(
                "replicates: 100",
                "parameters: {at: 9}",
                "management: {r: {action: introduce, number: 3, when: year == round(at)}}");
        folder.rows("v.csv", "at / 1 / 9");
        Stream.of(
                        folder.call("run", LATE + "switched.yaml"),
                        folder.call("run", file),
                        folder.call("run", file, "--variants", folder.path("v.csv")),
                        folder.call("worth", file, "--goal", "extinction_risk"),
                        folder.call("sweep", file, "--vary", "at=1..9", "--samples", 16),
                        folder.call("solve", file, "--vary", "at=1..9", "--target", "extinction_risk=0.1"))
                .forEach(call -> assertThat(call.succeeded().out()).contains("Too few years follow the releases"));
    }

    @Test
    void aFoundedPopulationsGrowthIsTakenFromItsFounding() {
        Call call = folder.call(
                "run",
                released(
                        "animals: continuous",
                        "replicates: 1",
                        "management: {r: {action: introduce, number: 40, years: [3]}}"));
        assertThat(call.summary("growth_median")).isCloseTo(0.8, within(1e-12));
    }
}
