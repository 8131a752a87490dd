package org.jackpine.scenario.keys;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Gdal;
import org.jackpine.testing.NetCdf;

/** Writes the files that the models of key-trials.yml read. */
final class TrialMaps {
    private static final String DEGREES = "xllcorner 0\nyllcorner 50\ncellsize 0.001\nNODATA_value -9999";

    private TrialMaps() {}

    static void write(Folder folder) {
        TrialModels.part("tables").forEach((name, rows) -> folder.rows(name, (String) rows));
        TrialModels.part("grids").forEach((name, rows) -> folder.grid(name, (String) rows));
        folder.grid(
                "coarse.asc", "xllcorner 1000\nyllcorner 2000\ncellsize 200\nNODATA_value -9999", "3 5 9 / 6 2 -9999");
        folder.grid(
                "land-4.asc", "xllcorner 1000\nyllcorner 2000\ncellsize 70", "2 0 0 3 1 4 / 3 2 0 3 1 2 / 4 1 0 2 2 3");
        folder.grid("globe.asc", DEGREES, "3 3 0 2 2 2 / 3 2 0 2 2 -9999 / 0 0 0 0 0 0 / 3 3 0 2 3 3");
        folder.grid("other-globe.asc", DEGREES, "3 3 0 0 2 2 / 3 2 0 0 2 2 / 0 0 0 0 0 0 / 3 0 0 2 3 3");
        folder.write("places.kml", places(square("Fen", 3, 0, 2) + square("Bog", 7, 3, 2), square("Moor", 4, 0, 0)));
        folder.write(
                "other-places.kml", places(square("Fen", 3, 4, 2) + square("Mire", 7, 3, -1), square("Moor", 4, 0, 0)));
    }

    /** Two years of months, in which one cell has no rain. */
    static void writeClimates(Folder folder) {
        climate(folder, "climate", 10);
        climate(folder, "other-climate", 25);
    }

    private static void climate(Folder folder, String name, int least) {
        String days =
                IntStream.range(0, 24).mapToObj(month -> "" + (30 * month + 15)).collect(Collectors.joining(","));
        String values = IntStream.range(0, 96)
                .mapToObj(i -> i % 4 == 3 ? "_" : "" + (least + i % 4 + 6 * (i / 4 % 5)))
                .collect(Collectors.joining(","));
        new NetCdf(folder)
                .write(
                        "nc3",
                        "dimensions: time = 24; lat = 2; lon = 2; variables: " + NetCdf.SQUARE
                                + "double time(time); time:units = 'days since 2001-01-01'; time:calendar = '360_day';"
                                + "float rain(time, lat, lon); float heat(time, lat, lon); data: lat = 50, 51; lon = 0, 1; time = "
                                + days
                                + "; rain = " + values + "; heat = " + values.replace("_", "30") + ";");
        new Gdal(folder).run("mv v.nc " + name + ".nc");
    }

    private static String places(String north, String south) {
        return "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><Folder><name>north</name>" + north
                + "</Folder><Folder><name>south</name>" + south + "</Folder></Document></kml>";
    }

    /** Two cells on a side, from the corner of a cell of the grids in degrees. */
    private static String square(String name, int size, int column, int row) {
        String ring = IntStream.of(0, 1, 3, 2, 0)
                .mapToObj(corner -> 0.001 * (column + 2 * (corner % 2)) + "," + (50 + 0.001 * (row + 2 * (corner / 2))))
                .collect(Collectors.joining(" "));
        return "<Placemark><name>" + name + "</name><ExtendedData><Data name=\"size\"><value>" + size
                + "</value></Data></ExtendedData><Polygon><outerBoundaryIs><LinearRing><coordinates>" + ring
                + "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>";
    }
}
