package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class TheoryTest extends UserTest {
    private static final int STATES = 6;

    /** Two patches with room for 2 and 3, by the order of a year: births and survival, the ceiling, then dispersal. */
    @Test
    void twoPatchesFollowTheirExactMarkovChain() {
        int[] room = {2, 3};
        double[][] chances = new double[STATES][STATES];
        chances[2][1] = 1;
        for (int year = 0; year < 6; year++) {
            double[][] next = new double[STATES][STATES];
            for (int i = 0; i < STATES * STATES; i++) {
                double[] first = afterCeiling(i / STATES, room[0]);
                double[] second = afterCeiling(i % STATES, room[1]);
                for (int j = 0; j < 12; j++) {
                    disperse(j / 4, j % 4, chances[i / STATES][i % STATES] * first[j / 4] * second[j % 4], next);
                }
            }
            chances = next;
        }
        folder.rows("p.csv", "id,capacity,start / a,2,2 / b,3,1");
        Call call = folder.run(
                "years: 6",
                "replicates: 100000",
                "landscape: {patches: p.csv}",
                "fecundity: [[0.5]]",
                "survival: [[0.6]]",
                "density: ceiling",
                "dispersal: {rate: 0.3, applies: total}",
                "initial: start");
        double atOrBelow = 0;
        for (int total = 0; total <= 4; total++) {
            for (int a = 0; a <= total; a++) {
                atOrBelow += chances[a][total - a];
            }
            assertMean(
                    call.table("risk").where("threshold", total).number("terminal_risk"),
                    atOrBelow,
                    atOrBelow * (1 - atOrBelow),
                    100_000);
        }
        assertMean(
                call.table("patch_trajectory").where("patch", "a").last("occupancy"),
                1 - StatUtils.sum(chances[0]),
                0.25,
                100_000);
        assertMean(call.summary("extinction_risk"), chances[0][0], 0.25, 100_000);
    }

    private static double[] afterCeiling(int animals, int room) {
        double[] chances = new double[room + 1];
        for (int alive = 0; alive <= animals; alive++) {
            for (int born = 0; born < 40; born++) {
                chances[Math.min(room, alive + born)] += new BinomialDistribution(null, animals, 0.6).probability(alive)
                        * Math.exp(-0.5 * animals)
                        * Math.pow(0.5 * animals, born)
                        / Gamma.gamma(born + 1.0);
            }
        }
        return chances;
    }

    private static void disperse(int a, int b, double chance, double[][] into) {
        for (int out = 0; out <= a; out++) {
            for (int back = 0; back <= b; back++) {
                into[a - out + back][b - back + out] += chance
                        * new BinomialDistribution(null, a, 0.3).probability(out)
                        * new BinomialDistribution(null, b, 0.3).probability(back);
            }
        }
    }

    @Test
    void aBranchingProcessHasItsMeanAndVariance() {
        Call call =
                folder.run("years: 10", "replicates: 60000", "fecundity: [[0.45]]", "survival: [[0.6]]", "initial: 20");
        double variance = 20 * (0.45 + 0.6 * 0.4) * Math.pow(1.05, 9) * (Math.pow(1.05, 10) - 1) / 0.05;
        assertMean(call.atEnd("mean"), 20 * Math.pow(1.05, 10), variance, 60_000);
        assertThat(Math.pow(call.atEnd("sd"), 2)).isCloseTo(variance, withinPercentage(3));
        assertThat(call.summary("lambda")).isCloseTo(1.05, within(0.001));
    }

    @Test
    void survivorsOfOneStageShareOneMultinomial() {
        Call call = folder.run(
                "stages: [a, b, c]", "survival: {a -> b: 0.5, a -> c: 0.4}", "initial: {a: 100}", "replicates: 40000");
        assertMean(call.atEnd("mean"), 90, 9, 40_000);
        assertThat(call.atEnd("sd")).isCloseTo(3, withinPercentage(2));
        assertMean(
                folder.run(
                                "stages: [a, b, c]",
                                "totals: [c]",
                                "survival: {a -> b: 0.5, a -> c: 0.4}",
                                "initial: {a: 100}")
                        .atEnd("mean"),
                40,
                24,
                4000);
    }

    @Test
    void ceilingRemovesAnimalsFromEveryStageAlike() {
        Call call = folder.run(
                "stages: [a, b, c]",
                "totals: [b]",
                "survival: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]",
                "landscape: {capacity: 50}",
                "density: ceiling",
                "initial: {a: 10, b: 30, c: 60}",
                "replicates: 40000");
        assertMean(call.atEnd("mean"), 15, 5.3, 40_000);
        assertThat(Math.pow(call.atEnd("sd"), 2)).isCloseTo(50 * 0.3 * 0.7 * 50 / 99, withinPercentage(3));
    }

    @Test
    void theStartKeepsItsTotalAndFollowsTheStableDistribution() {
        folder.rows("p.csv", "id,capacity / a,1 / b,1 / c,1");
        assertThat(folder.run("landscape: {patches: p.csv}", "initial: 100 * share")
                        .table("trajectory")
                        .numbers("mean")[0])
                .isEqualTo(100);
        // The matrix [[0, 2], [0.5, 0]] has the stable stages 2 : 1, and its young all die or mature in a year.
        Call call = folder.run(
                "stages: [young, old]", "fecundity: [[0, 2], [0, 0]]", "survival: [[0, 0], [0.5, 0]]", "initial: 300");
        assertMean(call.table("ledger").number("births"), 200, 200, 4000);
    }

    @Test
    void aLargeRunGrowsAtTheMatrixLambda() {
        Path model = folder.model(
                "years: 30",
                "replicates: 50",
                "stages: [a, b, c]",
                "fecundity: [[0, 0.8, 1.9], [0, 0, 0], [0, 0, 0]]",
                "survival: [[0, 0, 0], [0.3, 0.2, 0], [0, 0.5, 0.7]]",
                "initial: 1e7");
        assertThat(folder.call("run", model, "--no-report").summary("lambda"))
                .isCloseTo(folder.call("matrix", model).table("growth").number("lambda"), within(5e-5));
    }

    @Test
    void aPatchIsASourceWhenBirthsExceedDeaths() {
        folder.rows("p.csv", "id,capacity,f / good,500,0.6 / poor,500,0.1");
        Csv sources = folder.run(
                        "years: 20",
                        "replicates: 500",
                        "landscape: {patches: p.csv}",
                        "fecundity: [[f]]",
                        "survival: [[0.7]]",
                        "density: ceiling",
                        "dispersal: {rate: 0.2, applies: total}")
                .table("sources");
        assertThat(sources.texts("role")).containsExactly("source", "sink");
        assertThat(sources.numbers("local_growth")).containsExactly(new double[] {1.3, 0.8}, within(0.003));
    }
}
