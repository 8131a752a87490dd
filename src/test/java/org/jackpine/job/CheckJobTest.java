package org.jackpine.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckJobTest extends UserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            individuals | catastrophes: {mast: {probability: 0.5, abundance: 1.5}}
            individuals | catastrophes: {mast: {probability: 0.0002, abundance: 1.5}}
            individuals | catastrophes: {mast: {probability: 0.0002, abundance: 1 + (year > 25)}}
            individuals | management: {flood: {action: introduce, number: 1e9, years: [30]}}
            counts      | fecundity: [[9]]
            counts      | fecundity: [[0 * log(28 - year)]]
            counts      | management: {hunt: {action: harvest, number: sqrt(20 - year)}}
            continuous  | survival: [[sqrt(29 - year) / 6]]
            counts      | variables: {v: {start: 3, next: log(v)}}
            counts      | risk: {extinct: sqrt(20 - year) < 0}
            counts      | groups: {some: {where: sqrt(20 - year)}}
            """)
    void checkRefusesWhatRunWouldMeetOnlyInALaterYear(String animals, String change) {
        Path model = folder.model("years: 30", "replicates: 2000", "animals: " + animals, change);
        Call run = folder.call("run", model, "--threads", 1);
        run.refused("model.yaml");
        Call check = folder.call("check", model);
        check.refused("model.yaml");
        assertThat(check.err().replaceAll("(?<!:)\\d", "")).isEqualTo(run.err().replaceAll("(?<!:)\\d", ""));
    }

    @Test
    void checkTriesTheMostExtremeOfManyDraws() {
        folder.write("draws.csv", "room\n" + "1\n".repeat(4999) + "-1\n");
        Path model = folder.model("years: 500", "replicates: 5000", "draws: draws.csv", "survival: [[sqrt(room)]]");
        folder.call("check", model).refused("model.yaml");
    }

    @Test
    void aModelTooLargeForATrialSaysSoAndStillRefusesAGainOfIndividuals() {
        String[] large = {"years: 5000", "animals: individuals", "genetics: none", "initial: 50000", "name: large"};
        assertThat(folder.call("check", folder.model(large)).succeeded().out()).contains("too large for a trial");
        large[4] = "catastrophes: {mast: {probability: 0.1, abundance: 1.5}}";
        folder.call("check", folder.model(large)).refused("model.yaml:11", "cannot multiply individuals");
    }

    @Test
    void checkSaysWhatItsFiguresLeaveOut() {
        folder.rows("p.csv", "id,capacity / a,500 / b,500");
        String plain = "dispersal: {rate: 0.1, applies: total}";
        assertThat(folder.call("check", folder.model("landscape: {patches: p.csv}", plain))
                        .out())
                .doesNotContain("leaves out", "is that before");
        assertThat(folder.call(
                                "check",
                                folder.model(
                                        "landscape: {patches: p.csv}",
                                        plain.replace("}", ", leaving: 0.5}"),
                                        "catastrophes: {fire: {probability: 0.2, abundance: 0.5}}"))
                        .out())
                .contains("lambda leaves out the catastrophes", "the share dispersing is that before");
    }

    @Test
    void aPlanThatFixesADrawnParameterIsWarnedOfAndListsNoDistribution() {
        Call call = folder.call(
                        "check",
                        folder.model(
                                "draws: {s: {beta: [0.8, 0.05]}}",
                                "survival: s",
                                "scenarios: {now: {}, better: {parameters: {s: 0.85}}}"),
                        "--values")
                .succeeded();
        assertThat(call.err())
                .containsPattern("gives \"s\" one value.*\\[better]")
                .hasLineCount(1);
        assertThat(call.out()).containsPattern("draws\\.s\\.beta +\\(not in this plan\\)");
    }

    @Test
    void aFaultThatADrawBringsGivesTheDraw() {
        folder.rows("d.csv", "r / 0.5 / 1.25");
        folder.rows("p.csv", "id,capacity / a,500 / b,500");
        folder.call(
                        "check",
                        folder.model(
                                "draws: d.csv", "landscape: {patches: p.csv}", "dispersal: {rate: r, applies: total}"))
                .refused("model.yaml", "in a replicate that draws r = 1.25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            catastrophes: {fire: {probability: p, abundance: 0.7}} | the probability is above 1 in about 100%
            management: {hunt: {action: harvest, share: p / 5}} | the share is above 1 in about 50%
            management: {hunt: {action: harvest, share: p * 10 * abundance / capacity}} | the share is above 1 in about 100%
            management: {hunt: {action: harvest, share: p / 100 * (year - 3)}} |
            management: {hunt: {action: harvest, share: p / 20 * year, years: [1]}} |
            management: {hunt: {action: harvest, share: p * 40 / abundance, when: abundance > 400}} |
            """)
    void aShareThatVariesIsWarnedOfIfItIsOftenAboveOne(String change, String warning) {
        String said = folder.call("check", folder.model("years: 20", "draws: {p: {normal: [5, 0.5]}}", change))
                .succeeded()
                .err();
        assertThat(said).contains(warning == null ? "" : warning).hasLineCount(warning == null ? 0 : 1);
    }

    /** 15.9% of a normal distribution lies over one SD above its mean. */
    @Test
    void theShareOfDrawsThatAreCutIsRightInALongModelOfManyPatches() {
        folder.rows("p.csv", "id,capacity / a,1000 / b,1001 / c,1002 / d,1003");
        Path model = folder.model(
                "years: 100",
                "landscape: {patches: p.csv}",
                "draws: {s: {normal: [0.95, 0.05]}}",
                "survival: s + capacity / 1e9");
        assertThat(folder.call("check", model).succeeded().err()).contains("about 15.9% of draws are cut at 1");
    }

    @Test
    void aFaultThatAPlanBringsNamesThePlan() {
        Path model = folder.model(
                "management: {hunt: {action: harvest, number: 5}}",
                "scenarios: {now: {}, fair: {management: {hunt: {share: 0.1}}}}");
        folder.call("check", model).refused("under the changes of the plan \"fair\", at", "model.yaml:10)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        abundance_adult == 0 | true
        year > 3 and 0 >= abundance + abundance_adult | true
        abundance_adult < 1 | false
        floor(abundance) == 0 | false
        occupied_patches == 0 | false
        """)
    void continuousNumbersAreWarnedOfAConditionThatWaitsForZero(String condition, boolean warned) {
        Call run = folder.run("animals: continuous", "years: 20", "survival: 0.5", "risk: {extinct: " + condition + "}")
                .succeeded();
        assertThat(run.table("summary").number("extinction_risk")).isEqualTo(warned ? 0 : 1);
        assertThat(run.err().contains("list no-threshold")).isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        abundance: 80 | model.yaml:10: the catastrophe "fire" multiplies the abundance by 80, which is a gain; to leave 80% of it, write 0.8
        survival: left | multiplies the survival by 70
        abundance: left / 100 |
        abundance: 1.5 |
        """)
    void aMultiplierThatLooksLikeAPercentageIsWarnedOf(String effect, String warning) {
        String said = folder.call(
                        "check",
                        folder.model(
                                "parameters: {left: 70}",
                                "catastrophes: {fire: {probability: left / 700, " + effect + "}}"))
                .succeeded()
                .err();
        assertThat(said).contains(warning == null ? "" : warning).hasLineCount(warning == null ? 0 : 1);
    }

    /** The young are 50% of a steady population at a fecundity of 1. At 6 they are 75%, and an adult is worth 4 of them: 175 against 250. */
    @Test
    void plansThatStartInOtherStagesAreWarnedOfWithALineThatStartsThemAlike() {
        String[] model = {
            "stages: [young, adult]",
            "survival: {young -> adult: 0.5, adult -> adult: 0.5}",
            "fecundity: {adult -> young: 1}",
            "scenarios: {now: {}, same: {years: 2}, caged: {fecundity: {adult -> young: 6}}}"
        };
        String line = "initial: {young: 0.5 * 100, adult: 0.5 * 100}";
        assertThat(folder.call("check", folder.model(model)).succeeded().err())
                .contains(line, "30% smaller", "own-start", "[caged]")
                .hasLineCount(1);
        assertThat(folder.call(
                                "check",
                                folder.model(Stream.concat(Stream.of(model), Stream.of(line))
                                        .toArray(String[]::new)))
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void lambdaComesWithItsRangeWhereThePatchesDiffer() {
        folder.rows("p.csv", "id,capacity,births / a,900,0.1 / b,100,0.6 / c,0,5");
        assertThat(folder.call(
                                "check",
                                folder.model("landscape: {patches: p.csv}", "survival: 0.5", "fecundity: births"))
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("0.65", "whose own lambdas run from 0.600 to 1.100");
        assertThat(folder.call("check", folder.model("landscape: {patches: p.csv}"))
                        .out())
                .doesNotContain("averaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        threshold: 10 | it belongs under "risk"
        survival: s - 0.5 | It rests on s = 93
        survival: 0.5 - s | It rests on s = 93
        survival: if(age > 3, 0.5, 0.9) | an age only with "animals: individuals"
        """)
    void aRefusalPointsToTheLikelySlip(String change, String hint) {
        folder.call("check", folder.model("parameters: {s: 93}", change)).refused(hint);
    }

    @Test
    void anRmaxThatTurnsADeclineIntoGrowthIsWarnedOf() {
        String curve = "density: {type: beverton-holt, rmax: 1.05}";
        Call check = folder.call("check", folder.model("survival: 0.5", "fecundity: 0.45", curve))
                .succeeded();
        assertThat(check.err())
                .contains("grow by the factor 1.050", "a lambda of 0.950")
                .hasLineCount(1);
        assertThat(check.out()).contains("goes by \"rmax\"");
        assertThat(folder.call("check", folder.model("survival: 0.5", "fecundity: 0.5", curve))
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void checkAndMatrixSayThatLambdaHasNoAges() {
        Path model = folder.model("animals: individuals", "greatest_age: 5", "survival: 0.9", "initial: {adult: 50}");
        assertThat(folder.call("check", model).succeeded().out()).contains("has no greatest age");
        assertThat(folder.call("matrix", model).succeeded().err()).contains("has no greatest age");
    }

    @Test
    void lambdaIsSaidToBeThatOfTheFirstYear() {
        assertThat(folder.call(
                                "check",
                                folder.model("years: 9", "rates: {s: 'if(year < 5, 0.75, 0.5)'}", "survival: s"))
                        .succeeded()
                        .out())
                .contains("0.75", "lambda is that of the first");
    }

    @Test
    void checkAndMatrixNameTheYearWhoseRatesGiveLambda() {
        Path model = folder.model("start: 2027", "years: 3", "survival: if(year > 2027, 0.9, 0.6)");
        assertThat(folder.call("check", model).succeeded().out().replaceAll("\\s+", " "))
                .contains(" 0.6 ", "in the year 2027");
        assertThat(folder.call("matrix", model).succeeded().err())
                .contains("in the year 2027", "an average over the years projected");
    }

    @Test
    void aPlanThatIsGivenAnimalsWithItsHabitatIsWarnedOf() {
        String plans = "scenarios: {now: {}, planted: {landscape: {capacity: 1500}}}";
        assertThat(folder.call("check", folder.model("initial: capacity / 2", plans))
                        .succeeded()
                        .err())
                .contains("starts with 750 animals and \"now\" with 500", "500 * share", "own-start", "[planted]");
        assertThat(folder.call("check", folder.model("initial: 500 * share", plans))
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'[a, b]', true", "b, false"})
    void animalsThatAreMovedToWhereTheyAreAreWarnedOf(String targets, boolean warned) {
        folder.rows("p.csv", "id,capacity / a,1000 / b,1000");
        assertThat(folder.call(
                                "check",
                                folder.model(
                                        "landscape: {patches: p.csv}",
                                        "management: {move: {action: translocate, number: 10, from: a, to: " + targets
                                                + "}}"))
                        .succeeded()
                        .err()
                        .contains("moved-home"))
                .isEqualTo(warned);
    }

    @Test
    void aNumberForEachPatchGivesAPlanWithMorePatchesMoreAnimals() {
        folder.grid("q.asc", "1 0 1 0 0.5");
        String landscape = "landscape: {layers: {q: q.asc}, habitat: q >= least, neighbourhood: 1 cell, capacity: 50}";
        String plans = "scenarios: {now: {}, restored: {parameters: {least: 0.5}}}";
        assertThat(folder.call("check", folder.model(landscape, "parameters: {least: 1}", plans, "initial: 17"))
                        .err())
                .contains("starts with 51 animals and \"now\" with 34", "34 * share", "own-start");
        assertThat(folder.call("check", folder.model(landscape, "parameters: {least: 1}", plans, "initial: 34 * share"))
                        .err())
                .doesNotContain("own-start");
    }
}
