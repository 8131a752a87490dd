package org.jackpine.gis.vector;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** Reads a layer of features from a GeoPackage (OGC 12-128r18), which is an SQLite database. It is never written to. */
final class GeoPackage {
    /** The bytes of the bounding box in a geometry's header, by the code in its flags. */
    private static final int[] ENVELOPES = {0, 32, 48, 48, 64};

    /** A layer may be a view, and so any query at all. SQLite is stopped after this many steps for each byte of the file. */
    private static final int STEPS_PER_BYTE = 200;

    private static final int STEPS_AT_A_TIME = 100_000;

    private record Table(String geometry, int systemId, String authority, int code, String definition) {}

    private GeoPackage() {}

    static Features read(Path file, Optional<String> layer, Journal journal) {
        Place place = Place.of(file);
        // A file that a GIS has open keeps its latest edits in a log beside it, which only a locking reader sees.
        boolean inUse = Path.of(file + "-wal").toFile().length() > 0;
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        try (Connection database = settings.createConnection(
                        "jdbc:sqlite:" + file.toAbsolutePath().toUri() + (inUse ? "" : "?immutable=1"));
                Statement statement = database.createStatement()) {
            bound(database, file.toFile().length());
            Map<String, Table> tables = new LinkedHashMap<>();
            try (ResultSet rows = statement.executeQuery(
                    "SELECT table_name, column_name, g.srs_id, organization, organization_coordsys_id, definition FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id")) {
                while (rows.next()) {
                    tables.put(
                            text(rows, 1),
                            new Table(text(rows, 2), rows.getInt(3), text(rows, 4), rows.getInt(5), text(rows, 6)));
                }
            }
            String name = Features.chosen(layer, tables.keySet(), place);
            Table table = Objects.requireNonNull(tables.get(name));
            try (ResultSet rows = statement.executeQuery("SELECT * FROM \"" + name.replace("\"", "\"\"") + "\"")) {
                return Features.of(place, features(rows, table.geometry, place), system(table, place));
            }
        } catch (SQLException e) {
            throw place.error(
                    String.valueOf(e.getMessage()).contains("gpkg_geometry_columns")
                            ? "holds no layer of features; a raster in a GeoPackage must be converted to a GeoTIFF"
                            : "is a GeoPackage that cannot be read: "
                                    + Names.quote(String.valueOf(e.getMessage()).replaceFirst("^\\[\\w+\\] ", "")));
        }
    }

    private static void bound(Connection database, long bytes) throws SQLException {
        ProgressHandler.setHandler(database, STEPS_AT_A_TIME, new ProgressHandler() {
            private long steps;

            @Override
            protected int progress() {
                steps += STEPS_AT_A_TIME;
                return steps > STEPS_PER_BYTE * bytes ? 1 : 0;
            }
        });
    }

    private static List<Feature> features(ResultSet rows, String shape, Place place) throws SQLException {
        List<Feature> features = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        while (columns.size() < rows.getMetaData().getColumnCount()) {
            columns.add(rows.getMetaData().getColumnName(columns.size() + 1));
        }
        double held = 0;
        while (rows.next()) {
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                Object value = columns.get(i).equalsIgnoreCase(shape)
                        ? null
                        : Objects.requireNonNullElse(rows.getObject(i + 1), "");
                if (value != null && !(value instanceof byte[])) {
                    attributes.put(
                            columns.get(i), value instanceof Double number ? Numbers.full(number) : value.toString());
                }
            }
            byte[] blob = Objects.requireNonNullElse(rows.getBytes(shape), new byte[0]);
            held += 4.0 * blob.length + 100.0 * columns.size();
            Limits.requireMemory(held, place, "this layer");
            features.add(new Feature(features.size() + 1, geometry(blob, features.size() + 1, place), attributes));
        }
        return features;
    }

    private static Geometry geometry(byte[] blob, int number, Place place) {
        try {
            boolean empty = blob.length == 0 || (blob[3] & 0x10) != 0;
            return empty
                    ? Shapes.together(List.of())
                    : new WKBReader(Shapes.FACTORY)
                            .read(Arrays.copyOfRange(blob, 8 + ENVELOPES[(blob[3] >> 1) & 7], blob.length));
        } catch (ParseException | RuntimeException | StackOverflowError e) {
            throw place.error("feature " + number
                    + (String.valueOf(e.getMessage()).contains("Unknown WKB type")
                            ? " is a curve or a surface; straighten the layer with: ogr2ogr -nlt CONVERT_TO_LINEAR"
                            : " has a damaged shape"));
        }
    }

    /** The ids 0 and −1 stand for no known system. */
    private static Optional<CoordinateSystem> system(Table table, Place place) {
        if (table.systemId <= 0) {
            return Optional.empty();
        }
        boolean byCode = table.authority.equalsIgnoreCase("EPSG") && !table.definition.contains("[");
        return MapMetric.named(byCode ? "EPSG:" + table.code : table.definition, place)
                .system();
    }

    private static String text(ResultSet rows, int column) throws SQLException {
        return Objects.requireNonNullElse(rows.getString(column), "");
    }
}
