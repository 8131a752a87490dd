package org.jackpine.gis.vector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.crs.Ellipsoid;
import org.jackpine.gis.crs.MapMetric;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * The exact distance from every cell's centre to the nearest of many line segments, in time proportional to the cells.
 *
 * <p>The grid is halved again and again, and each block keeps only the segments that could be the nearest to a cell of
 * it. Distance to a segment is convex, so within r of the block's centre it is at least d + u·step, where u points away
 * from the segment. Distance to the nearest one is at most d + u·step + r² / 2d. A segment that loses by more than those
 * bounds differ is dropped, which leaves only a stretch about as long as the block is wide.
 */
public final class DistanceField {
    private static final int LEAF = 8;

    /** Up to this radius, the cells of a block lie on a plane between its corners, to a tenth of a metre. */
    private static final double FLAT_METRES = 1000;

    /** Past this radius, a block bulges too much on the globe for its corners to bound it. */
    private static final double BULGING_METRES = 1e6;

    /** On the globe, an edge is cut into chords of at most this many degrees. */
    private static final double CHORD_DEGREES = 0.02;

    private final Grid grid;
    private final MapMetric metric;
    private final boolean onGlobe;
    private final BitSet inside;
    private final float[] metres;

    /** Six numbers each: a start, and the way from there to the end. */
    private double[] segments = new double[6];

    private int count;
    private final double[] away = new double[3];

    private DistanceField(Grid grid, MapMetric metric, boolean onGlobe, BitSet inside) {
        this.grid = grid;
        this.metric = metric;
        this.onGlobe = onGlobe;
        this.inside = inside;
        this.metres = new float[grid.cells()];
    }

    /**
     * The metres from each cell to the shapes.
     *
     * @param onGlobe whether the shapes are in degrees and distances on the ellipsoid; if not, they are in the grid's units
     * @param inside the cells within polygons, which are at 0
     */
    public static float[] of(List<Geometry> shapes, boolean onGlobe, BitSet inside, Grid grid, MapMetric metric) {
        DistanceField field = new DistanceField(grid, metric, onGlobe, inside);
        shapes.stream()
                .flatMap(Shapes::parts)
                .flatMap(part -> Shapes.paths(part).stream())
                .forEach(field::add);
        field.solve(
                0,
                0,
                grid.columns(),
                grid.rows(),
                IntStream.range(0, field.count).toArray());
        return field.metres;
    }

    private void add(Coordinate[] path) {
        for (int i = path.length == 1 ? 0 : 1; i < path.length; i++) {
            LineSegment edge = new LineSegment(path[Math.max(0, i - 1)], path[i]);
            int chords = onGlobe ? (int) Math.min(20_000, edge.getLength() / CHORD_DEGREES) + 1 : 1;
            double[] start = position(edge.p0);
            for (int chord = 1; chord <= chords; chord++) {
                double[] end = position(chord == chords ? edge.p1 : edge.pointAlong((double) chord / chords));
                segments = 6 * count == segments.length ? Arrays.copyOf(segments, 2 * segments.length) : segments;
                for (int axis = 0; axis < 3; axis++) {
                    segments[6 * count + axis] = start[axis];
                    segments[6 * count + 3 + axis] = end[axis] - start[axis];
                }
                count++;
                start = end;
            }
        }
    }

    private double[] position(Coordinate point) {
        return onGlobe ? Ellipsoid.position(point.x, point.y) : metric.position(point.x, point.y);
    }

    private double[] centre(double column, double row) {
        return onGlobe
                ? metric.onEllipsoid(grid.x(column + 0.5), grid.y(row + 0.5))
                : metric.position(grid.x(column + 0.5), grid.y(row + 0.5));
    }

