package org.jackpine.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;

/** One band of a grid. The value of a cell with no data is NaN. */
public record Raster(Place place, Grid grid, Optional<MapMetric> metric, IntToDoubleFunction values) {
    /** Reads a GeoTIFF or an ASCII grid, whichever the content shows the file to be. */
    public static Raster read(Path file, int band, Place askedAt, Optional<MapMetric> otherwise, Journal journal) {
        Place place = Place.of(file);
        try (InputStream in = TextFile.unpacked(file, journal)) {
            byte[] head = TextFile.peek(in);
            if (new String(head, StandardCharsets.ISO_8859_1).matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
                return GeoTiff.read(file, band).withDefault(() -> sidecar(file, otherwise, journal));
            }
            if (band != 1) {
                throw askedAt.error("band " + band + " was asked for, and an ASCII grid has only one");
            }
            return new AsciiGrid(new GridText(in, place)).read().withDefault(() -> sidecar(file, otherwise, journal));
        } catch (IOException e) {
            throw place.error("cannot be read: " + Journal.reason(e));
        }
    }

    /** The cells inside polygons. */
    record Inside(BitSet cells) implements IntToDoubleFunction {
        @Override
        public double applyAsDouble(int cell) {
            return cells.get(cell) ? 1 : 0;
        }
    }

    public boolean isPolygons() {
        return values instanceof Inside;
    }

    public double at(int cell) {
        return values.applyAsDouble(cell);
    }

    private Raster withDefault(Supplier<Optional<MapMetric>> otherwise) {
        return new Raster(place, grid, metric.or(otherwise), values);
    }

    /** The system in a .prj beside the file, or else the one that the scenario names. */
    private static Optional<MapMetric> sidecar(Path file, Optional<MapMetric> named, Journal journal) {
        for (String extension : List.of(".prj", ".PRJ")) {
            Path prj = file.resolveSibling(Names.stem(file) + extension);
            if (Files.isRegularFile(prj)) {
                try {
                    return Optional.of(
                            MapMetric.of(CoordinateSystem.parse(TextFile.read(prj, journal), Place.of(prj))));
                } catch (InputException unreadable) {
                    if (named.isEmpty()) {
                        throw unreadable;
                    }
                    journal.warn(Place.of(prj).say("could not be read, so the scenario's \"crs\" was used"));
                }
            }
        }
        return named;
    }

    /** This raster on another grid: each cell takes the value under its centre. */
    public Raster resampled(Grid target, MapMetric targetMetric) {
        Grid.requireRoom(target.columns(), target.rows(), Double.BYTES, place);
        Consumer<double[]> move = targetMetric
                .system()
                .flatMap(from -> metric.flatMap(MapMetric::system).map(to -> from.to(to, place)))
                .orElse(points -> {});
        double[] cells = new double[target.cells()];
        double[] point = new double[2];
        for (int cell = 0; cell < cells.length; cell++) {
            int targetRow = cell / target.columns();
            point[0] = target.x(cell % target.columns() + 0.5);
            point[1] = target.y(targetRow + 0.5);
            move.accept(point);
            double column = (point[0] - grid.west()) / grid.dx();
            double row = (grid.north() - point[1]) / grid.dy();
            cells[cell] = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows()
                    ? at(((int) row) * grid.columns() + (int) column)
                    : Double.NaN;
        }
        return new Raster(place, target, Optional.of(targetMetric), cell -> cells[cell]);
    }
}
