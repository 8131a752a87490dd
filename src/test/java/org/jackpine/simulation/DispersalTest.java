package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersalTest extends UserTest {
    private double[] after(String dispersal, int animals) {
        folder.rows("p.csv", "id,x,y,capacity,start / a,0,0,100,1 / b,1000,0,100,0 / c,3000,0,100,0");
        return folder.run("landscape: {patches: p.csv}", "initial: start * " + animals, "dispersal: " + dispersal)
                .table("patch_trajectory")
                .where("year", 1)
                .numbers("mean");
    }

    private void assertShares(String dispersal, double toB, double toC) {
        for (int animals : new int[] {10, 100_000}) {
            double[] means = after(dispersal, animals);
            assertMean(means[1], animals * toB, animals * toB * (1 - toB), 4000);
            assertMean(means[2], animals * toC, animals * toC * (1 - toC), 4000);
            assertThat(StatUtils.sum(means)).isCloseTo(animals, within(1e-6));
        }
    }

    @Test
    void perPairMovesTheRateTimesTheKernelToEachPatch() {
        assertShares("{rate: 0.2, distance: 2 km, applies: per-pair}", 0.2 * Math.exp(-0.5), 0.2 * Math.exp(-1.5));
    }

    @Test
    void totalSharesTheRateOutByTheKernel() {
        double near = 1 / (1 + Math.exp(0.25 - 2.25));
        assertShares("{rate: 0.2, distance: 2 km, shape: 2, applies: total}", 0.2 * near, 0.2 * (1 - near));
    }

    @ParameterizedTest
    @CsvSource({"counts, 10", "counts, 100000", "continuous, 10", "individuals, 10"})
    void recordingTheFlowsChangesNoResultAndTheyAddUpToTheArrivals(String animals, int start) {
        folder.rows("p.csv", "id,x,y,capacity,start / a,0,0,100,1 / b,1000,0,100,0 / c,3000,0,100,0");
        Function<String, Call> run = record -> folder.run(
                "animals: " + animals,
                "replicates: 200",
                "landscape: {patches: p.csv}",
                "initial: start * " + start,
                "dispersal: {rate: 0.3, distance: 2 km, applies: total, arrival: 0.8}",
                "record: " + record);
        Call recorded = run.apply("flows");
        assertThat(recorded.tables()).containsAllEntriesOf(run.apply("[]").tables());
        assertThat(recorded.table("flows").where("from", "a").numbers("arriving"))
                .containsExactly(
                        Arrays.copyOfRange(
                                recorded.table("patch_trajectory")
                                        .where("year", 1)
                                        .numbers("mean"),
                                1,
                                3),
                        within(1e-9));
    }

    @Test
    void theKernelIsCutOffByNeighboursOrByALimit() {
        assertShares("{rate: 0.2, neighbours: 1, applies: total}", 0.2, 0);
        assertShares("{rate: 0.2, limit: 1 km, applies: per-pair}", 0.2, 0);
        assertShares("{rate: 1, limit: 3 km, applies: total}", 0.5, 0.5);
    }

    @Test
    void aMatrixHasItsSourcesInColumns() {
        folder.rows("d.csv", ",c,a,b / c,0,0.3,0 / a,0.9,0,0 / b,0,0.1,0");
        assertShares("{matrix: d.csv}", 0.1, 0.3);
    }

    @Test
    void leavingAndArrivalScaleTheShares() {
        assertShares(
                "{rate: 0.2, applies: per-pair, leaving: 2 * abundance / total_abundance, arrival: 1 - 0.75 * (share > 0)}",
                0.1,
                0.1);
    }

    @Test
    void onlyTheNamedStagesDisperse() {
        folder.rows("p.csv", "id,capacity,start / a,100,100 / b,100,0");
        Call call = folder.run(
                "landscape: {patches: p.csv}",
                "stages: [young, old]",
                "survival: [[1, 0], [0, 1]]",
                "initial: {young: start, old: 9 * start}",
                "dispersal: {rate: 0.4, applies: total, stages: {young: 0.5}}");
        assertMean(call.table("patch_trajectory").where("patch", "b").last("mean"), 20, 16, 4000);
    }

    @Test
    void leaversAreBinomial() {
        folder.rows("p.csv", "id,capacity,start / a,1,30 / b,1,0");
        Call call = folder.run(
                "years: 1",
                "replicates: 40000",
                "landscape: {patches: p.csv}",
                "initial: start",
                "dispersal: {rate: 0.2, applies: total}",
                "management: {clear: {action: harvest, share: 1, patches: a, timing: after-dispersal}}");
        for (int most : new int[] {1, 4, 6, 10}) {
            assertMean(
                    call.table("risk").where("threshold", most).number("terminal_risk"),
                    new BinomialDistribution(30, 0.2).cumulativeProbability(most),
                    0.25,
                    40_000);
        }
    }

    @Test
    void edgesAreNearerThanCentroids() {
        folder.grid("h.asc", "1 1 1 1 1 0 0 1");
        String landscape = "landscape: {layers: {h: h.asc}, habitat: h, neighbourhood: 1 cell, capacity: 1}";
        for (var between : Map.of("edges", 2.0, "centroids", 5.0).entrySet()) {
            Call call = folder.run(
                    landscape,
                    "initial: 1000 * (capacity > 1)",
                    "dispersal: {rate: 1, distance: 100 m, applies: per-pair, between: " + between.getKey() + "}");
            assertMean(
                    call.table("patch_trajectory").where("patch", 2).last("mean"),
                    1000 * Math.exp(-between.getValue()),
                    120,
                    4000);
        }
    }

    @Test
    void sharesAboveOneAreRefusedAndAppliesHasNoDefault() {
        after("{rate: 0.5, applies: per-pair}", 1);
        folder.run("landscape: {patches: p.csv}", "dispersal: {rate: 0.6, applies: per-pair}")
                .refused("model.yaml:9", "sum to 1.2");
        folder.run("landscape: {patches: p.csv}", "dispersal: {rate: 0.1}").refused("applies");
    }
}
