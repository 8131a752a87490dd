package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class PatchIdsTest extends UserTest {
    /** Land of class 2 is habitat already, and that of class 1 once it is bought. */
    private Path plans(String cells, String management, String... more) {
        folder.grid("h.asc", cells);
        return folder.model(Stream.concat(
                        Stream.of(
                                "replicates: 100",
                                "initial: 0",
                                "parameters: {buy: 0}",
                                "landscape: {layers: {h: h.asc}, habitat: h == 2 or (h == 1 and buy), neighbourhood: 1 cell, capacity: 10}",
                                "management: {it: {action: introduce, number: 7, " + management + "}}",
                                "scenarios: {now: {}, bought: {parameters: {buy: 1}}}"),
                        Arrays.stream(more))
                .toArray(String[]::new));
    }

    private static Map<String, Double> released(Call call) {
        Map<String, Double> byPatch = new LinkedHashMap<>();
        call.table("patch_trajectory")
                .where(
                        "year",
                        call.table("trajectory")
                                .texts("year")
                                .get(call.table("trajectory").rows().size() - 1))
                .rows()
                .forEach(row -> byPatch.put(row.get("patch"), Double.valueOf(row.get("mean"))));
        return byPatch;
    }

    @Test
    void aPlaceKeepsItsIdWhicheverScenariosRunAndWhateverIsSet() {
        Path file = plans("1 0 2 0 2", "patches: 1");
        assertThat(released(folder.call("run", file, "--scenario", "bought")))
                .containsExactly(Map.entry("3", 0.0), Map.entry("1", 7.0), Map.entry("2", 0.0));
        assertThat(released(folder.call("run", file, "--scenario", "now", "--set", "buy=1")))
                .containsExactly(Map.entry("3", 0.0), Map.entry("1", 7.0), Map.entry("2", 0.0));
        assertThat(folder.call("patches", file, "--scenario", "bought")
                        .table("patches")
                        .texts("patch"))
                .containsExactly("3", "1", "2");
    }

    @Test
    void releasesAtPlacesThatAPlanJoinsAllArrive() {
        assertThat(released(folder.call("run", plans("2 1 2 2", "patches: [1, 2]"), "--scenario", "bought")))
                .containsExactly(Map.entry("2", 14.0));
    }

    @Test
    void aReleaseGoesOnWhenItsPatchGrowsIntoAnother() {
        Path file = plans(
                "2 1 2 2",
                "patches: 1",
                "years: 3",
                "landscape: {layers: {h: h.asc}, habitat: h == 2 or year > 1, neighbourhood: 1 cell, capacity: 10}");
        assertThat(released(folder.call("run", file, "--scenario", "now"))).containsExactly(Map.entry("2", 21.0));
    }

    @Test
    void aFormulaChoosesThePatches() {
        assertThat(released(folder.call(
                                "run", plans("1 0 2 0 2 2", "where: h == 2 and capacity < 20"), "--scenario", "bought"))
                        .values())
                .containsExactly(0.0, 7.0, 0.0);
        assertThat(folder.call("check", plans("1 0 2", "where: h == 1")).err()).contains("finds no patch", "[now]");
        Call moved = folder.call(
                "run",
                plans(
                        "2 0 2 2",
                        "patches: 1",
                        "initial: 5",
                        "management: {it: {action: translocate, where: x < 1100, to: {where: capacity > 10}, number: 3}}"),
                "--scenario",
                "now");
        assertThat(released(moved).values()).containsExactly(2.0, 8.0);
    }

    @Test
    void smallestDropsPatchesOfLessCapacity() {
        Path file = plans(
                "2 0 2 2 0 2 2 2",
                "patches: 1",
                "landscape: {layers: {h: h.asc}, habitat: h, neighbourhood: 1 cell, capacity: 10, smallest: 20}");
        assertThat(folder.call("patches", file).table("patches").numbers("capacity"))
                .containsExactly(20, 30);
    }

    @Property(tries = 40, seed = "14")
    void everyPatchHasAnIdOfItsOwnAndAReleaseIsNeverLost(@ForAll long seed) {
        Random random = new Random(seed);
        String cells = IntStream.range(0, 5)
                .mapToObj(row -> IntStream.range(0, 6)
                        .mapToObj(column -> row + column == 9 ? "2" : Integer.toString(random.nextInt(3)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
        Csv rows = folder.call("run", plans(cells, "patches: 1"), "--scenario", "bought", "--no-report")
                .table("patch_trajectory")
                .where("year", 1);
        assertThat(rows.texts("patch")).doesNotHaveDuplicates();
        assertThat(StatUtils.sum(rows.numbers("mean"))).isEqualTo(7);
    }
}
