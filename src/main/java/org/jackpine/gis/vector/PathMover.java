package org.jackpine.gis.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Moves a path between coordinate systems. A long edge gets points along it, since a straight line bends on the way. */
final class PathMover {
    private static final int MOST_HALVINGS = 10;

    private final Consumer<double[]> move;
    private final boolean toDegrees;
    private final double shortEdge;
    private final double tolerance;

    /**
     * @param toDegrees whether the result is in longitudes, which are then kept from jumping at the date line
     * @param shortEdge an edge shorter than this, in the old units, stays straight
     * @param tolerance how far from the true path a straight edge may be, in the new units
     */
    PathMover(Consumer<double[]> move, boolean toDegrees, double shortEdge, double tolerance) {
        this.move = move;
        this.toDegrees = toDegrees;
        this.shortEdge = shortEdge;
        this.tolerance = tolerance;
    }

    /** A point that the new system cannot hold is left out. */
    Coordinate[] apply(Coordinate[] path, boolean isRing) {
        List<Coordinate> moved = new ArrayList<>();
        Coordinate last = new Coordinate();
        for (Coordinate corner : path) {
            Coordinate now = moved(corner, moved);
            if (now.isValid()) {
                if (!moved.isEmpty()) {
                    bend(last, corner, now, moved, 0);
                }
                moved.add(near(now, moved));
                last = corner;
            }
        }
        if (isRing && toDegrees && !moved.isEmpty() && Math.abs(moved.get(0).x - moved.get(moved.size() - 1).x) > 180) {
            // The ring goes round a pole, and so encloses everything from there to the pole.
            double pole = Math.copySign(
                    90, moved.stream().mapToDouble(point -> point.y).sum());
            moved.addAll(List.of(
                    new Coordinate(moved.get(moved.size() - 1).x, pole), new Coordinate(moved.get(0).x, pole)));
        }
        return moved.toArray(Coordinate[]::new);
    }

    private void bend(Coordinate from, Coordinate to, Coordinate movedTo, List<Coordinate> moved, int halvings) {
        if (from.distance(to) > shortEdge && halvings < MOST_HALVINGS) {
            Coordinate middle = LineSegment.midPoint(from, to);
            Coordinate movedMiddle = moved(middle, moved);
            Coordinate chord = LineSegment.midPoint(moved.get(moved.size() - 1), near(movedTo, moved));
            // An edge that bends both ways can be straight at its middle, so a very long one is halved regardless.
            if (movedMiddle.distance(chord) > tolerance
                    || (movedMiddle.isValid() && from.distance(to) > 200 * shortEdge)) {
                bend(from, middle, movedMiddle, moved, halvings + 1);
                moved.add(near(movedMiddle, moved));
                bend(middle, to, movedTo, moved, halvings + 1);
            }
        }
    }

    private Coordinate moved(Coordinate corner, List<Coordinate> before) {
        double[] point = {corner.x, corner.y};
        move.accept(point);
        return near(new Coordinate(point[0], point[1]), before);
    }

    private Coordinate near(Coordinate point, List<Coordinate> before) {
        return toDegrees && !before.isEmpty()
                ? new Coordinate(point.x - 360 * Math.rint((point.x - before.get(before.size() - 1).x) / 360), point.y)
                : point;
    }
}
