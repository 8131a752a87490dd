package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** Grids that go round the globe. Where the map is cut is a matter of chance, so it must change no patch. */
class SeamTest extends UserTest {
    private static final int COLUMNS = 36;
    private static final int ROWS = 12;

    private Call patches(boolean mercator, String neighbourhood, IntBinaryOperator habitat, String file) {
        double side = mercator ? 2 * Math.PI * 6_378_137 / COLUMNS : 10;
        folder.grid(
                file,
                "xllcorner " + -side * COLUMNS / 2 + "\nyllcorner " + -side * 4 + "\ncellsize " + side,
                IntStream.range(0, ROWS)
                        .mapToObj(row -> IntStream.range(0, COLUMNS)
                                .mapToObj(column -> Integer.toString(habitat.applyAsInt(column, row)))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" / ")));
        return folder.call(
                "patches",
                folder.model("landscape: {layers: {a: " + file + "}, crs: 'EPSG:" + (mercator ? 3857 : 4326)
                        + "', habitat: a, neighbourhood: " + neighbourhood + ", capacity: 1}"));
    }

    @Property(tries = 40, seed = "1")
    void turningTheGlobeChangesNoPatch(
            @ForAll long seed,
            @ForAll boolean mercator,
            @ForAll @IntRange(min = 0, max = 3) int reach,
            @ForAll @IntRange(min = 1, max = COLUMNS - 1) int turn) {
        int[] cells = new Random(seed)
                .ints(COLUMNS * ROWS, 0, 7)
                .map(draw -> draw == 0 ? 1 : 0)
                .toArray();
        String neighbourhood =
                List.of("1 cell", "3 cells", "1200 km", "2300 km").get(reach);
        List<double[]> sizes = IntStream.of(0, turn)
                .mapToObj(by -> Arrays.stream(patches(
                                        mercator,
                                        neighbourhood,
                                        (column, row) -> cells[row * COLUMNS + (column + by) % COLUMNS],
                                        "a.asc")
                                .table("patches")
                                .numbers("cells"))
                        .sorted()
                        .toArray())
                .toList();
        assertThat(sizes.get(1)).containsExactly(sizes.get(0));
    }

    @Test
    void aPatchAcrossTheSeamHasItsCentreThere() {
        Csv patch = patches(
                        false,
                        "1 cell",
                        (column, row) -> row == 7 && (column < 3 || column == COLUMNS - 1) ? 1 : 0,
                        "a.asc")
                .table("patches");
        assertThat(patch.numbers("cells")).containsExactly(4);
        assertThat(patch.number("x")).isCloseTo(-170, within(1e-9));
    }

    @Test
    void animalsFollowTheirHabitatOverTheSeam() {
        patches(false, "1 cell", (column, row) -> row == 7 && column == COLUMNS - 1 ? 1 : 0, "a2000.asc");
        patches(false, "1 cell", (column, row) -> row == 7 && column == 0 ? 1 : 0, "a2001.asc");
        assertThat(folder.run(
                                "start: 2000",
                                "replicates: 2",
                                "landscape: {layers: {a: 'a{year}.asc'}, crs: 'EPSG:4326', habitat: a, neighbourhood: 1 cell, capacity: 500}")
                        .atEnd("mean"))
                .isEqualTo(100);
    }
}
