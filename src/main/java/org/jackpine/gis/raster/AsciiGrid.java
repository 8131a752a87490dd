package org.jackpine.gis.raster;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jackpine.gis.Grid;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** Reads an Esri ASCII grid, and refuses one whose body does not hold exactly the cells that its header promises. */
final class AsciiGrid {
    private static final List<String> KEYS = List.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");
    private static final Pattern NO_DATA =
            Pattern.compile("(?i)[-+]?(nan(\\(ind\\))?|inf(inity)?|1\\.#(ind|qnan|inf)\\d*)|na|n/a|null|\\*");
    /** A no-data value is often printed to six digits in the header and in full in the body. */
    private static final double PRINTED = 1e-5;

    private final GridText text;
    private final Map<String, Double> header = new HashMap<>();
    private String noDataWord = "";

    AsciiGrid(GridText text) {
        this.text = text;
    }

    Raster read() throws IOException {
        boolean more = readHeader();
        Grid grid = grid();
        double noData = header.getOrDefault("nodata_value", Double.NaN);
        double slack = Math.abs(noData) > 1e30 ? Math.abs(noData) * PRINTED : 0;
        double[] values = new double[grid.cells()];
        int count = 0;
        int line = text.line();
        int lineStart = 0;
        int fullLines = 0;
        Optional<InputException> oddLine = Optional.empty();
        for (; more; more = text.next()) {
            if (text.line() != line) {
                if (count - lineStart == grid.columns()) {
                    fullLines++;
                } else if (oddLine.isEmpty()) {
                    oddLine = Optional.of(rowLength(line, count - lineStart, grid));
                }
                line = text.line();
                lineStart = count;
            }
            double value = text.number();
            if (Double.isNaN(value)
                    && !text.word().equals(noDataWord)
                    && !NO_DATA.matcher(text.word()).matches()) {
                throw text.place().error(Names.quote(text.word()) + " is not a number or a no-data value");
            }
            if (count == values.length) {
                throw fullLines > 0 && oddLine.isPresent()
                        ? oddLine.get()
                        : text.place()
                                .error("there are more values than the header's " + grid.rows() + " rows of "
                                        + grid.columns() + "; remove the surplus, or correct nrows and ncols");
            }
            values[count++] = Math.abs(value - noData) <= slack ? Double.NaN : value;
        }
        // Rows may be wrapped, but an odd line among full ones means that cells have shifted.
        if (oddLine.isPresent() && fullLines > 0 && (count < values.length || 2 * fullLines >= grid.rows())) {
            throw oddLine.get();
        }
        if (count < values.length) {
            throw text.place()
                    .at(line)
                    .error("the file ends after " + count + " values, short of the header's " + grid.rows()
                            + " rows of " + grid.columns());
        }
        return new Raster(text.place().at(0), grid, Optional.empty(), cell -> values[cell]);
    }

    private InputException rowLength(int line, int found, Grid grid) {
        return text.place().at(line).error("this row has " + found + " values, and ncols is " + grid.columns());
    }

    /** Reads up to the first value of the body; false if there is none. */
    private boolean readHeader() throws IOException {
        while (text.next()) {
            String word = text.word();
            String key =
                    word.toLowerCase(Locale.ROOT).replace("centre", "center").replaceFirst("^nodata$", "nodata_value");
            if (!KEYS.contains(key)) {
                if (header.isEmpty()) {
                    throw text.place()
                            .error(
                                    "this is not an ASCII grid, which starts with \"ncols\", nor any other kind of map file that is read");
                }
                return true;
            }
            int line = text.line();
            if (!text.next() || text.line() != line || (Double.isNaN(text.number()) && !key.equals("nodata_value"))) {
                throw text.place().at(line).error(word + " needs a number after it");
            }
            if (header.put(key, text.number()) != null) {
                throw text.place().error(word + " is given twice");
            }
            noDataWord = key.equals("nodata_value") ? text.word() : noDataWord;
        }
        return false;
    }

    private Grid grid() {
        double columns = value("ncols");
        double rows = value("nrows");
        double dx = value(header.containsKey("dx") ? "dx" : "cellsize");
        double dy = value(header.containsKey("dx") ? "dy" : "cellsize");
        Place place = text.place().at(1);
        if (columns < 1 || rows < 1 || columns % 1 != 0 || rows % 1 != 0 || dx <= 0 || dy <= 0) {
            throw place.error("ncols and nrows must be whole numbers above 0, and the cell size above 0");
        }
        Grid.requireRoom(columns, rows, Double.BYTES, place);
        double west = header.containsKey("xllcenter") ? value("xllcenter") - dx / 2 : value("xllcorner");
        double south = header.containsKey("yllcenter") ? value("yllcenter") - dy / 2 : value("yllcorner");
        return new Grid((int) columns, (int) rows, west, south + rows * dy, dx, dy);
    }

    private double value(String key) {
        Double value = header.get(key);
        if (value == null) {
            throw text.place().error("the header has no " + key);
        }
        return value;
    }
}
