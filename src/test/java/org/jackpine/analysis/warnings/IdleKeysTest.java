package org.jackpine.analysis.warnings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.Place;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** KeyEffectsTest tries every key. These are the rules on how and when one is named. */
class IdleKeysTest extends UserTest {
    private static final String SEXES = "sexes: {females: {adult: 0.4}, males: {adult: 0.4}, male_share: 0.6}";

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
                "dispersal: {rate: 0.1, applies: total}", "scenarios: {one: {}, two: {landscape: {patches: p.csv}}}");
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
}
