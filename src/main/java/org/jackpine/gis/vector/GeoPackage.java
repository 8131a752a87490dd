package org.jackpine.gis.vector;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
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
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Reads a layer of features from a GeoPackage (OGC 12-128r18), which is an SQLite database. It is never written to. */
final class GeoPackage {
    /** The bytes of the bounding box in a geometry's header, by the code in its flags. */
    private static final int[] ENVELOPES = {0, 32, 48, 48, 64};

    /** A layer may be a view, and so any query at all. SQLite is stopped after this many steps for each byte of the file. */
    private static final int STEPS_PER_BYTE = 200;

    private static final int STEPS_AT_A_TIME = 1000;

    /** One step can be slow, so a layer that is computed also has a time: this long, and a microsecond for each byte. */
    private static final long COMPUTING_NANOSECONDS = 5_000_000_000L;

    /** Where a database's header says that it keeps a log beside it, which one in memory cannot. */
    private static final int LOG_FLAGS = 18;

    private static final int MOST_LAYERS = 10_000;

    private record Table(String geometry, int systemId, String authority, int code, String definition) {}

    private GeoPackage() {}

    static StoredLayer read(Path file, Optional<String> layer, Journal journal) {
        // A file that a GIS has open keeps its latest edits in a log beside it, which only a locking reader sees.
        long logged = Path.of(file + "-wal").toFile().length();
        SqliteLibrary.load();
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        try (Connection database =
                settings.createConnection("jdbc:sqlite:" + address(file) + (logged > 0 ? "" : "?immutable=1"))) {
            return read(database, file.toFile().length() + logged, layer, Place.of(file));
        } catch (SQLException e) {
            throw unreadable(e, Place.of(file));
        }
    }

    /** SQLite refuses an address that names a server, so a Windows share's server must begin the path. */
    private static String address(Path file) {
        return file.toAbsolutePath().toUri().toString().replaceFirst("^file://(?=[^/])", "file:////");
    }

