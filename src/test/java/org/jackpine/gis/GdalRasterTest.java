package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.gis.raster.Resampler;
import org.jackpine.gis.raster.Resampling;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.testing.Gdal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Rasters that GDAL writes, in seeded combinations of system, sample type and side files, read as GDAL reads them. */
@Tag("long")
class GdalRasterTest extends UserTest {
    /** A system, and a longitude and latitude within it. */
    private static final List<String> SYSTEMS = List.of(("""
        EPSG:27700 -1.5 53; EPSG:2154 2.5 46.5; EPSG:27572 2.3 47; EPSG:25832 9 51; EPSG:31467 9 50; EPSG:28992 5.4 52.1;
        EPSG:2056 8.2 46.8; EPSG:21781 8.2 46.8; EPSG:3035 12 50; EPSG:3006 15 60; EPSG:3067 26 63; EPSG:2180 19 52;
        EPSG:5514 15 50; EPSG:23700 19 47; EPSG:3844 25 46; EPSG:2100 23 38.5; EPSG:29903 -8 53.4; EPSG:31370 4.5 50.6;
        EPSG:3763 -8 39.6; EPSG:23030 -3.7 40.4; EPSG:3003 10 45; EPSG:5070 -96 40; EPSG:3078 -85 44.5; EPSG:2263 -73.9 40.7;
        EPSG:2227 -122 37.4; EPSG:3338 -150 63; EPSG:3310 -120 37; EPSG:3005 -125 54; EPSG:3347 -95 58; EPSG:6372 -102 23;
        EPSG:5880 -52 -12; EPSG:31983 -46 -22; EPSG:3116 -74 4.6; EPSG:2193 173 -42; EPSG:27200 175 -39; EPSG:3577 134 -25;
        EPSG:28355 147 -37; EPSG:2048 19 -33.5; EPSG:21037 38 -2; EPSG:6677 139.8 36; EPSG:5179 127.5 36; EPSG:3375 102 4;
        EPSG:3460 179.99 -17; EPSG:3832 -179.9 -15; EPSG:3413 -45 75; EPSG:3031 60 -72; EPSG:3995 10 80; EPSG:6931 30 70;
        EPSG:6933 20 45; EPSG:3857 10 60; EPSG:3395 10 45; EPSG:8857 30 20; EPSG:32616 -87 44; EPSG:4326 25 -30;
        EPSG:4277 -2 54; ESRI:54009 30 20; ESRI:54030 30 20; ESRI:102003 -96 40; ESRI:53008 20 45; ESRI:54008 20 45""").split(";\\s*"));

    private static final List<String> SAMPLES = List.of(
            "-ot Byte",
            "-ot Byte -co PIXELTYPE=SIGNEDBYTE",
            "-ot Byte -co NBITS=7",
            "-ot Int16",
            "-ot UInt16",
            "-ot UInt16 -co NBITS=12",
            "-ot Int32",
            "-ot UInt32",
            "-ot Int64",
            "-ot Float32",
            "-ot Float32 -co NBITS=16",
            "-ot Float64");
    private static final List<String> STORAGE = List.of(
            "",
            "-co COMPRESS=LZW",
            "-co COMPRESS=DEFLATE -co TILED=YES",
            "-co COMPRESS=ZSTD",
            "-co COMPRESS=PACKBITS -co BLOCKYSIZE=2",
            "-co BIGTIFF=YES -co ENDIANNESS=BIG",
            "-co COMPRESS=LZMA");
    private static final List<String> SIDE_FILES = List.of(
            "",
            "-co PROFILE=BASELINE",
            "-co PROFILE=GeoTIFF -co TFW=YES",
            "-co GEOTIFF_VERSION=1.1",
            "ascii",
            "-mo AREA_OR_POINT=Point");
    private static final List<String> MEANINGS = List.of(
            "",
            "-a_nodata 7",
            "-a_scale 0.01 -a_offset 1",
            "-a_nodata 7 -a_scale 0.5",
            "-mask 1",
            "-mask 1 --config GDAL_TIFF_INTERNAL_MASK YES");

    private final Gdal gdal = new Gdal(folder);

    static Stream<Arguments> combinations() {
        Random random = new Random(Long.getLong("seed", 1));
        return SYSTEMS.stream().map(system -> {
            List<String> options = Stream.of(SAMPLES, STORAGE, SIDE_FILES, MEANINGS)
                    .map(choices -> choices.get(random.nextInt(choices.size())))
                    .toList();
            return Arguments.of(
                    system,
                    options.contains("ascii")
                            ? "-of AAIGrid " + options.get(3)
                            : "-of GTiff " + String.join(" ", options));
        });
    }

    private Raster read(String name) {
        return Raster.read(folder.path(name), 1, Place.of(folder.path(name)), Optional.empty(), new Journal());
    }

