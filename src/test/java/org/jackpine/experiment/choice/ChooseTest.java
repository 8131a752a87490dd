package org.jackpine.experiment.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search against answers that are worked out by brute force or by theory. */
class ChooseTest extends UserTest {
    /** A knapsack in which some pairs pay only together. The value of a plan is the capacity that it buys. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    @Tag("long")
    void theSearchComesWithinOnePercentOfBruteForce(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] costs = random.ints(20, 5, 30).toArray();
        int[] gains = IntStream.range(0, 20)
                .map(i -> i < 6 ? 0 : random.nextInt(10, 60))
                .toArray();
        int[] together = random.ints(3, 90, 200).toArray();
        int best = IntStream.range(0, 1 << 20)
                .map(plan -> {
                    int cost = 0;
                    int value = 0;
                    for (int i = 0; i < 20; i++) {
                        cost += (plan >> i & 1) * costs[i];
                        value += (plan >> i & 1) * gains[i] + (i < 3 && (plan >> 2 * i & 3) == 3 ? together[i] : 0);
                    }
                    return cost <= 130 ? value : 0;
                })
                .max()
                .orElseThrow();
        BiFunction<IntFunction<String>, String, String> each =
                (text, joint) -> IntStream.range(0, 20).mapToObj(text).collect(Collectors.joining(joint));
        Path model = folder.model(
                "animals: continuous",
                "risk: {threshold: 0.5}",
                "parameters: {" + each.apply(i -> "o" + i + ": 0", ", ") + "}",
                "options: {" + each.apply(i -> "o" + i + ": " + costs[i], ", ") + "}",
                "initial: 1 + "
                        + each.apply(
                                i -> gains[i] + " * o" + i
                                        + (i < 3 ? " + " + together[i] + " * o" + 2 * i + " * o" + (2 * i + 1) : ""),
                                " + "));
        Call call = folder.call("choose", model, "--budget", 130, "--no-report");
        assertThat(call.table("choices").last("value") - 1).isBetween(0.99 * best, best + 1e-6);
        assertThat(call.table("choices").numbers("value")).isSorted();
        assertThat(call.out()).contains("not proved");
    }

    @Test
    void theResultsSayWhenTakingNoOptionChangesThePlan() {
        Call call = folder.call("choose", small("parameters: {a: 1, b: 0, c: 0, d: 0}"), "--budget", 1);
        assertThat(call.err())
                .contains("\"a\" is 1 in the plan", "option-value")
                .doesNotContain("\"b\" is 0");
        assertThat(Folder.read(call.results().resolve("report.html"))).contains("not to leave things as they are");
        assertThat(folder.call("choose", small(), "--budget", 1).err()).doesNotContain("option-value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0.9, 1.1]", "[0, 0.5]"})
    void aParameterWhoseRangeLeavesOutOffOrOnIsNoOption(String range) {
        Call call = folder.call(
                "choose", small("parameters: {a: {value: 0, range: " + range + "}, b: 0, c: 0, d: 0}"), "--budget", 1);
        call.refused("range leaves out 0 or 1");
    }

    private Path small(String... more) {
        return folder.model(Stream.concat(
                        Stream.of(
                                "replicates: 200",
                                "parameters: {a: 0, b: 0, c: 0, d: 0}",
                                "options: {a: 1, b: 1, c: 1, d: 1}",
                                "survival: 0.5 + 0.002 * a + 0.001 * b + 0 * c * d"),
                        Arrays.stream(more))
                .toArray(String[]::new));
    }

    /** With near ties the winner is mostly the luckiest, and its true mean is that of a binomial. */
    @Test
    void theIntervalCoversTheWinnersTrueValue() {
        Path model = small("replicates: 60");
        long covered = IntStream.range(0, 100)
                .filter(seed -> {
                    Csv row = folder.call("choose", model, "--budget", 2, "--seed", seed, "--no-report")
                            .table("choices")
                            .where("budget", 2);
                    double truth = 50
                            + (row.text("options").contains("a") ? 0.2 : 0)
                            + (row.text("options").contains("b") ? 0.1 : 0);
                    return row.number("low") <= truth && truth <= row.number("high");
                })
                .count();
        assertThat(covered).isGreaterThanOrEqualTo(88);
    }

