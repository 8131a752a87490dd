package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.jackpine.random.ChanceRounding;
import org.jackpine.random.RandomStream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole animals, where the file's numbers are not whole. */
class RoundingTest extends UserTest {
    @Property(seed = "1")
    void aRunOfAmountsKeepsItsSum(@ForAll long seed, @ForAll List<@DoubleRange(max = 1000) Double> amounts) {
        ChanceRounding rounding = new ChanceRounding();
        RandomStream random = new RandomStream(seed);
        double gained = 0;
        for (double amount : amounts) {
            double gap = (double) rounding.round(amount, random) - amount;
            gained += gap;
            assertThat(Math.max(Math.abs(gap), Math.abs(gained))).isLessThan(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"counts", "individuals"})
    void aNumberKeepsItsMeanInEveryStage(String animals) {
        Call call = folder.run(
                "animals: " + animals,
                "genetics: none",
                "stages: [hen, cock]",
                "survival: [[1, 0], [0, 1]]",
                "initial: {hen: 10, cock: 10}",
                "management: {one: {action: introduce, number: 1}, some: {action: harvest, number: {hen: 0.3}}}");
        assertMean(call.table("stage_trajectory").where("stage", "hen").last("mean"), 10.2, 0.46, 4000);
        assertMean(call.table("stage_trajectory").where("stage", "cock").last("mean"), 10.5, 0.25, 4000);
        assertThat(call.table("ledger").number("added")).isEqualTo(1);
    }

    private Path cells(String... more) {
        folder.grid("g.asc", "1 1 1 1 1 / 1 1 1 1 1");
        return folder.model(Stream.concat(
                        Stream.of(
                                "replicates: 100",
                                "density: ceiling",
                                "initial: capacity",
                                "parameters: {k: 100}",
                                "landscape: {layers: {g: g.asc}, crs: metres, habitat: g, neighbourhood: 0 m, capacity: k}"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void roundingThatMovesATotalOrAContrastIsNamed() {
        assertThat(folder.call("check", cells("parameters: {k: 1.4}"))
                        .succeeded()
                        .err())
                .contains("total 10 where the formulas give 14");
        assertThat(folder.call("check", cells("scenarios: {a: {}, b: {parameters: {k: 100.4}}}"))
                        .succeeded()
                        .err())
                .contains("by 4, but by 0");
        assertThat(folder.call("sweep", cells(), "--vary", "k=99.6..100.4", "--samples", 8)
                        .succeeded()
                        .err())
                .contains("by 8, but by 0");
        assertThat(folder.call("check", cells("scenarios: {a: {}, b: {parameters: {k: 120.4}}}", "accept: own-start"))
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void aSweepMayHaveNoHabitatAtTheVeryEndOfItsRange() {
        Path file = cells(
                "landscape: {layers: {g: g.asc}, crs: metres, habitat: g > k, neighbourhood: 0 m, capacity: 5}",
                "parameters: {k: 0}");
        assertThat(folder.call("sweep", file, "--vary", "k=0..1", "--samples", 8)
                        .table("samples")
                        .numbers("final_mean"))
                .hasSize(8)
                .containsOnly(50);
    }
}
