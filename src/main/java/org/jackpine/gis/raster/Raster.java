package org.jackpine.gis.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.MapFormat;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;

/** One band of a grid. The value of a cell with no data is NaN. */
public record Raster(Place place, Grid grid, Optional<MapMetric> metric, IntToDoubleFunction values) {
    /** A turn so slight is only rounding. */
    private static final double UNTURNED = 1e-9;

    /** Reads a GeoTIFF or an ASCII grid, whichever the content shows the file to be, with its side files. */
    public static Raster read(Path file, int band, Place askedAt, Optional<MapMetric> otherwise, Journal journal) {
        return MemoryWatch.reading(Place.of(file), () -> readBand(file, band, askedAt, otherwise, journal));
    }

    private static Raster readBand(Path file, int band, Place askedAt, Optional<MapMetric> otherwise, Journal journal) {
        MapFormat format = MapFormat.of(file, journal);
        SideFiles beside = new SideFiles(file, otherwise, journal);
        if (format == MapFormat.TIFF) {
            return GeoTiff.read(file, band, beside, journal);
        }
        if (band != 1) {
            throw askedAt.error("band " + band + " was asked for, and an ASCII grid has only one");
        }
        Place place = Place.of(file);
        try (InputStream in = TextFile.unpacked(file, journal)) {
            Raster plain = new AsciiGrid(new GridText(in, place), journal).read();
            BandMeaning meaning = beside.meaning(1, BandMeaning.PLAIN);
            BitSet hidden =
                    beside.mask(1, plain.grid.columns(), plain.grid.rows()).orElseGet(BitSet::new);
            return new Raster(
                    place,
                    plain.grid,
                    beside.metric(Optional::empty),
                    meaning.equals(BandMeaning.PLAIN) && hidden.isEmpty()
                            ? plain.values
                            : cell -> hidden.get(cell) ? Double.NaN : meaning.value(plain.at(cell)));
        } catch (IOException e) {
            throw place.error("cannot be read: " + Journal.reason(e));
        }
    }

    /** A raster whose stored rows and columns may run either way, from the six numbers of GDAL's geotransform. */
    public static Raster placed(
            Place place,
            int columns,
            int rows,
            double[] corner,
            Optional<MapMetric> metric,
            IntToDoubleFunction stored) {
        double dx = corner[1];
        double dy = corner[5];
        if (Math.abs(corner[2]) > UNTURNED * Math.abs(dx) || Math.abs(corner[4]) > UNTURNED * Math.abs(dy)) {
            throw place.error("is rotated; warp it with gdalwarp or a GIS, so that north is up");
        }
        if (Math.abs(dx) < 1e-12
                || Math.abs(dy) < 1e-12
                || !Arrays.stream(corner).allMatch(value -> Math.abs(value) < 1e12)) {
            throw place.error("has a cell size of 0, or lies at no real place");
        }
        Grid grid = new Grid(
                columns,
                rows,
                corner[0] + Math.min(0, columns * dx),
                corner[3] + Math.max(0, rows * dy),
                Math.abs(dx),
                Math.abs(dy));
        return new Raster(
                place,
                grid,
                metric,
                dx > 0 && dy < 0
                        ? stored
                        : cell -> stored.applyAsDouble((dy < 0 ? cell / columns : rows - 1 - cell / columns) * columns
                                + (dx > 0 ? cell % columns : columns - 1 - cell % columns)));
    }

    public double at(int cell) {
        return values.applyAsDouble(cell);
    }

    public Raster with(IntToDoubleFunction others) {
        return new Raster(place, grid, metric, others);
    }

    /** The short decimal that a float stands for. */
    public static double asTyped(float value) {
        return Samples.asTyped(value);
    }

    /** The scenario's system, with a warning, for a raster whose own cannot be read. With none, the refusal stands. */
    public static MapMetric inPlaceOf(
            InputException unreadable, Optional<MapMetric> named, Place file, Journal journal) {
        MapMetric metric = named.orElseThrow(() -> unreadable);
        journal.warn(file.say("its coordinate system could not be read, so the scenario's \"crs\" was used"));
        return metric;
    }

    /** Whether no cell has data. */
    public boolean isBlank() {
        return IntStream.range(0, grid.cells()).allMatch(cell -> Double.isNaN(at(cell)));
    }
}
