package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.gis.raster.Raster;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Least-cost distances, against another program's on a real map and against a textbook search on random ones. */
class CorridorTest extends UserTest {
    private static final String ZONES =
            "landscape: {layers: {zone: zone.asc, r: r.asc}, habitat: zone > 0, patch: zone, capacity: 1000 * hectares, resistance: r%s}";

    @Test
    void theReferenceMapGivesItsDistancesAndCorridors() {
        Path source = Needs.reference("corridors");
        Path model = folder.model(
                "landscape: {layers: {r: '%s', core: '%s'}, habitat: core > 0, patch: core, capacity: 1, resistance: r}"
                        .formatted(source.resolve("demo-resistance.tif"), source.resolve("demo-focal.tif")));
        Csv expected = Csv.read(source.resolve("expected.csv"));
        Csv found = folder.call("patches", model).table("distances");
        assertThat(expected.where("measure", "least_cost").rows())
                .hasSize(15)
                .allSatisfy(row -> assertThat(found.where("from", row.get("from"))
                                .where("to", row.get("to"))
                                .number("distance"))
                        .isCloseTo(Double.parseDouble(row.get("value")), withinPercentage(1e-4)));
        assertThat(expected.where("measure", "corridor_cells").where("from", 2).rows())
                .hasSize(4)
                .allSatisfy(row -> {
                    Path file = folder.call("patches", model, "--corridor", "2," + row.get("to"))
                            .succeeded()
                            .results()
                            .resolve("corridors.tif");
                    Raster map = Raster.read(file, 1, Place.of(file), Optional.empty(), new Journal());
                    assertThat(IntStream.range(0, map.grid().cells())
                                    .filter(cell -> map.at(cell) <= 1.1)
                                    .count())
                            .isCloseTo(Long.parseLong(row.get("value")), within(3L));
                });
    }

    /** Dijkstra's search as the textbook gives it, with no queue at all. */
    private static double[] textbook(double[] resistance, int[] zones, int columns, int from) {
        double[] cost = IntStream.range(0, zones.length)
                .mapToDouble(cell -> zones[cell] == from ? 0 : Double.POSITIVE_INFINITY)
                .toArray();
        BitSet done = new BitSet();
        while (done.cardinality() < cost.length) {
            int next = IntStream.range(0, cost.length)
                    .filter(cell -> !done.get(cell))
                    .boxed()
                    .min(Comparator.comparingDouble(cell -> cost[cell]))
                    .orElseThrow();
            done.set(next);
            for (int other = 0; other < cost.length; other++) {
                double apart = Math.hypot(
                        next % columns - other % columns, Math.floorDiv(next, columns) - Math.floorDiv(other, columns));
                if (apart < 1.5 && resistance[other] > 0 && resistance[next] > 0) {
                    cost[other] = Math.min(
                            cost[other], cost[next] + 100 * apart * (resistance[next] + resistance[other]) / 2);
                }
            }
        }
        return cost;
    }

    @Property(tries = 60, seed = "1")
    void randomMapsAgreeWithTheTextbook(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int columns = random.nextInt(2, 14);
        int[] zones = random.ints((long) columns * random.nextInt(3, 12), -30, 6)
                .map(zone -> Math.max(0, zone))
                .toArray();
        zones[0] = 1;
        zones[zones.length - 1] = 2;
        double spread = random.nextDouble(16);
        double[] resistance = Arrays.stream(zones)
                .mapToDouble(zone -> zone == 0 && random.nextDouble() < 0.25
                        ? -9999
                        : Math.exp(spread * (random.nextDouble() - 0.3)))
                .toArray();
        Function<IntFunction<String>, String> rows = value -> IntStream.range(0, zones.length)
                .mapToObj(cell -> (cell == 0 ? "" : cell % columns == 0 ? " / " : " ") + value.apply(cell))
                .collect(Collectors.joining());
        folder.grid("zone.asc", rows.apply(cell -> "" + zones[cell]));
        folder.grid("r.asc", rows.apply(cell -> "" + resistance[cell]));
        double limit = random.nextBoolean() ? 1e30 : 500 * Math.exp(spread * random.nextDouble(0.3));
        int neighbours = random.nextInt(1, 7);
        Csv found = folder.call(
                        "patches",
                        folder.model(
                                ZONES.formatted(""),
                                "dispersal: {rate: 1, applies: total, between: least-cost, limit: " + limit
                                        + " m, neighbours: " + neighbours + "}"))
                .table("distances");
        for (int from : Arrays.stream(zones).filter(zone -> zone > 0).distinct().toArray()) {
            double[] cost = textbook(resistance, zones, columns, from);
            double[] nearest = IntStream.rangeClosed(1, 5)
                    .filter(to -> to != from)
                    .mapToDouble(to -> IntStream.range(0, zones.length)
                            .filter(cell -> zones[cell] == to)
                            .mapToDouble(cell -> cost[cell])
                            .min()
                            .orElse(Double.POSITIVE_INFINITY))
                    .filter(metres -> metres <= limit)
                    .sorted()
                    .limit(neighbours)
                    .map(Math::log)
                    .toArray();
            assertThat(Arrays.stream(found.where("from", from).numbers("distance"))
                            .sorted()
                            .map(Math::log)
                            .toArray())
                    .containsExactly(nearest, within(1e-6));
        }
    }

