package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Journal;
import org.jackpine.testing.Call;
import org.jackpine.testing.Gdal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** The less usual forms of vector file. */
class VectorFormsTest extends UserTest {
    private static final String SQUARE =
            "{\"type\": \"Polygon\", \"coordinates\": [[[500000, 100], [500200, 100], [500200, 300], [500000, 300]]]%s}";

    private final Gdal gdal = new Gdal(folder);
    private final Journal journal = new Journal();

    private Features read(String name, String... layer) {
        return Features.read(folder.path(name), Arrays.stream(layer).findFirst(), true, journal);
    }

    private void convert(String file, String options, String shape) {
        folder.write("in.csv", "WKT,kept\n\"" + shape + "\",true\n");
        gdal.run("ogr2ogr -a_srs EPSG:32631 -oo AUTODETECT_TYPE=YES -oo KEEP_GEOM_COLUMNS=NO " + options + " " + file
                + " in.csv");
    }

    private void zip(String name, String... files) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.path(name)))) {
            for (String file : files) {
                out.putNextEntry(new ZipEntry("data/" + file));
                Files.copy(folder.path(file), out);
            }
        }
    }

    /** The areas and lengths are those of circles and squares. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        CURVEPOLYGON (COMPOUNDCURVE ((0 0, 4 0), (4 0, 4 4, 0 4, 0 0)), (1 1, 2 1, 2 2, 1 2, 1 1))           | 15      | 20
        MULTISURFACE Z (((0 0 1, 2 0 1, 2 2 1, 0 2 1, 0 0 1)), CURVEPOLYGON Z ((5 5 1, 6 5 1, 6 6 1, 5 6 1, 5 5 1))) | 5 | 12
        CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))                                                      | 3.14159 | 6.28319
        CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (-1 0, 0 1, 1 0), (1 0, -1 0)))                        | 1.57080 | 5.14159
        CIRCULARSTRING ZM (1 0 5 5, -1 0 5 5, 0 -1 5 5)                                                    | 0       | 4.71239
        MULTICURVE (CIRCULARSTRING (0 0, 1 1, 3 3), COMPOUNDCURVE ((0 0, 0 2)))                            | 0       | 6.24264
        TIN (((0 0, 2 0, 0 2, 0 0)))                                                                       | 2       | 6.82843
        GEOMETRYCOLLECTION (POINT EMPTY, POINT (1 1), LINESTRING (0 0, 3 4))                               | 0       | 5
        """)
    void curveTypesAreReadWithOrWithoutArcs(String shape, double area, double length) {
        convert("m.gpkg", "", shape);
        Geometry found = read("m.gpkg").all().get(0).geometry();
        assertThat(found.getArea()).isCloseTo(area, within(2e-4));
        assertThat(found.getLength()).isCloseTo(length, within(2e-4));
    }

    @Test
    void anArchiveMayHoldAGeoPackageOfSeveralLayersOrSeveralOfOne() throws IOException {
        convert("a.gpkg", "-nln ponds", "POINT (1 2)");
        convert("a.gpkg", "-nln lakes -update", "POINT (3 4)");
        convert("b.gpkg", "", "POINT (5 6)");
        convert("c.geojson", "", "POINT (7 8)");
        zip("one.zip", "a.gpkg");
        zip("two.zip", "a.gpkg", "b.gpkg", "c.geojson");
        zip("text.zip", "c.geojson");
        assertThatThrownBy(() -> read("one.zip")).hasMessageContaining("ponds, lakes");
        assertThat(read("one.zip", "lakes").bounds().getMinX()).isEqualTo(3);
        assertThat(read("text.zip").bounds().getMinX()).isEqualTo(7);
        assertThat(journal.warnings()).isEmpty();
        assertThat(read("two.zip", "b").bounds().getMinX()).isEqualTo(5);
        assertThat(journal.warnings()).singleElement().asString().contains(".geojson");
    }

    @Test
    void aViewIsReadUnlessItComputesWithoutEnd() throws Exception {
        convert("m.gpkg", "-nln ponds", "POINT (1 2)");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.path("m.gpkg"));
                Statement sql = database.createStatement()) {
            sql.execute("CREATE VIEW plain AS SELECT geom, 6 * 7 AS n FROM ponds");
            sql.execute(
                    "CREATE VIEW endless AS WITH RECURSIVE r(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM r) SELECT geom FROM r, ponds WHERE i < 0");
            sql.execute(
                    "INSERT INTO gpkg_geometry_columns VALUES ('plain', 'geom', 'POINT', 32631, 0, 0), ('endless', 'geom', 'POINT', 32631, 0, 0)");
            sql.execute("PRAGMA journal_mode = WAL");
        }
        zip("m.zip", "m.gpkg");
        assertThat(read("m.zip", "plain").all().get(0).get("n")).isEqualTo("42");
        assertThatThrownBy(() -> read("m.gpkg", "endless")).hasMessageContaining("view");
    }

    private Call patches(String source) {
        return folder.call(
                "patches",
                folder.write("l.yaml", "format: 1\nlandscape: {patches: " + source + ", capacity: hectares}\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.gpkg", "m.shp", "m.geojson"})
    void aTruthIsChosenByWordOrNumberInEveryFormat(String file) {
        convert(file, "", "POLYGON ((500000 100, 500200 100, 500200 300, 500000 300, 500000 100))");
        for (String where : List.of("{kept: true}", "{kept: 1}", "kept == 1")) {
            assertThat(patches("{file: " + file + ", where: " + where + "}")
                            .table("patches")
                            .number("hectares"))
                    .isEqualTo(4);
        }
        patches("{file: " + file + ", where: {kept: false}}").refused("no features");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'EPSG:32631'",
                "{'type': 'EPSG', 'properties': {'code': '32631'}}",
                "{'type': 'OGC', 'properties': {'urn': 'urn:ogc:def:crs:EPSG::32631'}}",
                "{'type': 'link', 'properties': {'href': 'http://www.opengis.net/def/crs/EPSG/0/32631'}}"
            })
    void geoJsonMayStateItsSystemInAnyOfTheOlderWays(String crs) {
        folder.write(
                "m.json",
                "{\"type\": \"FeatureCollection\", \"features\": [{\"geometry\": "
                        + SQUARE.formatted(", \"crs\": " + crs.replace('\'', '"')) + "}]}");
        assertThat(read("m.json").system().orElseThrow().centralMeridian()).isEqualTo(3);
    }

    @Test
    void aSystemThatCannotBeReadIsRefusedUnlessTheLayerNamesAnother() {
        folder.write(
                "m.json",
                SQUARE.formatted(", \"crs\": {\"type\": \"link\", \"properties\": {\"href\": \"data.crs\"}}"));
        patches("m.json").refused("m.json", "coordinate system", "data.crs");
        assertThat(patches("{file: m.json, crs: 'EPSG:32631'}").table("patches").number("hectares"))
                .isEqualTo(4);
    }

    @Test
    void aSideThatJumpsTheDateLineIsWarnedOf() {
        folder.write(
                "m.json", "{\"type\": \"Polygon\", \"coordinates\": [[[179, 0], [-179, 0], [-179, 1], [179, 1]]]}");
        assertThat(patches("m.json").succeeded().err()).contains("date line");
    }

    @Test
    void aNumberFieldKeepsLongIdsAndWordsAsTheyAre() throws IOException {
        folder.rows("in.csv", "WKT,n / POINT (1 2),123456789012345678 / POINT (3 4),777777");
        gdal.run("ogr2ogr -oo AUTODETECT_TYPE=YES -oo KEEP_GEOM_COLUMNS=NO m.shp in.csv");
        folder.write(
                "m.dbf",
                Files.readString(folder.path("m.dbf"), StandardCharsets.ISO_8859_1)
                        .replace("777777", "a few ")
                        .getBytes(StandardCharsets.ISO_8859_1));
        assertThat(read("m.shp").all().stream().map(feature -> feature.get("n")))
                .containsExactly("123456789012345678", "a few");
    }

    @Test
    void aKmlModelIsAPointAndAPictureIsRefused() {
        folder.write(
                "m.kml",
                "<kml><Placemark><Model><Location><longitude>5</longitude><latitude>6</latitude></Location></Model></Placemark></kml>");
        assertThat(read("m.kml").bounds().getMinY()).isEqualTo(6);
        folder.write("m.kml", "<kml><GroundOverlay/></kml>");
        assertThatThrownBy(() -> read("m.kml")).hasMessageContaining("picture");
    }
}
