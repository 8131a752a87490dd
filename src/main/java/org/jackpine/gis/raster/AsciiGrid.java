package org.jackpine.gis.raster;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jackpine.gis.Grid;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/**
 * Scans an Esri ASCII grid on its way to GeoTools, which would accept surplus rows and cannot say where a fault lies. The
 * scan refuses a grid whose body does not hold exactly the cells that its header promises, and respells the words that
 * GeoTools cannot take.
 */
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

    /** Esri takes this as no data in a grid that names none, and GDAL does not. */
    private static final double USUAL_NO_DATA = -9999;

    private final GridText text;
    private final Journal journal;
    private final Map<String, Double> header = new HashMap<>();
    private String noDataWord = "";

    AsciiGrid(GridText text, Journal journal) {
        this.text = text;
        this.journal = journal;
    }

    Raster read() throws IOException {
        boolean more = readHeader();
        Grid grid = grid();
        ArcGridLoader loader = new ArcGridLoader(grid);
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
            String respelled = text.isPlainNumber() ? "" : respelled();
            if (count == grid.cells()) {
                throw fullLines > 0 && oddLine.isPresent()
                        ? oddLine.get()
                        : text.place()
                                .error("there are more values than the header's " + grid.rows() + " rows of "
                                        + grid.columns() + "; remove the surplus, or correct nrows and ncols");
            }
            if (respelled.isEmpty()) {
                text.giveTo(loader);
            } else {
                loader.add(respelled);
            }
            count++;
        }
        // Rows may be wrapped, but an odd line among full ones means that cells have shifted.
        if (oddLine.isPresent() && fullLines > 0 && (count < grid.cells() || 2 * fullLines >= grid.rows())) {
            throw oddLine.get();
        }
        if (count < grid.cells()) {
            throw text.place()
                    .at(line)
                    .error("the file ends after " + count + " values, short of the header's " + grid.rows()
                            + " rows of " + grid.columns());
        }
        double[] values = loader.values();
        clearNoData(values);
        return new Raster(text.place().at(0), grid, Optional.empty(), cell -> values[cell]);
    }

    /** A word for no data, or a number of unusual length, as GeoTools takes it. */
    private String respelled() {
        String word = text.word();
        if (word.equals(noDataWord) || BandMeaning.NOT_A_NUMBER.matcher(word).matches()) {
            return ArcGridLoader.NO_DATA;
        }
        double value = text.number();
        if (Double.isNaN(value)) {
            throw text.place().error(Names.quote(word) + " is not a number or a no-data value");
        }
        return Double.toString(value);
    }

    private void clearNoData(double[] values) {
        double noData = header.getOrDefault("nodata_value", Double.NaN);
        double slack = Math.abs(noData) > 1e30 ? Math.abs(noData) * BandMeaning.PRINTED : 0;
        boolean usualMarker = false;
        for (int cell = 0; cell < values.length; cell++) {
            usualMarker |= values[cell] == USUAL_NO_DATA;
            if (Math.abs(values[cell] - noData) <= slack) {
                values[cell] = Double.NaN;
            }
        }
        if (usualMarker && !header.containsKey("nodata_value")) {
            journal.warn(
                    text.place()
                            .at(0)
                            .say(
                                    "has cells of -9999 and no NODATA_value, so they count as numbers; if they have no data, add the line \"NODATA_value -9999\" to its header"));
        }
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
