package org.jackpine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jackpine.io.Numbers;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Right numbers that a heading could turn into wrong advice. */
class LabelsTest extends UserTest {
    private static final String CASES = "src/test/resources/cases/advice/";

    private Call halving(String... more) {
        return folder.run(Stream.concat(
                        Stream.of("years: 10", "replicates: 100", "survival: 0.5", "initial: 1000"), Stream.of(more))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"risk: {threshold: 51}", "step: 6 months", "step: 2 years", "risk: {extinct: year > 0}"})
    void criterionEIsAboutExtinctionInYears(String key) {
        Call call = halving(key, "initial: 100", key.contains("extinct") ? "survival: 1" : "survival: 0.5");
        assertThat(call.summary("extinction_risk")).isGreaterThan(0.5);
        assertThat(call.table("summary").text("iucn_category")).isEmpty();
        assertThat(call.table("summary").text("note")).contains("no Red List category");
        assertThat(call.table("iucn").texts("met")).containsOnly("unknown");
        assertThat(call.out()).contains("No Red List category").doesNotContain("threatened");
    }

    @Test
    void aCategoryNamesItsThreshold() {
        assertThat(halving("risk: {threshold: 50}", "step: 12 months").out())
                .contains("(CR, taking 50 or fewer as extinct)");
        Call vouched = halving("risk: {threshold: 500, stands_for_extinction: true}");
        assertThat(vouched.table("summary").text("iucn_category")).isEqualTo("CR");
        assertThat(vouched.summary("extinction_threshold")).isEqualTo(500);
        assertThat(folder.call("matrix", folder.model("step: 6 months"))
                        .succeeded()
                        .out())
                .contains("is a step of 6 months");
        halving("step: 2").refused("model.yaml:9", "needs a unit");
    }

    /** Most replicates grow from 10 animals to the ceiling of 100. */
    @Test
    void theLeadingGrowthAgreesWithTheMedianChange() {
        Call call = folder.call("run", CASES + "typical-growth/m.yaml");
        assertThat(call.summary("stochastic_lambda")).isLessThan(1);
        assertThat(call.summary("growth_median")).isCloseTo(Math.pow(10, 0.01), within(1e-12));
        assertThat(call.out()).containsPattern("base .* 10.0-fold +1.023 ").contains("points the other way");
    }

    @Test
    void aMigrantsLambdaHasItsJourneysInIt() {
        folder.rows("p.csv", "id,capacity,north / n,100,1 / s,100,0");
        Call call = folder.call("check", folder.write("m.yaml", """
                format: 1
                years: 5
                stages: [a]
                landscape: {patches: p.csv}
                initial: 50 * north
                seasons:
                  summer: {fecundity: {a -> a: 2 * north * exp(-abundance / capacity)}, dispersal: {matrix: {n -> s: 1}, survival: 0.8}}
                  winter: {survival: 'if(north, 0, 0.6)', dispersal: {matrix: {s -> n: 1}, survival: 0.9}}
                """));
        assertThat(call.succeeded().out())
                .contains(" " + Numbers.brief(3 * 0.8 * 0.6 * 0.9) + " ", "these animals migrate");
        assertThat(folder.call("run", folder.path("m.yaml")).table("sources").texts("role"))
                .containsOnly("seasonal");
        assertThat(folder.call("check", "scenarios/published/monarch/scenario.yaml")
                        .out())
                .contains(" 36.7");
    }

    @Test
    void aComparisonSaysWhichCountsItLeftOut() {
        Path census = folder.rows("c.csv", "year,count / 1998,80 / 2000,100 / 2001,90 / 2005,70");
        Call call = folder.call("compare", folder.model("start: 2000", "replicates: 100"), "--census", census)
                .succeeded();
        assertThat(call.err()).contains("2 of the 4 counts", "1998, 2005");
        assertThat(call.out()).contains("one of which is the start");
        assertThat(folder.call("compare", folder.model("start: 2000", "initial: 50"), "--census", census)
                        .out())
                .contains("a poor fit");
        folder.call("compare", folder.model("start: 2005"), "--census", census).refused("c.csv", "only the first year");
    }

    @Test
    void cutRatesAreWarnedOfOnlyWhereThereAreAnimals() {
        assertThat(folder.call("run", CASES + "idle-warning/m.yaml").succeeded().err())
                .isEmpty();
        assertThat(folder.run("animals: continuous", "years: 4", "survival: 0.003 * year * abundance")
                        .succeeded()
                        .err())
                .contains("25% of its values are cut at 1")
                .doesNotContain("draws");
    }
}