    @Test
    void rulesAndTargetsHold() {
        Path model = small(
                "options: {a: {cost: 1, requires: c}, b: {cost: 1, excludes: a}, c: 2, d: 5}",
                "survival: 0.1 + 0.4 * a + 0.2 * b + 0.25 * d + 0 * c");
        Call call = folder.call("choose", model, "--budget", 4);
        assertThat(call.table("choices").texts("options")).containsExactly("", "b", "b", "a c", "a c");
        assertThat(call.out()).contains("proved");
        assertThat(folder.call("run", call.results().resolve("winners.yaml"))
                        .table("summary")
                        .where("scenario", "best")
                        .number("final_mean"))
                .isCloseTo(50, within(2.0));
        assertThat(folder.call("choose", model, "--target", "final_mean=53")
                        .table("choices")
                        .texts("options"))
                .endsWith("b d");
        assertThat(folder.call("choose", model, "--target", "final_median=99").out())
                .contains("No plan");
        folder.call("choose", small("options: {e: 1}"), "--budget", 1).refused("model.yaml", "not a parameter");
    }

    @Test
    void threadsGiveTheSameBytesAndShardsMerge() {
        Path model = small("survival: 0.2 + 0.3 * a + 0.2 * b + 0.1 * c + 0 * d");
        Call whole = folder.call("choose", model, "--budget", 2, "--threads", 1);
        assertThat(folder.call("choose", model, "--budget", 2, "--threads", 3).files())
                .isEqualTo(whole.files());
        Stream.of("1/2", "2/2")
                .forEach(part -> folder.call(
                                "choose", model, "--budget", 2, "--shard", part, "--out", folder.path("parts"))
                        .succeeded());
        assertThat(folder.call("merge", folder.path("parts")).table("choices")).isEqualTo(whole.table("choices"));
    }

    @Test
    void patchesAreOptionsAndHaveTheirWorth() {
        folder.rows("p.csv", "id,x,y,capacity,price / Big Wood,0,0,30,3 / b,1000,0,10,1 / c,0,3000,25,2");

        assertThat(folder.call(
                                "choose",
                                folder.model(
                                        "replicates: 20",
                                        "landscape: {patches: p.csv}",
                                        "initial: capacity",
                                        "survival: kept",
                                        "options: {kept: {each: patch, cost: price}}"),
                                "--budget",
                                5)
                        .table("choices")
                        .texts("options"))
                .containsExactly(
                        "", "kept.b", "kept.c", "kept.b kept.c", "kept.Big_Wood kept.b", "kept.Big_Wood kept.c");
        Path model = folder.model(
                "replicates: 20",
                "landscape: {patches: p.csv}",
                "initial: capacity",
                "dispersal: {rate: 0.2, applies: per-pair}");
        assertThat(folder.call("worth", model).table("worth").numbers("loss")).containsExactly(30, 25, 10);
        Call shared = folder.call(
                "worth", folder.model("replicates: 20", "landscape: {patches: p.csv}", "initial: 65 * share"));
        assertThat(shared.table("worth").numbers("loss")).containsOnly(0);
        assertThat(shared.out()).contains("a removed patch's animals start in the others");
    }

    @Test
    void featuresAreOptions() {
        folder.grid("g.asc", "1 2 3");
        folder.write(
                "p.geojson",
                IntStream.range(0, 3)
                        .mapToObj(i -> """
   {"type": "Feature", "properties": {"name": "lot %d", "price": 1}, "geometry": {"type": "Point", "coordinates": [%d, 2050]}}""".formatted(i, 1050 + 100 * i))
                        .collect(Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}")));
        Call call = folder.call(
                "choose",
                folder.model(
                        "replicates: 20",
                        "initial: capacity",
                        "options: {bought: {file: p.geojson, crs: metres, cost: price}}",
                        "landscape: {crs: metres, layers: {g: g.asc}, habitat: bought, neighbourhood: 1 cells, capacity: 10 * g}"),
                "--budget",
                2);
        assertThat(call.table("choices").numbers("value")).containsExactly(0, 30, 50);
        assertThat(folder.call("run", call.results().resolve("winners.yaml"))
                        .table("summary")
                        .where("scenario", "best")
                        .number("final_mean"))
                .isEqualTo(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 2000})
    void noMorePlansAreTriedThanAreAllowed(int options) {
        folder.write(
                "p.csv",
                IntStream.range(0, options)
                        .mapToObj(i -> i + ",10," + (1 + i % 7) + "\n")
                        .collect(Collectors.joining("", "id,capacity,price\n", "")));
        Path model = folder.model(
                "animals: continuous",
                "replicates: 1",
                "landscape: {patches: p.csv}",
                "initial: capacity * (1 + b)",
                "options: {b: {each: patch, cost: price}}");
        assertThat(folder.call("choose", model, "--budget", 300, "--plans", 40, "--no-report")
                        .succeeded()
                        .out())
                .contains("best found among 40 plans");
    }
}
