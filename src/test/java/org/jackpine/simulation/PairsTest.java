package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Features that are each right alone, where they meet. */
class PairsTest extends UserTest {
    /** Ten animals are released in each of the first three years, at the age of 0, so in the fourth only the last ten are under 2. */
    private Call aged(String... more) {
        return folder.run(Stream.concat(
                        Stream.of(
                                "animals: individuals", "genetics: none", "years: 4", "replicates: 100", "initial: 0"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private Call inSeasons(String seasons, String... more) {
        return folder.run(Stream.concat(
                        Stream.of("survival: null", "density: null", "replicates: 100", "seasons: " + seasons),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "share: 1, where: age >= 2",
                "share: age >= 2",
                "number: 100, when: age >= 2",
                "number: {adult: 100}, where: age >= 2",
                "share: 1, exact: true, where: age >= 2"
            })
    void aHarvestPicksAnimalsByTheirAge(String take) {
        String releases =
                "management: {r: {action: introduce, number: 10, years: [1, 2, 3]}, h: {action: harvest, years: [4], ";
        assertThat(aged(releases + take + "}}").summary("final_mean")).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "capacity: 10 * age",
                "initial: age",
                "density: {type: ceiling, where: age > 1}",
                "groups: {old: age > 2}",
                "risk: {extinct: age > 2}",
                "catastrophes: {c: {probability: 0.1 * age}}",
                "catastrophes: {c: {probability: 0.1, capacity: 1 / age}}",
                "variables: {v: {start: 0, next: age}}",
                "survival: 1 / total(age)",
                "management: {h: {action: harvest, number: age}}",
                "management: {r: {action: introduce, number: 1, when: inbreeding > 0.1}}"
            })
    void anAnimalsOwnAgeIsRefusedWhereOneValueServesAPatch(String key) {
        aged(key).refused("model.yaml:", "\"age\"");
    }

    @Test
    void inbreedingInARateIsNamedWhereThereAreNoGenes() {
        assertThat(folder.run("survival: exp(-inbreeding)").succeeded().err())
                .contains("\"inbreeding\", which never changes");
    }

    /** Ten adults bear two young each, of which half live through their first year; the frost halves every survival. */
    @ParameterizedTest
    @CsvSource({"before-breeding, 9", "after-breeding, 12"})
    void aCatastropheReachesTheSurvivalInsideALifeTablesBirths(String census, double expected) {
        Call call = folder.run(
                "animals: continuous",
                "stages: null",
                "survival: null",
                "initial: {adult: 10}",
                "catastrophes: {frost: {probability: 1, survival: 0.5}}",
                "life_table: {census: " + census
                        + ", stages: {chick: {years: 1, survival: 0.5}, adult: {survival: 0.8, fecundity: 2}}}");
        assertThat(call.summary("final_mean")).isCloseTo(expected, within(1e-9));
    }

    @Test
    void twoCurvesMayShareAModelButNotAPatch() {
        folder.rows("p.csv", "id,capacity,wet / a,200,1 / b,300,0");
        String rules = "density: [{type: ricker, rmax: 1.2, where: wet}, {type: beverton-holt, rmax: 1.3, where: %s}]";
        assertThat(folder.run(
                                "animals: continuous",
                                "replicates: 1",
                                "years: 200",
                                "landscape: {patches: p.csv}",
                                "fecundity: 0.1",
                                rules.formatted("not wet"))
                        .summary("final_mean"))
                .isCloseTo(500, within(1e-6));
        folder.run("years: 9", "landscape: {patches: p.csv}", "fecundity: 0.1", rules.formatted("not wet or year > 5"))
                .refused("both hold in patch \"a\" in year 6");
    }

    @Test
    void aSeasonsRuleOrCatastropheMustHaveSomethingToActOn() {
        inSeasons("{summer: {fecundity: 1}, winter: {survival: 0.6, density: {type: ricker, affects: fecundity}}}")
                .refused("nothing is born in the season \"winter\"");
        assertThat(inSeasons(
                                "{summer: {density: none}, winter: {survival: {young -> adult: 0.6}}}",
                                "stages: [young, adult]",
                                "catastrophes: {frost: {probability: 1, survival: {young -> adult: 0}}}")
                        .succeeded()
                        .err())
                .contains("strikes in the season \"summer\"")
                .doesNotContain("no-density");
    }

    @Test
    void aCeilingSeesWhatTheOneBeforeItLeft() {
        for (String animals : List.of("counts", "continuous", "individuals")) {
            Call call = folder.run(
                    "animals: " + animals,
                    "replicates: 10",
                    "stages: [young, adult]",
                    "survival: [[1, 0], [0, 1]]",
                    "initial: {young: 100, adult: 100}",
                    "density: [{type: ceiling, stages: [adult], capacity: 'min(30, abundance_adult)'}, {type: ceiling, stages: [young], capacity: abundance_adult}]");
            assertThat(call.summary("final_mean")).as(animals).isCloseTo(60, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"counts", "individuals"})
    void noYoungAreBornWhileNoFemaleBreeds(String animals) {
        Call call = folder.run(
                "animals: " + animals,
                "replicates: 100",
                "fecundity: 1",
                "sexes: {females: {adult: 0.5 * (year > 1)}, males: {adult: 0.5}}");
        assertThat(call.summary("final_mean")).isEqualTo(100);
    }

    @Test
    void breedingSharesThatTheSexRatioCannotMeetAreRefused() {
        aged("initial: 100", "fecundity: 1", "sexes: {females: [adult], males: [adult]}")
                .succeeded();
        aged("initial: 100", "fecundity: 1", "sexes: {females: {adult: 0.2 * year}, males: {adult: 0.2}}")
                .refused("model.yaml:", "born male");
        Call counts = folder.call(
                "run", "src/test/resources/cases/combinations/breeding-share/s.yaml", "--scenario", "cmono3");
        assertThat(counts.summary("final_mean")).isCloseTo(135, within(8.0));
    }
}
