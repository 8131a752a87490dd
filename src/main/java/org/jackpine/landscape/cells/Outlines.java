package org.jackpine.landscape.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.Grid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * Traces the edges of habitat cells into valid polygons. Cells that share a side form a piece, with one shell and any
 * holes; a patch is the multipolygon of its pieces.
 */
public final class Outlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** Steps along cell edges: south, east, north, west. Habitat is always on the left. */
    private static final int[] STEP_X = {0, 1, 0, -1};

    private static final int[] STEP_Y = {1, 0, -1, 0};
    /** From a corner, the cell ahead and to the left for each direction. */
    private static final int[] LEFT_X = {0, 0, -1, -1};

    private static final int[] LEFT_Y = {0, -1, -1, 0};

    private final CellMap map;
    private final Grid grid;
    /** The first cell of each run: a row's unbroken stretch of one patch. */
    private final int[] runs;

    private final UnionFind pieces;
    private final BitSet traced = new BitSet();

    private Outlines(CellMap map) {
        this.map = map;
        this.grid = map.grid();
        this.runs = runStarts(map).toArray();
        this.pieces = new UnionFind(runs.length);
        int run = -1;
        int above = 0;
        for (int cell = map.habitat().nextSetBit(0);
                cell >= 0;
                cell = map.habitat().nextSetBit(cell + 1)) {
            run += run + 1 < runs.length && runs[run + 1] == cell ? 1 : 0;
            int over = cell - grid.columns();
            if (over >= 0 && map.patchOf(over) == map.patchOf(cell)) {
                while (runs[above + 1] <= over) {
                    above++;
                }
                pieces.join(run, above);
            }
        }
    }

    public static long runs(CellMap map) {
        return runStarts(map).count();
    }

    private static IntStream runStarts(CellMap map) {
        return map.habitat().stream()
                .filter(cell -> cell % map.grid().columns() == 0 || map.patchOf(cell - 1) != map.patchOf(cell));
    }

    public static List<MultiPolygon> trace(CellMap map) {
        return new Outlines(map).trace();
    }

    /** Each patch's bounding box. */
    public static List<MultiPolygon> boxes(CellMap map) {
        Grid grid = map.grid();
        List<Envelope> boxes =
                Stream.generate(Envelope::new).limit(map.patches()).toList();
        map.habitat().stream().forEach(cell -> {
            int column = cell % grid.columns();
            int row = cell / grid.columns();
            boxes.get(map.patchOf(cell)).expandToInclude(grid.x(column), grid.y(row));
            boxes.get(map.patchOf(cell)).expandToInclude(grid.x(column + 1), grid.y(row + 1));
        });
        return boxes.stream()
                .map(box -> FACTORY.createMultiPolygon(
                        new Polygon[] {(Polygon) FACTORY.toGeometry(box).reverse()}))
                .toList();
    }

    private List<MultiPolygon> trace() {
        Map<Integer, List<LinearRing>> rings = new LinkedHashMap<>();
        for (int run = 0; run < runs.length; run++) {
            if (!traced.get(runs[run])) {
                rings.computeIfAbsent(pieces.root(run), piece -> new ArrayList<>())
                        .add(ring(run));
            }
        }
        List<List<Polygon>> byPatch = Stream.<List<Polygon>>generate(ArrayList::new)
                .limit(map.patches())
                .toList();
        // A piece's first run lies on its shell.
        rings.forEach((piece, its) -> byPatch.get(map.patchOf(runs[piece]))
                .add(FACTORY.createPolygon(
                        its.get(0), its.subList(1, its.size()).toArray(LinearRing[]::new))));
        return byPatch.stream()
                .map(polygons -> FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new)))
                .toList();
    }

    /** Follows the ring that runs down the western side of a run's first cell. */
    private LinearRing ring(int run) {
        int piece = pieces.root(run);
        int startX = runs[run] % grid.columns();
        int startY = runs[run] / grid.columns();
        List<Coordinate> corners = new ArrayList<>();
        int x = startX;
        int y = startY;
        int direction = 0;
        do {
            if (direction == 0) {
                traced.set(y * grid.columns() + x);
            }
            x += STEP_X[direction];
            y += STEP_Y[direction];
            int right = (direction + 3) % 4;
            // Turning right whenever the piece is there keeps a ring from touching itself at a corner.
            int next = isIn(piece, x + LEFT_X[right], y + LEFT_Y[right])
                    ? right
                    : isIn(piece, x + LEFT_X[direction], y + LEFT_Y[direction]) ? direction : (direction + 1) % 4;
            if (next != direction) {
                corners.add(new Coordinate(grid.x(x), grid.y(y)));
            }
            direction = next;
        } while (x != startX || y != startY || direction != 0);
        corners.add(corners.get(0).copy());
        return FACTORY.createLinearRing(corners.toArray(Coordinate[]::new));
    }

    private boolean isIn(int piece, int column, int row) {
        if (column < 0
                || row < 0
                || column >= grid.columns()
                || row >= grid.rows()
                || !map.habitat().get(row * grid.columns() + column)) {
            return false;
        }
        int found = Arrays.binarySearch(runs, row * grid.columns() + column);
        return pieces.root(found >= 0 ? found : -found - 2) == piece;
    }
}
