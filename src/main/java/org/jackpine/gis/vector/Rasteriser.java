package org.jackpine.gis.vector;

import java.util.Arrays;
import org.jackpine.gis.Grid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Finds the cells of shapes: those whose centre is in or on a polygon, that a line crosses, or that hold a point. */
public final class Rasteriser {
    /** Takes the cells of a row from one up to, but not including, another. */
    @FunctionalInterface
    public interface Cells {
        void accept(int from, int to);
    }

    private final Grid grid;
    private final Envelope extent;

    public Rasteriser(Grid grid) {
        this.grid = grid;
        this.extent = new Envelope(grid.west(), grid.x(grid.columns()), grid.y(grid.rows()), grid.north());
    }

    /** A cell may be given more than once. */
    public void cover(Geometry shape, Cells cells) {
        Shapes.parts(shape)
                .filter(part -> extent.intersects(part.getEnvelopeInternal()))
                .forEach(part -> {
                    if (part instanceof Polygon) {
                        fill(part, cells);
                        return;
                    }
                    Coordinate[] path = part.getCoordinates();
                    for (int i = path.length == 1 ? 0 : 1; i < path.length; i++) {
                        cross(path[Math.max(0, i - 1)], path[i], cells);
                    }
                });
    }

    private double column(double x) {
        return (x - grid.west()) / grid.dx();
    }

    private double row(double y) {
        return (grid.north() - y) / grid.dy();
    }

    /** Row by row, each row's span reaching where the next one's starts, so that no two cells meet only at a corner. */
    private void cross(Coordinate a, Coordinate b, Cells cells) {
        Coordinate upper = a.y >= b.y ? a : b;
        Coordinate lower = a.y >= b.y ? b : a;
        double top = row(upper.y);
        double bottom = row(lower.y);
        double first = column(upper.x);
        double last = column(lower.x);
        for (int row = (int) Math.max(0, Math.floor(top)); row < grid.rows() && row <= bottom; row++) {
            double enters = row <= top ? first : first + (last - first) * (row - top) / (bottom - top);
            double leaves = row + 1 >= bottom ? last : first + (last - first) * (row + 1 - top) / (bottom - top);
            span(row, Math.floor(Math.min(enters, leaves)), Math.floor(Math.max(enters, leaves)), cells);
        }
    }

    /** Each edge notes where it crosses the rows' centre lines, and every second gap between crossings is inside. */
    private void fill(Geometry polygon, Cells cells) {
        int firstRow =
                (int) Math.max(0, Math.ceil(row(polygon.getEnvelopeInternal().getMaxY()) - 0.5));
        int rows = (int) Math.min(
                        grid.rows() - 1,
                        Math.floor(row(polygon.getEnvelopeInternal().getMinY()) - 0.5))
                - firstRow
                + 1;
        double[][] crossings = new double[Math.max(0, rows)][0];
        int[] counts = new int[crossings.length];
        for (Coordinate[] ring : Shapes.paths(polygon)) {
            for (int i = 1; i < ring.length; i++) {
                Coordinate upper = ring[i].y >= ring[i - 1].y ? ring[i] : ring[i - 1];
                Coordinate lower = ring[i].y >= ring[i - 1].y ? ring[i - 1] : ring[i];
                double top = row(upper.y) - 0.5;
                double bottom = row(lower.y) - 0.5;
                double first = column(upper.x) - 0.5;
                double last = column(lower.x) - 0.5;
                for (int row = (int) Math.max(firstRow, Math.ceil(top)); row < firstRow + rows && row < bottom; row++) {
                    int at = row - firstRow;
                    if (counts[at] == crossings[at].length) {
                        crossings[at] = Arrays.copyOf(crossings[at], 2 * counts[at] + 2);
                    }
                    crossings[at][counts[at]++] = first + (last - first) * (row - top) / (bottom - top);
                }
                if (bottom == Math.rint(bottom) && bottom >= 0 && bottom < grid.rows()) {
                    double start = top == bottom ? first : last;
                    span((int) bottom, Math.ceil(Math.min(start, last)), Math.floor(Math.max(start, last)), cells);
                }
            }
        }
        for (int at = 0; at < rows; at++) {
            Arrays.sort(crossings[at], 0, counts[at]);
            for (int i = 0; i + 1 < counts[at]; i += 2) {
                span(firstRow + at, Math.ceil(crossings[at][i]), Math.floor(crossings[at][i + 1]), cells);
            }
        }
    }

    private void span(int row, double first, double last, Cells cells) {
        int from = (int) Math.max(0, first);
        int to = (int) Math.min(grid.columns(), last + 1);
        if (from < to) {
            cells.accept(row * grid.columns() + from, row * grid.columns() + to);
        }
    }
}
