package org.jackpine.landscape;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.CoordinateSystem;
import org.jackpine.gis.Grid;
import org.jackpine.io.Journal;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.cells.Outlines;
import org.jackpine.landscape.connectivity.Geography;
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
                rows.add(row.toArray());
            }
        });
    }

    public FileSet files(List<String> notes, Journal journal) {
        Optional<List<MultiPolygon>> outlines = geography.cells().map(map -> outlines(map, journal));
        FileSet files = new FileSet().text("patches.geojson", out -> writeGeoJson(out, outlines, notes));
        geography.cells().ifPresent(map -> {
            files.bytes("patches.asc", out -> writeGrid(out, map));
            geography.metric().system().ifPresent(system -> files.text("patches.prj", system.wellKnownText()));
        });
        return files.table(table());
    }

    /** For each patch, its rings as x, y pairs; none if that would take more than so many runs of cells. */
    public List<List<double[]>> rings(int mostRuns) {
        return geography
                .cells()
                .filter(map -> Outlines.runs(map) <= mostRuns)
                .map(Outlines::trace)
                .orElse(List.of())
                .stream()
                .map(outline -> IntStream.range(0, outline.getNumGeometries())
                        .boxed()
                        .flatMap(i -> ringsOf((Polygon) outline.getGeometryN(i)).stream())
                        .toList())
                .toList();
    }

    private static List<double[]> ringsOf(Polygon polygon) {
        return IntStream.range(-1, polygon.getNumInteriorRing())
                .mapToObj(i -> i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i))
                .map(ring -> Arrays.stream(ring.getCoordinates())
                        .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                        .toArray())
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

    /** Longitude and latitude, as RFC 7946 asks, when the coordinate system is known; otherwise the landscape's own units. */
    private void writeGeoJson(Writer out, Optional<List<MultiPolygon>> outlines, List<String> notes)
            throws IOException {
        Consumer<double[]> move = geography
                .metric()
                .system()
                .map(system -> system.to(CoordinateSystem.wgs84(), new Place("patches.geojson", 0)))
                .orElse(points -> {});
        Gson gson = new Gson();
        OutputTable table = table();
        List<List<Object>> rows = table.rows();
        out.write("{\"type\":\"FeatureCollection\","
                + (notes.isEmpty() ? "" : "\"description\":" + gson.toJson(String.join(" ", notes)) + ",")
                + "\"features\":[");
        for (int patch = 0; patch < patches.count(); patch++) {
            StringJoiner properties = new StringJoiner(",", "{", "}");
            for (int i = 0; i < table.columns().size(); i++) {
                Object cell = rows.get(patch).get(i);
                String value = cell instanceof Number number
                        ? Numbers.full(number.doubleValue())
                        : outlines.isPresent() ? cell.toString() : gson.toJson(cell);
                properties.add(gson.toJson(table.columns().get(i)) + ":" + (value.isEmpty() ? "null" : value));
            }
            out.write((patch == 0 ? "" : ",") + "\n{\"type\":\"Feature\",\"properties\":" + properties
                    + ",\"geometry\":");
            if (outlines.isPresent()) {
                writeOutline(out, outlines.get().get(patch), move);
            } else {
                double[] centre = {geography.x(patch), geography.y(patch)};
                out.write(
                        Double.isNaN(centre[0])
                                ? "null"
                                : "{\"type\":\"Point\",\"coordinates\":" + points(centre, move) + "}");
            }
            out.write("}");
        }
        out.write("\n]}\n");
    }

    private static void writeOutline(Writer out, MultiPolygon outline, Consumer<double[]> move) throws IOException {
        out.write("{\"type\":\"MultiPolygon\",\"coordinates\":[");
        for (int i = 0; i < outline.getNumGeometries(); i++) {
            out.write(ringsOf((Polygon) outline.getGeometryN(i)).stream()
                    .map(ring -> "[" + points(ring, move) + "]")
                    .collect(Collectors.joining(",", i == 0 ? "[" : ",[", "]")));
        }
        out.write("]}");
    }

    private static String points(double[] pairs, Consumer<double[]> move) {
        move.accept(pairs);
        StringJoiner text = new StringJoiner(",");
        for (int i = 0; i < pairs.length; i += 2) {
            text.add("[" + Numbers.full(Math.rint(pairs[i] * 1e8) / 1e8) + ","
                    + Numbers.full(Math.rint(pairs[i + 1] * 1e8) / 1e8) + "]");
        }
        return text.toString();
    }

    private void writeGrid(OutputStream out, CellMap map) throws IOException {
        Grid grid = map.grid();
        String size = Math.abs(grid.dx() - grid.dy()) <= 1e-9 * grid.dx()
                ? "cellsize " + Numbers.full(grid.dx())
                : "dx " + Numbers.full(grid.dx()) + "\ndy " + Numbers.full(grid.dy());
        out.write(("ncols " + grid.columns() + "\nnrows " + grid.rows() + "\nxllcorner " + Numbers.full(grid.west())
                        + "\nyllcorner " + Numbers.full(grid.y(grid.rows())) + "\n" + size + "\nNODATA_value 0\n")
                .getBytes(StandardCharsets.US_ASCII));
        byte[][] words = Stream.concat(Stream.of("0"), patches.ids().stream())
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
