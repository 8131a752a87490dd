package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Gdal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Features and climates that GDAL writes, put on a grid as GDAL puts them. */
class GdalVectorTest extends UserTest {
    private static final String PARCELS = """
        WKT,name,price
        "POLYGON ((430130 340120,431870 340260,431610 341790,430220 341530,430130 340120),(430720 340730,431130 340730,431130 341140,430720 340730))",Bărăgan,12.5
        "MULTIPOLYGON (((431920 341220,432380 341230,432270 341740,431920 341220)),((431920 340020,432380 340030,432270 340640,431920 340020)))",Łąka,3
        """;

    private final Gdal gdal = new Gdal(folder);

    private Csv patches(String layer, String habitat) {
        return folder.call(
                        "patches",
                        folder.write(
                                "l.yaml",
                                "format: 1\nlandscape:\n  layers: {a: a.tif, v: " + layer + "}\n  habitat: " + habitat
                                        + "\n  neighbourhood: 9 km\n  capacity: 1\n"))
                .table("patches");
    }

    @ParameterizedTest
    @CsvSource({
        "p.shp, -t_srs EPSG:4326 -lco ENCODING=UTF-8",
        "p.shp, -t_srs EPSG:3035 -lco ENCODING=CP1250",
        "p.shp.zip, -t_srs EPSG:32630 -dim XYZM -lco ENCODING=CP1250",
        "p.gpkg, -t_srs EPSG:3857",
        "p.gpkg, -dim XYZ",
        "p.kml, -f KML",
        "p.kmz, -f LIBKML",
        "p.geojson, -t_srs EPSG:4326",
        "p.geojson, -t_srs EPSG:25830"
    })
    void polygonsCoverTheCellsThatGdalBurns(String file, String options) {
        folder.write("parcels.csv", PARCELS);
        gdal.run(
                "ogr2ogr -a_srs EPSG:27700 -oo AUTODETECT_TYPE=YES -oo KEEP_GEOM_COLUMNS=NO -nlt MULTIPOLYGON source.gpkg parcels.csv");
        gdal.run("ogr2ogr " + options + " " + file + " source.gpkg");
        gdal.run("gdal_rasterize -q -a price -te 430000 340000 432400 341800 -tr 100 100 source.gpkg a.tif");
        List<double[]> burnt = gdal.cells("a.tif");

        assertThat(patches("{file: " + file + ", field: price}", "v == a").number("cells"))
                .isEqualTo(burnt.size());
        assertThat(patches("{file: " + file + ", where: {name: łąka}}", "v").number("cells"))
                .isEqualTo(
                        patches("{file: " + file + ", where: price < 5}", "v").number("cells"))
                .isEqualTo(burnt.stream().filter(cell -> cell[2] == 3).count());
    }

    @ParameterizedTest
    @CsvSource({
        "NC, ''",
        "NC2, -ot Int16 -a_scale 0.5",
        "NC4, -co COMPRESS=DEFLATE",
        "NC4C, -ot Byte -co WRITE_BOTTOMUP=NO"
    })
    void aProjectedNetCdfGridHasGdalsValuesAndPlace(String version, String options) {
        folder.grid("a.asc", "xllcorner 430000\nyllcorner 340000\ncellsize 100\nNODATA_value 9", "1 2 3 / 9 5 6");
        gdal.run("gdal_translate -q -a_srs EPSG:27700 -co FORMAT=" + version + " " + options + " a.asc v.nc");
        gdal.run("gdal_translate -q -unscale -ot Float32 v.nc a.tif");
        assertThat(patches("v.nc", "v == a").number("cells")).isEqualTo(5);
    }
}