    private void solve(int left, int top, int wide, int high, int[] candidates) {
        double[] middle = centre(left + (wide - 1) / 2.0, top + (high - 1) / 2.0);
        double[][] corners = {
            centre(left, top),
            centre(left + wide - 1, top),
            centre(left, top + high - 1),
            centre(left + wide - 1, top + high - 1)
        };
        double radius = 0;
        for (double[] corner : corners) {
            radius = Math.max(radius, Math.sqrt(MapMetric.squaredDistance(corner, middle)) * (onGlobe ? 1.1 : 1));
        }
        boolean bounded = !onGlobe || (radius < BULGING_METRES && !(metric.inDegrees() && wide * grid.dx() > 30));
        int[] near = bounded ? contenders(middle, radius, candidates) : candidates;
        if (wide <= LEAF && high <= LEAF) {
            fill(left, top, wide, high, !onGlobe || radius < FLAT_METRES ? corners : new double[0][], near);
        } else if (wide >= high) {
            solve(left, top, wide / 2, high, near);
            solve(left + wide / 2, top, wide - wide / 2, high, near);
        } else {
            solve(left, top, wide, high / 2, near);
            solve(left, top + high / 2, wide, high - high / 2, near);
        }
    }

    private int[] contenders(double[] middle, double radius, int[] candidates) {
        double least = Double.POSITIVE_INFINITY;
        int best = candidates[0];
        for (int segment : candidates) {
            double squared = squared(middle[0], middle[1], middle[2], segment);
            best = squared < least ? segment : best;
            least = Math.min(least, squared);
        }
        double nearest = Math.sqrt(squared(middle[0], middle[1], middle[2], best));
        double[] slope = {away[0] / nearest, away[1] / nearest, away[2] / nearest};
        int[] kept = new int[candidates.length];
        int size = 0;
        for (int segment : candidates) {
            double distance = Math.sqrt(squared(middle[0], middle[1], middle[2], segment));
            double x = away[0] / distance - slope[0];
            double y = away[1] / distance - slope[1];
            double z = away[2] / distance - slope[2];
            double lead = distance - nearest;
            if (!(lead > 2 * radius
                    || lead > radius * Math.sqrt(x * x + y * y + z * z) + radius * radius / (2 * nearest))) {
                kept[size++] = segment;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** With no corners, each cell's own position is worked out. */
    private void fill(int left, int top, int wide, int high, double[][] corners, int[] near) {
        double[] at = new double[3];
        for (int row = 0; row < high; row++) {
            for (int column = 0; column < wide; column++) {
                int cell = (top + row) * grid.columns() + left + column;
                if (inside.get(cell)) {
                    continue;
                }
                double across = column / Math.max(1.0, wide - 1);
                double down = row / Math.max(1.0, high - 1);
                at = corners.length == 0 ? centre(left + column, top + row) : at;
                for (int axis = 0; corners.length > 0 && axis < 3; axis++) {
                    at[axis] = (1 - down) * (corners[0][axis] + across * (corners[1][axis] - corners[0][axis]))
                            + down * (corners[2][axis] + across * (corners[3][axis] - corners[2][axis]));
                }
                double least = Double.POSITIVE_INFINITY;
                for (int segment : near) {
                    least = Math.min(least, squared(at[0], at[1], at[2], segment));
                }
                metres[cell] = (float) (onGlobe ? Ellipsoid.arc(Math.sqrt(least)) : Math.sqrt(least));
            }
        }
    }

    /** Also leaves the way from the segment's nearest point to this one. */
    private double squared(double x, double y, double z, int segment) {
        double[] s = segments;
        int at = 6 * segment;
        double fromX = x - s[at];
        double fromY = y - s[at + 1];
        double fromZ = z - s[at + 2];
        double along = fromX * s[at + 3] + fromY * s[at + 4] + fromZ * s[at + 5];
        double length = s[at + 3] * s[at + 3] + s[at + 4] * s[at + 4] + s[at + 5] * s[at + 5];
        double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
        away[0] = fromX - share * s[at + 3];
        away[1] = fromY - share * s[at + 4];
        away[2] = fromZ - share * s[at + 5];
        return away[0] * away[0] + away[1] * away[1] + away[2] * away[2];
    }
}
