package org.jackpine.analysis.warnings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.Place;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** KeyEffectsTest tries every key. These are the rules on how and when one is named. */
class IdleKeysTest extends UserTest {
    private static final String SEXES = "sexes: {females: {adult: 0.4}, males: {adult: 0.3}, male_share: 0.6}";

    private String warnings(String... changes) {
        return folder.call("check", folder.model(changes)).succeeded().err();
    }

    @Test
    void checkAndRunNameTheKeyItsLineAndWhatItNeeds() {
        Path model = folder.model("fecundity: [[0.1]]", SEXES, "genetics: {kinship: 0.1}");
        Stream.of("check", "run")
                .forEach(command -> assertThat(
                                folder.call(command, model).succeeded().err())
                        .contains(
                                "model.yaml:10: \"sexes.male_share\" has no effect with \"animals: counts\"; it needs \"animals: individuals\"",
                                "model.yaml:11: \"genetics.kinship\" has no effect")
                        .hasLineCount(2));
    }

    @Test
    void aKeyThatSaysOnlyItsDefaultPasses() {
        assertThat(warnings("fecundity: [[0.1]]", SEXES.replace("0.6", "0.50"))).isEmpty();
    }

    @Test
    void aFileThatAcceptedTheLackOfIndividualsStaysQuiet() {
        assertThat(warnings("genetics: {lethal_equivalents: 3, kinship: 0.1}", "accept: no-individuals"))
                .isEmpty();
    }

    @Test
    void aKeyThatServesOnePlanIsNotIdleInTheOthers() {
        folder.rows("p.csv", "id,capacity / a,500 / b,500");
        Path model = folder.model(
                "initial: 100 * share",
                "dispersal: {rate: 0.1, applies: total}",
                "scenarios: {one: {}, two: {landscape: {patches: p.csv}}}");
        assertThat(folder.call("check", model).succeeded().err()).isEmpty();
        assertThat(folder.call("check", model, "--scenario", "one").succeeded().err())
                .contains("\"dispersal\" has no effect, since the landscape has only one patch");
    }

    @Test
    void aPlanWhoseAnimalsIgnoreAKeyIsNamedThoughAnotherUsesIt() {
        assertThat(warnings("greatest_age: 5", "scenarios: {aged: {animals: individuals}, counted: {}}"))
                .containsPattern("\"greatest_age\" has no effect .*\\[counted]");
    }

    @Test
    void eachRuleOfAListIsJudgedByItself() {
        assertThat(warnings("density: [{type: ceiling, capacity: 500}, {type: none, allee: 3, capacity: 5}]"))
                .contains("\"density.2.capacity\" has no effect")
                .hasLineCount(1);
    }

    /** A hundredth of a degree of latitude is 1,112 m at 50 degrees north. */
    @Test
    void aPatchTablesOwnSystemGivesItsDistances() {
        folder.rows("p.csv", "id,x,y,capacity,start / a,0,50,500,100 / b,0,50.01,500,0");
        assertThat(folder.run(
                                "animals: continuous",
                                "replicates: 1",
                                "initial: start",
                                "landscape: {patches: {file: p.csv, crs: 'EPSG:4326'}}",
                                "dispersal: {rate: 1, applies: per-pair, distance: 1112 m, survival: 0}")
                        .atEnd("mean"))
                .isCloseTo(100 * (1 - Math.exp(-1)), within(0.05));
    }

