package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class CatastropheTest extends UserTest {
    @Test
    void aRegionalCatastropheStrikesAllPatchesAtOnceAndALocalOneEachByItself() {
        folder.rows("p.csv", "id,capacity / a,1 / b,1");
        for (var extent : Map.of("regional", 0.3, "local", 0.09).entrySet()) {
            Call call = folder.run(
                    "landscape: {patches: p.csv}",
                    "catastrophes: {fire: {probability: 0.3, abundance: 0, extent: " + extent.getKey() + "}}");
            assertMean(call.summary("extinction_risk"), extent.getValue(), 0.21, 4000);
            assertMean(call.table("ledger").number("deaths_in_catastrophes"), 60, 8400, 4000);
        }
    }

    @Test
    void abundanceIsMultipliedStageByStage() {
        Call call = folder.run(
                "stages: [a, b, c]",
                "survival: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]",
                "initial: {a: 100, b: 100, c: 100}",
                "catastrophes: {storm: {probability: 1, abundance: {a: 0.2, b: 1.5}}}");
        assertMean(call.atEnd("mean"), 270, 41, 4000);
        assertMean(call.table("ledger").number("added"), 50, 25, 4000);
    }

    @Test
    void capacityRecoversInEvenSteps() {
        Call call = folder.run(
                "years: 7",
                "replicates: 3",
                "catastrophes: {fire: {probability: year == 2, capacity: 0.2, recovery: 4}}");
        assertThat(call.table("trajectory").numbers("capacity"))
                .containsExactly(1000, 1000, 200, 400, 600, 800, 1000, 1000);
    }

    @Test
    void ratesAreHitInTheYearOfAStrikeAndFormulasSeeTheYearsSince() {
        Csv ledger = folder.run(
                        "years: 3",
                        "replicates: 20",
                        "initial: 1e8",
                        "fecundity: [[0.1 * (since_fire == 1) + 0.4 * fire]]",
                        "catastrophes: {fire: {probability: year == 2, survival: 0.5, fecundity: 0.5}}")
                .table("ledger");
        assertThat(ledger.numbers("deaths")).containsExactly(new double[] {0, 5e7, 0}, within(1e4));
        assertThat(ledger.numbers("births")).containsExactly(new double[] {0, 2e7, 7e6}, within(1e4));
    }

    @Test
    void theChanceMayDependOnTheYearsSinceTheLast() {
        Call call = folder.run(
                "years: 7",
                "replicates: 2",
                "catastrophes: {fire: {probability: since_fire >= 3, since: 1, capacity: 0}}");
        assertThat(call.table("trajectory").numbers("capacity"))
                .containsExactly(1000, 1000, 0, 1000, 1000, 0, 1000, 1000);
    }
}
