package org.jackpine.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.vector.Features;
import org.jackpine.gis.vector.GroundArea;
import org.jackpine.io.Journal;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Landscapes made of several kinds of map. */
class MixedLayersTest extends UserTest {
    private Call patches(String landscape) {
        return folder.call("patches", folder.write("l.yaml", "format: 1\nlandscape: {" + landscape + "}\n"));
    }

    private void places() {
        folder.write("places.json", """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:32616"}}, "features": [
             {"type": "Feature", "properties": {"name": "Deep Creek", "quality": 2}, "geometry": {"type": "Polygon",
              "coordinates": [[[500300, 4000000], [500500, 4000000], [500500, 4000100], [500300, 4000100], [500300, 4000000]]]}},
             {"type": "Feature", "properties": {"name": "Mill", "quality": 5}, "geometry": {"type": "Polygon",
              "coordinates": [[[500000, 4000000], [500100, 4000000], [500100, 4000100], [500000, 4000100], [500000, 4000000]]]}}]}""");
    }

    @Test
    void classesAreChosenWithIn() {
        folder.grid("a.asc", "41 11 42 43 82");
        String rest = "layers: {a: a.asc}, neighbourhood: 1 km, capacity: 1, habitat: ";
        assertThat(patches(rest + "'a in (41, 42, 43)'").table("patches").number("cells"))
                .isEqualTo(3);
        assertThat(patches(rest + "'a not in (41, 42, 43)'").table("patches").number("cells"))
                .isEqualTo(2);
    }

    @Test
    void aZoneGivesEachCellItsPatch() {
        folder.grid("a.asc", "7 7 3 0 7");
        Csv table = patches("layers: {a: a.asc}, habitat: a > 0, patch: a, capacity: 1")
                .table("patches");
        assertThat(table.where("patch", 7).number("cells")).isEqualTo(3);
        assertThat(table.where("patch", 3).number("cells")).isEqualTo(1);
        patches("layers: {a: a.asc}, habitat: a > 0, patch: a / 2, capacity: 1").refused("whole");
    }

    @ParameterizedTest
    @ValueSource(strings = {"200 m", "4 ha", "2 cells"})
    void aCoarserGridKeepsTheAreaOfAClass(String size) {
        folder.grid("a.asc", "41 11 42 42 / 11 11 42 11");
        Csv table = patches("layers: {a: {file: a.asc, classes: [41, 42], resample: mean}}, cell_size: " + size
                        + ", habitat: a > 0, neighbourhood: 1 cell, capacity: 100 * a * hectares")
                .table("patches");
        assertThat(table.number("cells")).isEqualTo(2);
        assertThat(table.number("capacity")).isEqualTo(400);
    }

    @Test
    void theModeIsTheCommonestValueWithData() {
        folder.grid("a.asc", "5 9 -9999 / 9 -9999 -9999 / 1 -9999 2");
        assertThat(patches(
                                "layers: {a: {file: a.asc, resample: mode}}, cell_size: 3 cells, habitat: 1, neighbourhood: 1 cell, capacity: 1")
                        .table("patches")
                        .number("a"))
                .isEqualTo(9);
    }

    @Test
    void aReleaseGoesToANamedPlace() {
        places();
        folder.grid("a.asc", "xllcorner 500000\nyllcorner 4000000\ncellsize 100", "1 0 0 1 1");
        Call run = folder.run(
                "initial: 0",
                "replicates: 2",
                "landscape: {layers: {a: a.asc}, crs: 'EPSG:32616', habitat: a, neighbourhood: 1 cell, capacity: 50, names: places.json}",
                "management: {release: {action: introduce, number: 7, patches: [Deep Creek]}}");
        assertThat(run.table("patch_trajectory").where("patch", "Deep Creek").last("mean"))
                .isEqualTo(7);
        assertThat(run.atEnd("mean")).isEqualTo(7);
    }

    @Test
    void polygonsArePatchesWithTheirAttributes() {
        places();
        Csv table = patches("patches: places.json, capacity: 10 * hectares * quality")
                .table("patches");
        assertThat(table.texts("patch")).containsExactly("Deep Creek", "Mill");
        assertThat(table.numbers("capacity")).containsExactly(40, 50);
    }