    @Test
    void aSystemThatARasterOverrulesIsNamedOnlyIfItDiffers() {
        folder.grid("a.asc", "xllcorner 400000\nyllcorner 300000\ncellsize 100", "1 1");
        folder.write(
                "a.prj",
                CoordinateSystem.parse("EPSG:27700", Place.of(folder.path("a.prj")))
                        .wellKnownText());
        String landscape =
                "landscape: {layers: {a: a.asc}, habitat: a, neighbourhood: 1 cells, capacity: 500, crs: '%s'}";
        assertThat(warnings(landscape.formatted("EPSG:27700"))).isEmpty();
        assertThat(warnings(landscape.formatted("EPSG:32630"))).contains("\"crs\" has no effect on", "a.asc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            catastrophes: {fire: {probability: 0.2, survival: {a -> a: 0.5, a -> b: 0.5}}} | "catastrophes.fire.survival.a -> a" has no effect
            catastrophes: {fire: {probability: 0.2, fecundity: {a -> a: 0.5, b -> a: 0.5}}} | "catastrophes.fire.fecundity.a -> a" has no effect
            variation: {survival: {score: 0.5, sd: {a -> a: 0.1, a -> b: 0.1, b -> a: 0}}} | "variation.survival.sd.a -> a" has no effect
            catastrophes: {fire: {probability: 0.2}} | "catastrophes.fire" has no effect
            catastrophes: {fire: {probability: 0.2, capacity: 0.5}} | the animals do not feel it
            catastrophes: {fire: {probability: 0.2, abundance: 0.5, since: 3}} | "catastrophes.fire.since" has no effect
            management: {hunt: {action: harvest, number: 1, when: year > 2030}} | its "when" holds in none of its years from 1 to 1
            scenarios: {now: {}, safe: {survival: {a -> c: null}}} | "a -> c: null" removes nothing, since the model gives no "a -> c" in "survival"; did you mean
            scenarios: {now: {}, open: {dispersal: null}} | "dispersal: null" removes nothing
            """)
    void whatLeavesTheAnimalsUntouchedIsNamedOnce(String change, String warning) {
        assertThat(warnings(
                        "stages: [a, b]",
                        "initial: {a: 50, b: 50}",
                        "fecundity: {b -> a: 0.5}",
                        "survival: {a -> b: 0.5, b -> b: 0.7}",
                        change))
                .contains(warning)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            catastrophes: {fire: {probability: 0.2}} | survival: 1 - 0.5 * fire
            catastrophes: {fire: {probability: 0.2, capacity: 0.5, since: 0}} | density: ceiling
            catastrophes: {fire: {probability: 0.2, capacity: 0.5}} | survival: min(1, capacity / 1000)
            management: {hunt: {action: harvest, number: 1, when: year > from}} | parameters: {from: 99}
            catastrophes: {fire: {probability: 0.2, abundance: 0.5}} | scenarios: {now: {}, safe: {catastrophes: {fire: null}}}
            """)
    void whatMayReachTheAnimalsPasses(String change, String beside) {
        assertThat(warnings(change, beside)).isEmpty();
    }

    @Test
    void aNullThatTakesBackAnExtendedPlansKeyHasAnEffect() {
        folder.model("scenarios: {now: {}, hunted: {management: {hunt: {action: harvest, number: 1}}}}");
        Path own = folder.write(
                "own.yaml", "extends: model.yaml\nscenarios: {hunted: {management: null}, same: {}}\nrisk: null\n");
        assertThat(folder.call("check", own).succeeded().err())
                .contains("own.yaml:3: \"risk: null\" removes nothing")
                .hasLineCount(1);
    }

    @Test
    void aLimitThatJoinsNoPatchesIsNamed() {
        folder.rows("p.csv", "id,x,y,capacity / a,400000,300000,500 / b,402000,300000,500");
        String dispersal = "dispersal: {rate: 0.1, applies: total, limit: %s}";
        assertThat(warnings("landscape: {patches: p.csv}", dispersal.formatted("1 km")))
                .contains("no two patches lie within the \"limit\"");
        assertThat(warnings("landscape: {patches: p.csv}", dispersal.formatted("3 km")))
                .isEmpty();
    }

    @Test
    void anEntryIsTheSameHoweverItsArrowIsSpaced() {
        folder.model(
                "animals: continuous",
                "replicates: 1",
                "survival: {adult -> adult: 0.8}",
                "fecundity: {adult -> adult: 0.1}");
        Path own = folder.write("own.yaml", """
                extends: model.yaml
                survival: {adult->adult: 0.9}
                scenarios: {a: {}, b: {survival: {adult -> adult: 0.5}}, c: {fecundity: {adult->adult: null}}}
                """);
        Call call = folder.call("run", own).succeeded();
        assertThat(call.table("summary").numbers("final_mean"))
                .containsExactly(new double[] {100, 60, 90}, within(1e-6));
        assertThat(call.err()).doesNotContain("removes nothing");
        assertThat(warnings("survival: {adult -> adult: 0.8, adult->adult: 0.9}"))
                .contains("\"adult -> adult\" has no effect, since \"adult->adult\" gives the same entry again");
    }

    @Test
    void aMisspeltRemovalOfAPlanIsNamed() {
        folder.model("scenarios: {now: {}, surplus: {years: 2}}");
        assertThat(folder.call("check", folder.write("own.yaml", "extends: model.yaml\nscenarios: {surplsu: null}\n"))
                        .succeeded()
                        .err())
                .contains("own.yaml:2: \"surplsu: null\" adds a plan", "did you mean \"surplus\"")
                .hasLineCount(1);
    }

    @Test
    void aParameterIsNamedWhereItIsChangedAndOnlyOtherPlansUseIt() {
        Path model = folder.model(
                "parameters: {quota: 0.1}",
                "management: {hunt: {action: harvest, share: quota}}",
                "scenarios: {now: {}, ended: {management: null}, muddled: {management: null, parameters: {quota: 0}}}");
        assertThat(folder.call("check", model).succeeded().err())
                .containsPattern("this plan's \"quota\" has no effect.*\\[muddled]")
                .hasLineCount(1);
        assertThat(folder.call("check", model, "--scenario", "ended", "--set", "quota=0.5")
                        .err())
                .contains("changing \"quota\" has no effect");
        assertThat(folder.call("sweep", model, "--scenario", "ended", "--vary", "quota=0..1", "--samples", 4)
                        .err())
                .contains("changing \"quota\" has no effect");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {females: {adult: 0.5}, males: {adult: 0.5}} | true
        {females: {adult: 0.5}, males: {adult: 0.2}, mating: polygyny, mates: 3} | true
        {females: {adult: 0.2}, males: {adult: 0.5}, mating: polyandry} | true
        {females: {adult: 0.5}, males: {adult: 0.2}, mating: polygyny, mates: 2} | false
        {females: {adult: 0.5}, males: {adult: 0.4}} | false
        {females: {adult: 0.5}, males: {adult: 50 / (abundance + 100)}} | false
        """)
    void sexesAreNamedJustWhenNoBreederCanLackAMate(String sexes, boolean idle) {
        String births = "fecundity: [[0.3]]";
        double without = folder.run(births).table("summary").number("final_mean");
        Call with = folder.run(births, "sexes: " + sexes).succeeded();
        assertThat(with.table("summary").number("final_mean") == without).isEqualTo(idle);
        assertThat(with.err().contains("\"sexes\" has no effect")).isEqualTo(idle);
    }

    @Test
    void theShareOfLethalsNeedsSomeLethalEquivalents() {
        assertThat(warnings("animals: individuals", "genetics: {lethal_equivalents: 0, lethal_share: 0.8}"))
                .contains("\"genetics.lethal_share\" has no effect, since there are no lethal equivalents");
    }

    @Test
    void anExtendedFilesUnusedParameterIsNamedOnceItIsChanged() {
        folder.model(
                "parameters: {bait: 0}",
                "survival: 0.5 + bait",
                "scenarios: {now: {}, baited: {parameters: {bait: 0.2}}}");
        Path own = folder.write("own.yaml", "extends: model.yaml\nsurvival: 0.6\n");
        assertThat(folder.call("check", own).succeeded().err())
                .containsPattern("model.yaml:10: this plan's \"bait\" has no effect, since nothing uses it.*\\[baited]")
                .hasLineCount(1);
        assertThat(folder.call("check", own, "--scenario", "now").succeeded().err())
                .isEmpty();
        assertThat(folder.call("check", own, "--scenario", "now", "--set", "bait=0.1")
                        .succeeded()
                        .err())
                .contains("changing \"bait\" has no effect, since nothing uses it");
    }
}
