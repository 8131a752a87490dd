package org.jackpine.gis.crs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;
import org.jackpine.io.system.Shell;
import org.jspecify.annotations.Nullable;

/** Queries the EPSG dataset that GeoTools bundles. Opening it takes a second, so that waits for the first query. */
final class EpsgDatabase {
    private static final Logger GEOTOOLS = Logger.getLogger("org.geotools");
    private static final Logger HSQLDB = Logger.getLogger("hsqldb.db");
    private static final int SEXAGESIMAL = 9110;
    private static @Nullable Connection connection;

    /** One row of an answer. */
    record Row(List<String> cells) {
        String text(int column) {
            return cells.get(column);
        }

        /** 0 where the database has no value. */
        double number(int column) {
            return cells.get(column).isEmpty() ? 0 : Double.parseDouble(cells.get(column));
        }

        int code(int column) {
            return (int) number(column);
        }
    }

    private EpsgDatabase() {}

    /** The libraries' logs would otherwise reach the user's terminal. */
    static void silence() {
        GEOTOOLS.setLevel(Level.OFF);
        HSQLDB.setLevel(Level.OFF);
    }

    static synchronized List<Row> query(String sql, int... codes) {
        try (PreparedStatement statement = open().prepareStatement(sql)) {
            for (int i = 0; i < codes.length; i++) {
                statement.setInt(i + 1, codes[i]);
            }
            List<Row> rows = new ArrayList<>();
            try (ResultSet found = statement.executeQuery()) {
                while (found.next()) {
                    List<String> cells = new ArrayList<>();
                    for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
                        cells.add(Objects.requireNonNullElse(found.getString(column), ""));
                    }
                    rows.add(new Row(cells));
                }
            }
            return rows;
        } catch (SQLException e) {
            throw new UncheckedIOException(
                    "the list of coordinate systems cannot be unpacked in the temporary folder (" + e.getMessage()
                            + "); name another with " + Shell.javaOption("-Djava.io.tmpdir=FOLDER"),
                    new IOException(e));
        }
    }

    /** A value in degrees, metres or plain numbers. */
    static double standard(double value, int unit) {
        if (unit == SEXAGESIMAL) {
            // The digits are DDD.MMSSsss.
            double digits = Math.rint(Math.abs(value) * 1e10);
            return Math.signum(value)
                    * (Math.floor(digits / 1e10) + Math.floor(digits % 1e10 / 1e8) / 60 + digits % 1e8 / 1e6 / 3600);
        }
        return switch (unit) {
            case 9001, 9102, 9122, 9201 -> value;
            default ->
                query("SELECT FACTOR_B, FACTOR_C, UNIT_OF_MEAS_TYPE FROM EPSG_UNITOFMEASURE WHERE UOM_CODE = ?", unit)
                        .stream()
                        .mapToDouble(row -> row.number(1) == 0
                                ? value
                                : value
                                        * row.number(0)
                                        / row.number(1)
                                        * (row.text(2).equals("angle") ? 180 / Math.PI : 1))
                        .findFirst()
                        .orElseThrow(() -> new UnknownSystemException("its unit EPSG:" + unit + " is unknown"));
        };
    }

    private static Connection open() throws SQLException {
        if (connection == null) {
            silence();
            ThreadedHsqlEpsgFactory factory = new ThreadedHsqlEpsgFactory();
            // The first use unpacks the database.
            factory.getAuthority();
            connection = factory.getDataSource().getConnection();
        }
        return connection;
    }
}