    @Test
    void aNeighbourhoodOnMercatorIsOnTheGround() {
        // At 60 degrees north, 200 m of the map are 100 m of ground.
        folder.grid("a.asc", "xllcorner 0\nyllcorner 8399738\ncellsize 100", "1 0 1 0 0 1");
        assertThat(patches("layers: {a: a.asc}, crs: 'EPSG:3857', habitat: a, neighbourhood: 110 m, capacity: 1")
                        .table("patches")
                        .numbers("cells"))
                .containsExactly(2, 1);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4326, 179, 10, 1", "EPSG:4326, 200, 10, 1", "EPSG:3031, -100000, -100000, 100000"})
    void outlinesStayOnTheGlobeAcrossTheDateLineAndAtAPole(String system, int west, int south, int side) {
        folder.grid("a.asc", "xllcorner " + west + "\nyllcorner " + south + "\ncellsize " + side, "1 1 / 1 1");
        Call call =
                patches("layers: {a: a.asc}, crs: '" + system + "', habitat: a, neighbourhood: 1.5 cells, capacity: 1");
        Features written = Features.read(
                call.succeeded().results().resolve("patches.geojson"), Optional.empty(), true, new Journal());
        Geometry outline = written.all().get(0).geometry();
        assertThat(new Envelope(-180, 180, -90, 90).contains(written.bounds())).isTrue();
        assertThat(outline.isValid()).isTrue();
        assertThat(GroundArea.hectares(outline, MapMetric.of(CoordinateSystem.WGS84)))
                .isCloseTo(call.table("patches").number("hectares"), withinPercentage(1));
    }

    @Test
    void aClimateDrivesARateWithoutChangingThePatches() {
        // One cell, in which GDAL finds 84.86 mm of rain in March and 115.87 in April.
        folder.grid("a.asc", "xllcorner -79.075\nyllcorner 35.925\ncellsize 0.01", "1");
        Call run = folder.run(
                "start: 1998",
                "initial: 100000",
                "replicates: 100",
                "survival: [[rain / 1000]]",
                "landscape: {layers: {a: a.asc, rain: {file: '" + Needs.reference("gis/bcsd_obs_1999_nc4.nc")
                        + "', variable: pr, months: [Mar, Apr], statistic: sum}}, crs: 'EPSG:4326', align: true, habitat: a, neighbourhood: 1 cell, capacity: 1e6}");
        assertMean(run.atEnd("mean"), 20073, 20073 * 0.8, 100);
    }

    @Test
    void aPartialRasterCanBeGivenAValueWhereItHasNoData() {
        folder.grid("a.asc", "1 1 1");
        folder.grid("fire.asc", "-9999 4 -9999");
        assertThat(folder.call(
                                "patches",
                                folder.model(
                                        "landscape: {layers: {a: a.asc, fire: {file: fire.asc, no_data: 0}}, habitat: a, neighbourhood: 1 cell, capacity: 1 + fire}"))
                        .table("patches")
                        .number("capacity"))
                .isEqualTo(7);
    }

    @Test
    void aRecordCanBePlayedAgain() {
        IntStream.rangeClosed(1, 3).forEach(year -> folder.grid("k" + year + ".asc", "" + year));
        assertThat(folder.run(
                                "start: 2",
                                "years: 5",
                                "landscape: {layers: {k: 'k{year}.asc'}, missing_years: cycle, habitat: 1, neighbourhood: 1 cell, capacity: k}")
                        .table("trajectory")
                        .numbers("capacity"))
                .containsExactly(2, 3, 1, 2, 3, 1);
    }

    @Test
    void aPolygonThatStartsAtNoNumberIsRefusedAndNotDropped() {
        folder.write("a.geojson", """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {},
                 "geometry": {"type": "Polygon", "coordinates": [[[NaN, 0], [900, 0], [900, 900], [0, 900], [0, 0]]]}}]}
                """);
        folder.call(
                        "patches",
                        folder.model(
                                "landscape: {layers: {a: a.geojson}, crs: metres, cell_size: 100 m, habitat: a, neighbourhood: 1 cells, capacity: 1}"))
                .refused("a.geojson", "feature 1");
    }
}
