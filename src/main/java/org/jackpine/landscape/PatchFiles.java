package org.jackpine.landscape;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.vector.GeoJsonGeometry;
import org.jackpine.gis.vector.Shapes;
import org.jackpine.io.Journal;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Outlines;
import org.jackpine.landscape.connectivity.Geography;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** One year's patches as files for a GIS: a table, GeoJSON outlines and a grid of patch ids. */
public final class PatchFiles {
    /** Past this many runs of cells, exact outlines would make a file too large for a GIS to draw. */
    private static final int MOST_RUNS = 500_000;

    private final Patches patches;
    private final Geography geography;

    public PatchFiles(Patches patches) {
        this.patches = patches;
        this.geography = patches.geography();
    }

    public OutputTable table() {
        List<String> columns = new ArrayList<>(List.of("patch", "cells", "hectares", "capacity", "x", "y"));
        patches.variables().keySet().forEach(name -> columns.add(columns.contains(name) ? name + "_mean" : name));
        boolean named = !patches.labels().places().isEmpty();
        if (named) {
            columns.add("patch_number");
        }
        return new OutputTable("patches", columns, rows -> {
            for (int patch = 0; patch < patches.count(); patch++) {
                List<Object> row = new ArrayList<>(List.of(
                        patches.ids().get(patch),
                        geography.cells().isPresent() ? patches.cells()[patch] : Double.NaN,
                        patches.hectares()[patch],
                        patches.capacity()[patch],
                        geography.x(patch),
                        geography.y(patch)));
                for (double[] values : patches.variables().values()) {
                    row.add(values[patch]);
                }
                if (named) {
                    row.add(Integer.valueOf(patches.labels().numbers().get(patch)));
                }
                rows.add(row.toArray());
            }
        });
    }

    /** Each patch's outline, or else its centre, as GeoJSON. The text is made on demand, so that a large map is never held whole. */
    IntFunction<String> geometries(Journal journal) {
        List<? extends Geometry> outlines = geography
                .cells()
                .<List<? extends Geometry>>map(map -> outlines(map, journal))
                .orElse(geography.shapes());
        GeoJsonGeometry shapes = FeatureWriter.shapesOf(geography);
        return patch -> {
            Coordinate centre = new Coordinate(geography.x(patch), geography.y(patch));
            return !outlines.isEmpty()
                    ? shapes.of(outlines.get(patch))
                    : centre.isValid() ? shapes.of(Shapes.FACTORY.createPoint(centre)) : "null";
        };
    }

    public FileSet files(List<String> notes, Journal journal) {
        IntFunction<String> outlines = geometries(journal);
        FileSet files = new FileSet().text("patches.geojson", out -> writeGeoJson(out, outlines, notes));
        geography.cells().ifPresent(map -> {
            files.bytes("patches.asc", out -> writeGrid(out, map));
            geography.metric().system().ifPresent(system -> files.text("patches.prj", system.wellKnownText()));
        });
        return files.table(table());
    }

    /** For each patch, its rings as x, y pairs; none if that would take more than so many runs of cells. */
    public List<List<double[]>> rings(int mostRuns) {
        List<? extends Geometry> outlines = geography
                .cells()
                .<List<? extends Geometry>>map(map -> Outlines.runs(map) <= mostRuns ? Outlines.trace(map) : List.of())
                .orElse(
                        geography.shapes().stream()
                                                .mapToLong(Geometry::getNumPoints)
                                                .sum()
                                        <= 4L * mostRuns
                                ? geography.shapes()
                                : List.of());
        return outlines.stream()
                .map(outline -> Shapes.parts(outline)
                        .filter(Polygon.class::isInstance)
                        .flatMap(polygon -> Shapes.paths(polygon).stream())
                        .map(ring -> Arrays.stream(ring)
                                .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                                .toArray())
                        .toList())
                .toList();
    }

    private static List<MultiPolygon> outlines(CellMap map, Journal journal) {
        if (Outlines.runs(map) <= MOST_RUNS) {
            return Outlines.trace(map);
        }
        CellMap blocks = map.inBlocks();
        boolean fits = Outlines.runs(blocks) <= MOST_RUNS;
        journal.warn("the outlines are too intricate for patches.geojson, so it shows "
                + (fits ? "them in blocks of " + map.side() + " cells" : "bounding boxes")
                + "; patches.asc has every cell");
        return fits ? Outlines.trace(blocks) : Outlines.boxes(map);
    }

    private void writeGeoJson(Writer out, IntFunction<String> outlines, List<String> notes) throws IOException {
        FeatureWriter features = new FeatureWriter(out, FeatureWriter.isLocal(geography), notes);
        OutputTable table = table();
        List<List<Object>> rows = table.rows();
        for (int patch = 0; patch < patches.count(); patch++) {
            List<Object> row = new ArrayList<>(rows.get(patch));
            if (geography.cells().isPresent() && patches.labels().places().isEmpty()) {
                row.set(0, Long.valueOf(patches.ids().get(patch)));
            }
            features.add(table.columns(), row, outlines.apply(patch));
        }
        features.end();
    }

    private void writeGrid(OutputStream out, CellMap map) throws IOException {
        Grid grid = map.grid();
        String noData = patches.labels().numbers().contains("0") ? "-9999" : "0";
        String size = Math.abs(grid.dx() - grid.dy()) <= 1e-9 * grid.dx()
                ? "cellsize " + Numbers.full(grid.dx())
                : "dx " + Numbers.full(grid.dx()) + "\ndy " + Numbers.full(grid.dy());
        out.write(("ncols " + grid.columns() + "\nnrows " + grid.rows() + "\nxllcorner " + Numbers.full(grid.west())
                        + "\nyllcorner " + Numbers.full(grid.y(grid.rows())) + "\n" + size + "\nNODATA_value " + noData
                        + "\n")
                .getBytes(StandardCharsets.US_ASCII));
        byte[][] words = Stream.concat(Stream.of(noData), patches.labels().numbers().stream())
                .map(id -> (id + " ").getBytes(StandardCharsets.US_ASCII))
                .toArray(byte[][]::new);
        byte[] line = new byte
                [grid.columns()
                        * Arrays.stream(words)
                                .mapToInt(word -> word.length)
                                .max()
                                .orElseThrow()];
        for (int row = 0; row < grid.rows(); row++) {
            int length = 0;
            for (int column = 0; column < grid.columns(); column++) {
                for (byte character : words[map.patchAt(column, row) + 1]) {
                    line[length++] = character;
                }
            }
            line[length - 1] = '\n';
            out.write(line, 0, length);
        }
    }
}
