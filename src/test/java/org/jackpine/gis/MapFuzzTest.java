package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jackpine.testing.Call;
import org.jackpine.testing.Gdal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded damage to each kind of map file gives a result or an input error. -Dfuzz=N tries more. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MapFuzzTest extends UserTest {
    private static final int TRIES = Integer.getInteger("fuzz", 100);
    private static final byte[] EDGES = {0, 1, 2, 16, 127, -128, -1, '9', '"', '<', '[', ',', ' '};

    @ParameterizedTest
    @CsvSource({
        "m.tif, m.tif, gdal_translate -co COMPRESS=LZW -co PREDICTOR=2 -a_scale 2 a.tif m.tif",
        "m.tif, m.tif, gdal_translate -co COMPRESS=DEFLATE -co TILED=YES -co BIGTIFF=YES -ot Float32 -co PREDICTOR=3 a.tif m.tif",
        "m.tif, m.tif, gdal_translate -co COMPRESS=PACKBITS -ot Byte -mask 1 --config GDAL_TIFF_INTERNAL_MASK YES a.tif m.tif",
        "m.tif, m.tif.aux.xml, gdal_translate -co PROFILE=BASELINE -a_scale 2 a.tif m.tif",
        "m.asc, m.prj, gdal_translate -of AAIGrid a.tif m.asc",
        "m.nc, m.nc, gdal_translate -co WRITE_GDAL_TAGS=NO a.tif m.nc",
        "m.nc, m.nc, gdal_translate -co FORMAT=NC4 -co COMPRESS=DEFLATE a.tif m.nc",
        "m.shp, m.shp, ogr2ogr m.shp s.json",
        "m.shp, m.dbf, ogr2ogr m.shp s.json",
        "m.shp.zip, m.shp.zip, ogr2ogr m.shp.zip s.json",
        "m.gpkg, m.gpkg, ogr2ogr -lco SPATIAL_INDEX=NO m.gpkg s.json",
        "m.kml, m.kml, ogr2ogr m.kml s.json",
        "m.geojson, m.geojson, ogr2ogr m.geojson s.json"
    })
    void damageNeverCrashes(String layer, String damaged, String command) throws IOException {
        Gdal gdal = new Gdal(folder);
        folder.grid("a.asc", "xllcorner 500000\nyllcorner 4900000\ncellsize 1000", "1 2 3 / 4 0 6");
        folder.write(
                "s.json",
                "{\"type\": \"Feature\", \"properties\": {\"n\": 2}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[-88, 44], [-86.98, 44], [-86.98, 45], [-88, 44]]]}}");
        gdal.run("gdal_translate -a_srs EPSG:32616 a.asc a.tif");
        gdal.run(command);
        Path file = folder.write(
                "l.yaml",
                "format: 1\nlandscape: {layers: {a: a.tif, m: " + layer
                        + "}, align: true, habitat: m >= 0, neighbourhood: 1 cell, capacity: 1}");
        folder.call("patches", file).succeeded();
        byte[] sample = Files.readAllBytes(folder.path(damaged));
        Random random = new Random(command.hashCode());
        for (int i = 0; i < TRIES; i++) {
            byte[] bytes =
                    Arrays.copyOf(sample, random.nextInt(10) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : (byte) random.nextInt();
            }
            folder.write(damaged, bytes);
            Call result = folder.call("patches", file, "--debug", "--out", folder.path("out"));
            assertThat(result.status())
                    .as("try " + i + ": " + result.err().lines().limit(6).toList())
                    .isIn(0, 2);
        }
    }
}
