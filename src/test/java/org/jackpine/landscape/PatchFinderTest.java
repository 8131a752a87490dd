package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.gis.Grid;
import org.jackpine.gis.GroundScale;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.Place;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Neighbourhood;
import org.jackpine.landscape.cells.PatchFinder;
import org.jackpine.scenario.yaml.Length;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class PatchFinderTest extends UserTest {
    @Property(seed = "1", tries = 300)
    void patchesAreThoseOfComparingEveryPairOfCells(
            @ForAll @IntRange(min = 1, max = 24) int columns,
            @ForAll @IntRange(min = 1, max = 24) int rows,
            @ForAll @DoubleRange(min = 0, max = 900) double metres,
            @ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = new Grid(columns, rows, 0, 0, 100, random.nextBoolean() ? 100 : 40);
        BitSet habitat = new BitSet();
        double cover = Math.pow(random.nextDouble(), 3);
        IntStream.range(0, grid.cells())
                .filter(cell -> random.nextDouble() < cover)
                .forEach(habitat::set);
        int[] labels = IntStream.range(0, grid.cells()).toArray();
        habitat.stream()
                .forEach(a -> habitat.stream()
                        .filter(b -> labels[a] != labels[b]
                                && Math.hypot(
                                                (a % columns - b % columns) * grid.dx(),
                                                (a / columns - b / columns) * grid.dy())
                                        <= metres)
                        .forEach(b -> {
                            int old = labels[b];
                            Arrays.setAll(labels, cell -> labels[cell] == old ? labels[a] : labels[cell]);
                        }));
        CellMap map = PatchFinder.find(
                grid,
                habitat,
                new Neighbourhood(
                        grid, MapMetric.METRES, new GroundScale(grid, MapMetric.METRES), new Length(metres, false)),
                new Place("test", 0));
        List<Integer> order =
                habitat.stream().map(cell -> labels[cell]).distinct().boxed().toList();
        assertThat(habitat.stream().map(map::patchOf).toArray())
                .isEqualTo(habitat.stream()
                        .map(cell -> order.indexOf(labels[cell]))
                        .toArray());
    }

    @Test
    void realRastersGiveThePatchesOfGdalAndScipy() {
        for (Map<String, String> row :
                Csv.read(Needs.reference("rasters/expected.csv")).rows()) {
            Csv patches = folder.call("patches", folder.write("l.yaml", "format: 1\n" + landscape(row)))
                    .table("patches");
            assertThat(patches.rows()).as(row.get("file")).hasSize(Integer.parseInt(row.get("patches")));
            assertThat(StatUtils.sum(patches.numbers("cells"))).isEqualTo(Double.parseDouble(row.get("habitat_cells")));
            assertThat(StatUtils.max(patches.numbers("cells")))
                    .isEqualTo(Double.parseDouble(row.get("largest_patch_cells")));
            assertThat(StatUtils.sum(patches.numbers("hectares")))
                    .isCloseTo(Double.parseDouble(row.get("hectares")), withinPercentage(0.6));
        }
    }

    @Test
    void aRealRasterRunsThroughAProjection() {
        Call call = folder.run(
                landscape(
                        Csv.read(Needs.reference("rasters/expected.csv")).rows().get(2)),
                "years: 10",
                "replicates: 500",
                "survival: [[0.9]]",
                "initial: capacity",
                "dispersal: {rate: 0.2, distance: 2 km, applies: total}");
        assertMean(call.atEnd("mean"), 677 * Math.pow(0.9, 10), 677 * 0.25, 500);
    }

    private static String landscape(Map<String, String> row) {
        return "landscape: {layers: {h: '%s'}, habitat: h >= %s, neighbourhood: %s cells, capacity: 1}"
                .formatted(
                        Needs.reference("rasters/" + row.get("file")),
                        row.get("habitat_at_least"),
                        row.get("neighbourhood_cells"));
    }

    /** In UTM zone 16N, (500000, 0) is 87°W on the equator, and a degree of latitude there is 110,530 m on the grid. */
    @Test
    void filesForAGisLieWhereTheRasterDoes() {
        folder.grid("h.asc", "xllcorner 500000\nyllcorner 0\ncellsize 1000", "0 0 / 1 0");
        Call call = folder.call(
                        "patches",
                        folder.write(
                                "l.yaml",
                                "format: 1\nlandscape: {layers: {h: h.asc}, crs: 'EPSG:32616', habitat: h, neighbourhood: 1 cell, capacity: hectares / 8}"))
                .succeeded();
        assertThat(call.files().get("patches.csv")).contains("1,1,100,13,500500,500,1");
        assertThat(call.files().get("patches.asc"))
                .contains("xllcorner 500000\nyllcorner 0\ncellsize 1000")
                .endsWith("0 0\n1 0\n");
        assertThat(call.files().get("patches.prj")).contains("-87");
        JsonArray ring = JsonParser.parseString(call.files().get("patches.geojson"))
                .getAsJsonObject()
                .getAsJsonArray("features")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("geometry")
                .getAsJsonArray("coordinates")
                .get(0)
                .getAsJsonArray()
                .get(0)
                .getAsJsonArray();
        assertThat(ring.asList().stream()
                        .mapToDouble(corner -> corner.getAsJsonArray().get(0).getAsDouble())
                        .min()
                        .orElseThrow())
                .isCloseTo(-87, within(1e-7));
        assertThat(ring.asList().stream()
                        .mapToDouble(corner -> corner.getAsJsonArray().get(1).getAsDouble())
                        .max()
                        .orElseThrow())
                .isCloseTo(1000 / 110_530.0, within(1e-6));
    }
}
