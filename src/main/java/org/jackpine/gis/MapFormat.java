package org.jackpine.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;

/** The kinds of map file, each known by its first bytes. */
public enum MapFormat {
    TIFF("(II[*+]\0|MM\0[*+]).*"),
    CLASSIC_NETCDF("CDF[\1\2\5].*"),
    HDF5("\u0089HDF\r\n.*"),
    SHAPEFILE("\0\0'\n.*"),
    GEOPACKAGE("SQLite format 3\0.*"),
    ZIP("PK[\3\5][\4\6].*"),
    GEOJSON("[^!-~]*\\{.*"),
    KML("[^!-~]*<.*"),
    ASCII_GRID(".*");

    /** Formats that users have and that are not read, so that the refusal can name them. */
    private static final Map<String, String> OTHERS = Map.of(
            "EHFA_HEADER_TAG.*",
            "an Erdas Imagine file",
            "\u000e\3\u0013\1.*",
            "an HDF4 file",
            "GRIB.*",
            "a GRIB file",
            "\0\0\0\u000cjP.*",
            "a JPEG 2000 file",
            "\u0089PNG.*",
            "a PNG picture",
            "fgb\3.*",
            "a FlatGeobuf file",
            "PAR1.*",
            "a Parquet file");

    private final String start;

    MapFormat(String start) {
        this.start = start;
    }

    public static MapFormat of(Path file, Journal journal) {
        String head;
        boolean packed;
        try (InputStream raw = journal.open(file);
                InputStream in = TextFile.unpacked(file, journal)) {
            byte[] bytes = TextFile.peek(in);
            packed = !Arrays.equals(bytes, TextFile.peek(raw));
            head = new String(bytes, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw Place.of(file).error("cannot be read: " + Journal.reason(e));
        }
        OTHERS.forEach((start, name) -> {
            if (head.matches("(?s)" + start)) {
                throw Place.of(file)
                        .error("is " + name
                                + ", which is not read; convert a raster to a GeoTIFF, and features to a GeoPackage");
            }
        });
        if (file.toString().matches("(?is).*\\.(dbf|shx|prj|cpg)")) {
            throw Place.of(file).error("only goes with another file; name the .shp or the raster itself");
        }
        MapFormat format = Arrays.stream(values())
                .filter(it -> head.matches("(?s)" + it.start))
                .findFirst()
                .orElseThrow();
        if (packed && format.compareTo(GEOJSON) < 0) {
            throw Place.of(file).error("is packed with gzip; unpack it first");
        }
        return format;
    }

    public boolean isVector() {
        return compareTo(SHAPEFILE) >= 0 && this != ASCII_GRID;
    }

    public boolean isNetCdf() {
        return this == CLASSIC_NETCDF || this == HDF5;
    }
}