    private void source(String header) {
        Random random = new Random(header.hashCode());
        folder.grid(
                "source.asc",
                header,
                IntStream.range(0, 18)
                        .mapToObj(row -> random.ints(24, 0, 18)
                                .mapToObj(value -> Integer.toString(7 * value))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" / ")));
    }

    private static void assertValues(IntToDoubleFunction ours, List<double[]> values, List<double[]> mask) {
        assertThat(values).isNotEmpty();
        for (int cell = 0; cell < values.size(); cell++) {
            if (mask.get(cell)[2] == 0) {
                assertThat(ours.applyAsDouble(cell)).as("cell " + cell).isNaN();
            } else {
                assertThat(ours.applyAsDouble(cell)).as("cell " + cell).isCloseTo(values.get(cell)[2], within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void valuesMaskPlaceAndAreaAreGdals(String system, String options) {
        String[] words = system.split(" ");
        double[] corner = gdal.numbers("gdaltransform -s_srs EPSG:4326 -t_srs " + words[0], words[1] + " " + words[2])
                .get(0);
        source("xllcorner " + corner[0] + "\nyllcorner " + corner[1] + "\ncellsize "
                + (words[0].matches("EPSG:4\\d{3}") ? 0.002 : 200));
        gdal.run("gdal_translate -q -a_srs " + words[0] + " " + options + " source.asc map.dat");

        Raster raster = read("map.dat");
        Grid grid = raster.grid();
        assertValues(raster.values(), gdal.cells("-unscale -ot Float32 map.dat"), gdal.cells("-b mask map.dat"));

        int[][] corners = {{0, 0}, {24, 0}, {24, 18}, {0, 18}};
        List<double[]> theirs = gdal.numbers("gdaltransform -t_srs EPSG:4326 map.dat", "0 0\n24 0\n24 18\n0 18");
        PolygonArea area = new PolygonArea(Geodesic.WGS84, false);
        for (int i = 0; i < corners.length; i++) {
            double[] ours = {grid.x(corners[i][0]), grid.y(corners[i][1])};
            raster.metric()
                    .orElseThrow()
                    .system()
                    .orElseThrow()
                    .to(CoordinateSystem.WGS84, ours[0], ours[1])
                    .accept(ours);
            assertThat(Geodesic.WGS84.Inverse(ours[1], ours[0], theirs.get(i)[1], theirs.get(i)[0]).s12)
                    .as("metres apart")
                    .isLessThan(3);
            area.AddPoint(theirs.get(i)[1], theirs.get(i)[0]);
        }
        GroundScale ground = new GroundScale(
                grid, raster.metric().orElseThrow().over(grid.west(), grid.x(24), grid.y(18), grid.north()));
        assertThat(IntStream.range(0, grid.cells())
                        .mapToDouble(ground::hectares)
                        .sum())
                .isCloseTo(Math.abs(area.Compute().area) / 1e4, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"NEAREST, near, 250", "MEAN, average, 250", "MIN, min, 300", "MAX, max, 300", "BILINEAR, bilinear, 40"})
    void resamplingIsGdalwarps(Resampling method, String name, int side) {
        source("xllcorner 500000\nyllcorner 4000000\ncellsize 100");
        gdal.run("gdalwarp -q -ot Float32 -r " + name + " -tr " + side + " " + side
                + " -te 500310 4000110 501810 4001610 source.asc warped.tif");
        Raster source = read("source.asc");
        assertValues(
                new Resampler(
                                source.grid(),
                                MapMetric.METRES,
                                read("warped.tif").grid(),
                                MapMetric.METRES)
                        .apply(source, method),
                gdal.cells("warped.tif"),
                gdal.cells("-b mask warped.tif"));
    }

    @Test
    void aRasterInAnotherSystemLandsWhereGdalwarpPutsIt() {
        source("xllcorner 430000\nyllcorner 340000\ncellsize 100");
        gdal.run("gdal_translate -q -a_srs EPSG:27700 source.asc british.tif");
        gdal.run("gdalwarp -q -et 0 -dstnodata 255 -t_srs EPSG:3035 british.tif european.tif");
        Raster british = read("british.tif");
        Raster european = read("european.tif");
        assertValues(
                new Resampler(
                                british.grid(),
                                british.metric().orElseThrow(),
                                european.grid(),
                                european.metric().orElseThrow())
                        .apply(british, Resampling.NEAREST),
                gdal.cells("european.tif"),
                gdal.cells("-b mask european.tif"));
    }

    @ParameterizedTest
    @CsvSource({"-co COMPRESS=LERC, LERC", "-ot CInt16, complex"})
    void whatCannotBeReadIsRefusedByName(String options, String cause) {
        source("xllcorner 500000\nyllcorner 4000000\ncellsize 100");
        gdal.run("gdal_translate -q " + options + " source.asc map.tif");
        assertThatThrownBy(() -> read("map.tif"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
