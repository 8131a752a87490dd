package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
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

class ChangingHabitatTest extends UserTest {
    private static final String LANDSCAPE =
            "landscape: {layers: {h: 'h{year}.asc'}, habitat: h > 0, neighbourhood: 2 cells, capacity: h%s}";

    private Call through(String... years) {
        IntStream.range(0, years.length).forEach(year -> folder.grid("h" + year + ".asc", years[year]));
        return folder.run("years: " + (years.length - 1), LANDSCAPE.formatted(""), "initial: 1000");
    }

    @Test
    void aSplitDealsAnimalsByTheCapacityOfTheNearCells() {
        // The cell of 50 belongs to the second new patch, and is too far from the old one to count.
        Call call = through("1 1 1 1 1 0 0 0", "1 0 0 0 1 0 2 50");
        Csv after = call.table("patch_trajectory").where("year", 1);
        assertMean(after.numbers("mean")[0], 250, 188, 4000);
        assertThat(after.texts("patch")).containsExactly("2", "1");
        assertThat(call.table("patch_changes").texts("event")).containsExactly("split", "split");
        assertThat(call.table("patch_changes").numbers("share")).containsExactly(0.25, 0.75);
    }

    @Test
    void aMergeKeepsTheLargerIdAndAPatchWithNoHeirIsLost() {
        Call call = through(
                "1 0 0 1 1 1 0 0 0 0 1", "1 0 1 1 1 1 0 0 0 0 0", "0 0 0 0 0 0 0 0 0 0 0", "0 0 0 0 0 0 0 0 0 1 0");
        assertThat(call.table("patch_trajectory").where("year", 1).text("patch"))
                .isEqualTo("2");
        assertThat(call.table("ledger").numbers("lost_with_habitat")).containsExactly(1000, 2000, 0);
        assertThat(call.table("patch_changes").texts("event"))
                .containsExactly("merge", "merge", "vanished", "vanished", "appeared");
        assertThat(call.table("patch_trajectory").where("year", 3).text("patch"))
                .isEqualTo("4");
    }

    @Test
    void aMissingYearIsAnErrorUnlessTheFileBridgesIt() {
        folder.grid("h0.asc", "10");
        folder.grid("h4.asc", "50");
        folder.run("years: 4", LANDSCAPE.formatted("")).refused("model.yaml:5", "no file for 1", "missing_years");
        assertThat(folder.run("years: 5", LANDSCAPE.formatted(", missing_years: hold"))
                        .table("trajectory")
                        .numbers("capacity"))
                .containsExactly(10, 10, 10, 10, 50, 50);
        assertThat(folder.run("years: 5", LANDSCAPE.formatted(", missing_years: interpolate"))
                        .table("trajectory")
                        .numbers("capacity"))
                .containsExactly(10, 20, 30, 40, 50, 50);
    }

    /** With no births or deaths, a year loses exactly the animals of patches that have no new habitat cell near them. */
    @Property(seed = "1", tries = 60)
    void noSequenceOfLandscapesMakesOrMislaysAnAnimal(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] years = Stream.generate(random::nextDouble)
                .limit(5)
                .map(cover -> IntStream.range(0, 81)
                        .map(cell -> cell == 0 && cover > 0.5 || random.nextDouble() < 0.25 * cover * cover
                                ? 1 + random.nextInt(3)
                                : 0)
                        .toArray())
                .toArray(int[][]::new);
        years[0][40] = 1;
        IntStream.range(0, 5)
                .forEach(year -> folder.grid(
                        "h" + year + ".asc",
                        IntStream.range(0, 81)
                                .mapToObj(cell -> years[year][cell] + (cell == 80 ? "" : cell % 9 == 8 ? " / " : " "))
                                .collect(Collectors.joining())));
        Call call = folder.run(
                "years: 4", "replicates: 1", LANDSCAPE.formatted(""), "dispersal: {rate: 0.3, applies: total}");
        for (int year = 1; year < 5; year++) {
            int[] now = years[year];
            String[] ids = folder.call("patches", folder.path("model.yaml"), "--year", year - 1)
                    .succeeded()
                    .files()
                    .get("patches.asc")
                    .lines()
                    .skip(6)
                    .collect(Collectors.joining(" "))
                    .split(" ");
            Set<String> saved = IntStream.range(0, 81 * 81)
                    .filter(pair -> now[pair % 81] > 0
                            && Math.hypot(pair / 81 % 9 - pair % 9, pair / 81 / 9 - pair % 81 / 9) <= 2)
                    .mapToObj(pair -> ids[pair / 81])
                    .collect(Collectors.toSet());
            Csv before = call.table("patch_trajectory").where("year", year - 1);
            double kept = before.rows().stream()
                    .filter(row -> saved.contains(row.get("patch")))
                    .mapToDouble(row -> Double.parseDouble(row.get("mean")))
                    .sum();
            assertThat(StatUtils.sum(
                            call.table("patch_trajectory").where("year", year).numbers("mean")))
                    .isEqualTo(kept);
            assertThat(call.table("ledger").where("year", year).number("lost_with_habitat"))
                    .isEqualTo(StatUtils.sum(before.numbers("mean")) - kept);
        }
    }
}
