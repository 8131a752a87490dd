package org.jackpine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class SweepTest extends UserTest {
    /** The population stays at its start, which is any function of three parameters, times a million. */
    private Call sweep(String function, Object... options) {
        Path model =
                folder.model("replicates: 1", "parameters: {a: 0, b: 0, c: 0}", "initial: 1e6 * (" + function + ")");
        return folder.call(Stream.concat(
                        Stream.of(
                                "sweep",
                                model,
                                "--vary",
                                "a=0..1",
                                "--vary",
                                "b=0..1",
                                "--vary",
                                "c=0..1",
                                "--no-report"),
                        Arrays.stream(options))
                .toArray());
    }

    private static void assertIndices(Call call, double[] first, double[] total, double tolerance) {
        Csv rows = call.table("importance").where("measure", "final_mean");
        assertThat(rows.numbers("first_order")).containsExactly(first, within(tolerance));
        assertThat(rows.numbers("total")).containsExactly(total, within(tolerance));
    }

    @Test
    void anAdditiveModelsIndicesAreItsSquaredWeights() {
        Call call = sweep("a + 2 * b + 0 * c", "--samples", 512);
        assertIndices(call, new double[] {0.2, 0.8, 0}, new double[] {0.2, 0.8, 0}, 0.015);
        Csv b = call.table("importance").where("measure", "final_mean").where("parameter", "b");
        assertThat(0.8).isBetween(b.number("total_low"), b.number("total_high"));
        assertThat(call.table("samples").rows())
                .hasSize(512)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("final_mean")))
                        .isCloseTo(
                                1e6 * (Double.parseDouble(row.get("a")) + 2 * Double.parseDouble(row.get("b"))),
                                within(0.51)));
        assertIndices(
                sweep("a + 2 * b + 0 * c", "--samples", 70, "--grid"),
                new double[] {0.2, 0.8, 0},
                new double[] {0.2, 0.8, 0},
                1e-6);
    }

    /** For ab + c on the unit cube, in 144ths: a and b explain 3 each, their interaction 1, and c 12. */
    @Test
    void anInteractionShowsInTheTotalIndicesAlone() {
        assertIndices(
                sweep("a * b + c", "--samples", 1024),
                new double[] {3 / 19.0, 3 / 19.0, 12 / 19.0},
                new double[] {4 / 19.0, 4 / 19.0, 12 / 19.0},
                0.015);
    }

    @Test
    void theSamplesThatFitACensusBecomeTheDrawsOfAProjection() {
        Path model = folder.model(
                "replicates: 20", "parameters: {room: 10}", "landscape: {capacity: room}", "density: ceiling");
        Call call = folder.call(
                "sweep",
                model,
                "--vary",
                "room=0..100",
                "--samples",
                64,
                "--census",
                folder.rows("c.csv", "year,n / 1,30"));
        assertThat(call.table("draws").numbers("room")).hasSize(6);
        assertThat(folder.run(
                                "replicates: 60",
                                "draws: '" + call.results().resolve("draws.csv") + "'",
                                "landscape: {capacity: room}",
                                "density: ceiling")
                        .atEnd("mean"))
                .isCloseTo(30, within(1.5));
    }

    @Test
    void aRangeThatBreaksTheModelIsRefusedWithTheValues() {
        folder.call(
                        "sweep",
                        folder.model("parameters: {s: 0.5}", "survival: [[s]]"),
                        "--vary",
                        "s=0.5..1.5",
                        "--samples",
                        8)
                .refused("model.yaml:6", "with s = 1.");
    }

    /** Five animals are all dead in ten years with the chance (1 − s^10)^5. */
    @Test
    void solveFindsTheSurvivalAtWhichAPureDeathProcessReachesARisk() {
        Path model =
                folder.model("years: 10", "replicates: 20000", "initial: 5", "parameters: {s: 0.9}", "survival: [[s]]");
        Csv row = folder.call("solve", model, "--vary", "s=0.5..1", "--target", "extinction_risk=0.1")
                .table("solution");
        double truth = Math.pow(1 - Math.pow(0.1, 0.2), 0.1);
        assertThat(row.number("value")).isCloseTo(truth, within(0.003));
        // The risk's half-width, 1.96 sqrt(0.09 / 20000), over its slope in s.
        assertThat(row.number("high") - row.number("low"))
                .isCloseTo(
                        2 * 1.96 * Math.sqrt(0.09 / 20_000) / (50 * Math.pow(0.1, 0.8) * Math.pow(truth, 9)),
                        withinPercentage(35));
        assertThat(row.text("note")).isEmpty();
    }

    @Test
    void solveSaysWhenTheTargetIsCrossedNeverOrTwice() {
        Path model = folder.model("replicates: 10", "parameters: {x: 0}", "initial: 1e6 * x ^ 2");
        Call never = folder.call("solve", model, "--vary", "x=1..2", "--target", "final_mean=5");
        assertThat(never.table("solution").text("value")).isEmpty();
        assertThat(never.out()).contains("not crossed");
        Call twice = folder.call("solve", model, "--vary", "x=-1..2", "--target", "final_mean=360000");
        assertThat(twice.table("solution").numbers("value")).containsExactly(new double[] {-0.6, 0.6}, within(0.001));
        assertThat(twice.out()).contains("more than once");
    }
}
