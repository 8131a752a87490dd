package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RasterFormsTest extends UserTest {
    private static final String CLEAN =
            "ncols 3\nnrows 2\nxllcorner 1000\nyllcorner 2000\ncellsize 100\nNODATA_value -9999\n0.5 -9999 1\n2 0 1.25\n";

    private Call patches(String layers, String more) {
        return folder.call(
                "patches",
                folder.write(
                        "l.yaml",
                        "format: 1\nlandscape:\n  layers: {" + layers
                                + "}\n  habitat: a > 0\n  neighbourhood: 1 cell\n  capacity: 10 * a\n" + more));
    }

    static Stream<byte[]> forms() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        return Stream.concat(
                Stream.of(
                        CLEAN.getBytes(StandardCharsets.UTF_16),
                        ("\ufeff" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
                        packed.toByteArray()),
                Stream.of(
                                "\ufeff" + CLEAN,
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace(' ', '\t'),
                                CLEAN.toUpperCase(Locale.ROOT),
                                CLEAN.replace('.', ','),
                                CLEAN.strip(),
                                CLEAN + "\n\n",
                                CLEAN.replace("-9999", "nan"),
                                CLEAN.replace("-9999", "NA"),
                                CLEAN.replace("xllcorner 1000", "xllcenter 1050")
                                        .replace("yllcorner 2000", "yllcenter 2050"),
                                CLEAN.replace("cellsize 100", "dx 100\ndy 100"),
                                CLEAN.replace(" 1\n", "\n1\n").replace(" 1.25", "\n1.25"))
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aGridAsProgramsSaveItGivesTheSamePatches(byte[] form) {
        folder.write("saved.txt", form);
        assertThat(patches("a: saved.txt", "").tables())
                .containsEntry(
                        "patches.csv",
                        "patch,cells,hectares,capacity,x,y,a\n1,2,2,25,1050,2100,1.25\n2,2,2,23,1250,2100,1.125\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'1.25\n' | '1.25\n1 1 1\n' | a.asc:9",
                "'2 0 1.25\n' | '' | a.asc:7",
                "2 0 | 2 forest | a.asc:8",
                "'nrows 2\n' | '' | nrows",
                "cellsize 100 | cellsize 0 | a.asc"
            })
    void aBrokenGridIsRefusedWithItsLine(String from, String to, String place) {
        folder.write("a.asc", CLEAN.replace(from, to));
        patches("a: a.asc", "").refused(place);
    }

    @Test
    void aGridThatLooksLikeDegreesIsNeverTakenAsMetres() {
        folder.grid("a.asc", "xllcorner 10\nyllcorner 0\ncellsize 0.5", "1");
        patches("a: a.asc", "").refused("a.asc", "degrees", "crs");
        // Half a degree square on the equator is 55.66 by 55.29 km.
        assertThat(patches("a: a.asc", "  crs: EPSG:4326").table("patches").number("hectares"))
                .isCloseTo(55.66 * 55.287 * 100, withinPercentage(0.01));
    }

    @Test
    void layersOnOtherGridsAreAlignedOnlyWhenTheFileAsks() {
        folder.grid("a.asc", "1 1 / 1 1");
        folder.grid("b.asc", "xllcorner 1000\nyllcorner 2000\ncellsize 200", "7");
        patches("a: a.asc, b: b.asc", "").refused("a.asc", "b.asc", "100 x 100", "200 x 200", "align");
        assertThat(patches("a: a.asc, b: b.asc", "  align: true")
                        .table("patches")
                        .number("b"))
                .isEqualTo(7);
    }

    @Test
    void polygonsInDegreesAreMovedIntoTheRastersSystem() {
        folder.grid("a.asc", "xllcorner 498000\nyllcorner 4900000\ncellsize 1000", "1 1 1 1");
        folder.write(
                "west.json",
                "{\"type\": \"Polygon\", \"coordinates\": [[[-88, 44], [-87, 44], [-87, 45], [-88, 45], [-88, 44]]]}");
        assertThat(patches("a: a.asc, west: west.json", "  crs: EPSG:32616")
                        .table("patches")
                        .number("west"))
                .isEqualTo(0.5);
    }

    @Test
    void aBandIsChosenAndOtherSystemsAreRefused() {
        Path salt = Needs.reference("rasters/prioritizr_salt_features.tif");
        assertThat(patches("a: {file: '" + salt + "', band: 2}", "").tables())
                .isNotEqualTo(patches("a: '" + salt + "'", "").tables());
        patches("a: {file: '" + salt + "', band: 99}", "").refused("band");
        patches("a: '" + salt + "', b: '" + Needs.reference("rasters/bamm_lepus_californicus.tif") + "'", "")
                .refused("UTM", "one coordinate system");
    }
}