    private Call onStrip(String landscape, String... more) {
        folder.grid("zone.asc", "2 0 0 1 0 0 0 0 3 0 4");
        folder.grid("r.asc", "1 1 1 1 1 5 1 1 1 -9999 1");
        return folder.run(
                Stream.concat(Stream.of(ZONES.formatted(landscape), "initial: 1000 * (zone == 1)"), Arrays.stream(more))
                        .toArray(String[]::new));
    }

    /** From patch 1 it is 300 m to patch 2, and 900 m to patch 3 over one deadly cell. No path leads to patch 4. */
    @ParameterizedTest
    @ValueSource(strings = {"counts", "continuous"})
    void flowsAndDeathsHaveTheirExpectedValues(String animals) {
        Call run = onStrip(
                ", mortality: 0.3 * (r == 5)",
                "animals: " + animals,
                "dispersal: {rate: 0.2, applies: per-pair, distance: 1 km, between: least-cost, survival: exp(-distance / 5000)}");
        Csv flows = run.table("flows").where("from", 1);
        assertThat(flows.texts("to")).containsExactly("2", "3");
        double[] leaving = {200 * Math.exp(-0.3), 200 * Math.exp(-0.9)};
        double[] arriving = {leaving[0] * Math.exp(-0.06), leaving[1] * Math.exp(-0.18) * 0.7};
        for (int i = 0; i < 2; i++) {
            assertMean(flows.numbers("leaving")[i], leaving[i], leaving[i], 4000);
            assertMean(flows.numbers("arriving")[i], arriving[i], arriving[i], 4000);
        }
        double died = StatUtils.sum(flows.numbers("leaving")) - StatUtils.sum(flows.numbers("arriving"));
        assertThat(run.table("ledger").number("deaths_in_dispersal")).isCloseTo(died, within(1e-9));
        assertThat(run.table("ledger").number("deaths"))
                .isCloseTo(died, within(1e-9))
                .isCloseTo(1000 - run.atEnd("mean"), within(1e-9));
    }

    @Test
    void aRoadCountsFromTheYearInWhichItIsBuilt() {
        Call run = onStrip(
                ", mortality: (year >= 3) * (r == 5)",
                "years: 4",
                "dispersal: {rate: 0.1, applies: total, between: least-cost}");
        assertThat(Arrays.stream(run.table("ledger").numbers("deaths_in_dispersal"))
                        .map(Math::signum)
                        .toArray())
                .containsExactly(0, 0, 1, 1);
        assertThat(run.table("flows").where("from", 1).where("to", 3).texts("last_year"))
                .containsExactly("2", "4");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "5, 2", "-9999, 2"})
    void aBarrierDividesCellsThatAreWithinTheNeighbourhood(String between, int patches) {
        folder.grid("zone.asc", "1 1 0 0 0 / 1 0 0 0 1");
        folder.grid("r.asc", "9 1 " + between + " 1 1 / 9 1 " + between + " 1 1");
        assertThat(folder.call(
                                "patches",
                                folder.model(
                                        "landscape: {layers: {zone: zone.asc, r: r.asc}, habitat: zone, neighbourhood: 317 m, capacity: 1, resistance: r}"))
                        .table("patches")
                        .rows())
                .hasSize(patches);
    }

    @Property(tries = 30, seed = "1")
    void openGroundDividesNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        folder.grid(
                "zone.asc",
                Stream.generate(() -> random.ints(30, 0, 25)
                                .mapToObj(value -> value == 0 ? "1" : "0")
                                .collect(Collectors.joining(" ")))
                        .limit(20)
                        .collect(Collectors.joining(" / ")));
        String landscape = "landscape: {layers: {zone: zone.asc}, habitat: zone, capacity: 1, neighbourhood: "
                + random.nextInt(100, 600) + " m";
        assertThat(folder.call("patches", folder.model(landscape + ", resistance: 1}"))
                        .files()
                        .get("patches.asc"))
                .isNotNull()
                .isEqualTo(folder.call("patches", folder.model(landscape + "}"))
                        .files()
                        .get("patches.asc"));
    }

    @Test
    void anImpossibleCellIsNamedAndAnIdleMapIsWarnedOf() {
        onStrip(" - 1").refused("resistance is 0", "row 1, column 1");
        onStrip(", mortality: r / 4").refused("mortality is 1.25", "row 1, column 6");
        assertThat(onStrip("", "dispersal: {rate: 0.1, applies: total}").err()).contains("between: least-cost");
        assertThat(onStrip("", "dispersal: {rate: 0.1, applies: total, distance: 1 km, between: least-cost}")
                        .err())
                .contains("only steers");
        folder.run("dispersal: {rate: 0.1, applies: total, between: least-cost}")
                .refused("\"layers\"");
    }

    @Test
    void inTheExampleTheNorthCrossingKeepsMostAnimalsBeyondTheRoad() {
        Call run = folder.call("run", "scenarios/road/scenario.yaml", "--no-report");
        Csv east = run.table("group_trajectory").where("year", 2080);
        assertThat(Stream.of("road", "south", "north")
                        .map(plan -> east.where("scenario", plan).number("mean"))
                        .toList())
                .isSorted();
        assertThat(run.err()).isEmpty();
    }
}