    /** From the bytes of one in an archive, which this changes. */
    static StoredLayer read(byte[] file, Optional<String> layer, Place place) {
        Arrays.fill(file, Math.min(LOG_FLAGS, file.length), Math.min(LOG_FLAGS + 2, file.length), (byte) 1);
        SqliteLibrary.load();
        try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite::memory:")) {
            database.unwrap(SQLiteConnection.class).deserialize("main", file);
            return read(database, file.length, layer, place);
        } catch (SQLException e) {
            throw unreadable(e, place);
        }
    }

    private static StoredLayer read(Connection database, long bytes, Optional<String> layer, Place place)
            throws SQLException {
        limitValues(database, bytes, 1);
        bound(database, bytes, true);
        try (Statement statement = database.createStatement()) {
            Map<String, Table> tables = new LinkedHashMap<>();
            try (ResultSet rows = statement.executeQuery(
                    "SELECT table_name, column_name, g.srs_id, organization, organization_coordsys_id, definition FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id LIMIT "
                            + MOST_LAYERS)) {
                while (rows.next()) {
                    tables.put(
                            text(rows, 1),
                            new Table(text(rows, 2), rows.getInt(3), text(rows, 4), rows.getInt(5), text(rows, 6)));
                }
            }
            String name = Features.chosen(layer, tables.keySet(), place);
            Table table = Objects.requireNonNull(tables.get(name));
            boolean computed = isComputed(database, name);
            bound(database, bytes, computed);
            try (PreparedStatement query =
                    database.prepareStatement("SELECT * FROM \"" + name.replace("\"", "\"\"") + "\"")) {
                limitValues(database, bytes, computed ? query.getMetaData().getColumnCount() : 1);
                try (ResultSet rows = query.executeQuery()) {
                    return StoredLayer.of(features(rows, table.geometry, place), () -> system(table, place));
                }
            }
        }
    }

    /** No stored value is longer than its file. SQLite's memory is beyond Java's limit, and the values that it holds at once must fit in half of that. */
    private static void limitValues(Connection database, long bytes, int atOnce) throws SQLException {
        long longest = Math.min(bytes, Runtime.getRuntime().maxMemory() / 2 / atOnce);
        database.unwrap(SQLiteConnection.class)
                .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, (int) Math.min(Integer.MAX_VALUE, longest));
    }

    private static InputException unreadable(SQLException e, Place place) {
        String cause = String.valueOf(e.getMessage());
        return place.error(
                cause.contains("gpkg_geometry_columns")
                        ? "holds no layer of features; a raster in a GeoPackage must be converted to a GeoTIFF"
                        : cause.matches("(?s)\\[SQLITE_(TOOBIG|INTERRUPT|NOMEM).*")
                                ? "has a layer that passes the limit on memory or time, as a view that computes its rows can; save that layer as a table of its own, or give Java more memory with "
                                        + Limits.settingFor(4 * Limits.heapMegabytes())
                                : "is a GeoPackage that cannot be read: "
                                        + Names.quote(cause.replaceFirst("^\\[\\w+\\] ", "")));
    }

    /** Whether a layer is anything but a table of stored values. */
    private static boolean isComputed(Connection database, String name) throws SQLException {
        try (PreparedStatement query = database.prepareStatement(
                "SELECT 1 FROM pragma_table_list(?1) WHERE type = 'table' AND NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(?1) WHERE hidden = 2)")) {
            query.setString(1, name);
            try (ResultSet stored = query.executeQuery()) {
                return !stored.next();
            }
        }
    }

    private static void bound(Connection database, long bytes, boolean timed) throws SQLException {
        long started = System.nanoTime();
        ProgressHandler.setHandler(database, STEPS_AT_A_TIME, new ProgressHandler() {
            private long steps;

            @Override
            protected int progress() {
                steps += STEPS_AT_A_TIME;
                return steps > STEPS_PER_BYTE * bytes
                                || (timed && System.nanoTime() - started > COMPUTING_NANOSECONDS + 1000 * bytes)
                        ? 1
                        : 0;
            }
        });
    }

    private static List<Feature> features(ResultSet rows, String shape, Place place) throws SQLException {
        List<Feature> features = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        while (columns.size() < rows.getMetaData().getColumnCount()) {
            columns.add(rows.getMetaData().getColumnName(columns.size() + 1));
        }
        MemoryWatch memory = new MemoryWatch(place);
        while (rows.next()) {
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                Object value = columns.get(i).equalsIgnoreCase(shape)
                        ? null
                        : Objects.requireNonNullElse(rows.getObject(i + 1), "");
                if (value != null && !(value instanceof byte[])) {
                    attributes.put(
                            columns.get(i), value instanceof Double number ? Numbers.full(number) : value.toString());
                    memory.kept(100 + (value instanceof String text ? text.length() : 0));
                }
            }
            byte[] blob = Objects.requireNonNullElse(rows.getBytes(shape), new byte[0]);
            memory.kept(200);
            features.add(
                    new Feature(features.size() + 1, geometry(blob, features.size() + 1, place, memory), attributes));
        }
        return features;
    }

    private static Geometry geometry(byte[] blob, int number, Place place, MemoryWatch memory) {
        if (blob.length > 0
                && (blob.length < 8 || blob[0] != 'G' || blob[1] != 'P' || blob[2] != 0 || (blob[3] & 0x20) != 0)) {
            throw place.error(
                    "feature " + number
                            + " has a shape that is not in the standard form of a GeoPackage; write the layer again with ogr2ogr");
        }
        try {
            boolean empty = blob.length == 0 || (blob[3] & 0x10) != 0;
            return empty
                    ? Shapes.together(List.of())
                    : WellKnownBinary.read(
                            ByteBuffer.wrap(blob).position(8 + ENVELOPES[(blob[3] >> 1) & 7]), place, memory);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw place.error("feature " + number + " has a shape that is damaged or of an unknown type");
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
