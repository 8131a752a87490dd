package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetTest extends UserTest {
    private double[] after(int animals, String... changes) {
        folder.rows("p.csv", "id,x,y,capacity,start / a,0,0,100,1 / b,10,0,0,0 / c,2000,0,100,0 / d,3000,0,300,0");
        return folder.run(Stream.concat(
                                Stream.of("landscape: {patches: p.csv}", "initial: start * " + animals),
                                Arrays.stream(changes))
                        .toArray(String[]::new))
                .table("patch_trajectory")
                .where("year", 1)
                .numbers("mean");
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "capacity, 0.25", "capacity * (1 + 0 * abundance), 0.25", "capacity * u, 0.25"})
    void leaversAvoidAPatchWithNoCapacityAndFollowTheAttraction(String attraction, double toC) {
        for (int animals : new int[] {5, 100_000}) {
            double[] means = after(
                    animals,
                    "drivers: {u: {uniform: [1, 2]}}",
                    "dispersal: {rate: 0.4, applies: total, attraction: " + attraction + "}");
            assertThat(means[1]).isZero();
            assertMean(means[2], animals * 0.4 * toC, animals * 0.25, 4000);
            assertMean(means[3], animals * 0.4 * (1 - toC), animals * 0.25, 4000);
        }
    }

    @Test
    void singleAnimalsAmongManyPatchesFollowChangingWeights() {
        folder.rows(
                "many.csv",
                "id,capacity"
                        + IntStream.rangeClosed(1, 40)
                                .mapToObj(i -> " / " + i + "," + (i == 1 ? 7 : i == 2 ? 380 : 10))
                                .collect(Collectors.joining()));
        Call call = folder.run(
                "landscape: {patches: many.csv}",
                "initial: 2 * (capacity == 7)",
                "dispersal: {rate: 1, applies: total, attraction: capacity - abundance}");
        assertMean(call.table("patch_trajectory").where("patch", 2).last("mean"), 1, 0.5, 4000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity", "capacity * u"})
    void aSpeckDoesNotUseUpTheNeighbours(String capacity) {
        assertThat(after(
                        50,
                        "drivers: {u: {uniform: [1, 2]}}",
                        "capacity: " + capacity,
                        "dispersal: {rate: 1, applies: total, neighbours: 1}"))
                .containsExactly(0, 0, 50, 0);
    }

    @Test
    void aPatchIsNoTargetInTheYearsThatItHasNoCapacity() {
        assertThat(after(
                        50,
                        "capacity: if(year == 1 and capacity == 300, 0, capacity)",
                        "dispersal: {rate: 1, applies: total}"))
                .containsExactly(0, 0, 50, 0);
        assertThat(after(50, "capacity: capacity * (year == 0 or start)", "dispersal: {rate: 1, applies: total}"))
                .containsExactly(50, 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate: 0.2, applies: total", "rate: 0.05, applies: per-pair"})
    void dispersersThatFindNoRoomEarnAWarningThatTheRemediesOrAcceptingEnd(String reading) {
        folder.rows("s.csv", "id,capacity / a,100 / b,100 / c,1 / d,1 / e,1");
        Function<String, String> warnings = change -> folder.call(
                        "check",
                        folder.model(
                                "landscape: {patches: s.csv}",
                                "initial: capacity",
                                "density: ceiling",
                                "dispersal: {" + reading + "}",
                                change))
                .succeeded()
                .err();
        assertThat(warnings.apply("seed: 1")).contains("no room", "smallest");
        assertThat(warnings.apply("landscape: {patches: s.csv, smallest: 2}")).doesNotContain("no room");
        assertThat(warnings.apply("dispersal: {" + reading + ", arrival: abundance < capacity}"))
                .doesNotContain("no room");
        assertThat(warnings.apply("accept: [no-room, per-pair]")).isEmpty();
    }
}
