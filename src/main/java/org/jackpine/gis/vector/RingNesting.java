package org.jackpine.gis.vector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jackpine.io.Place;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts a feature's rings into shells and holes by how they lie within one another. The direction in which a ring runs should
 * show which it is, but many programs pay no heed to that.
 */
final class RingNesting {
    /** Each ring is set beside all those around it, so the work grows with the square of this. */
    private static final int DEEPEST = 1000;

    private final Place file;

    /** From the largest, so that a ring comes after any that encloses it. */
    private final List<LinearRing> rings;

    private final boolean[] anticlockwise;
    private final STRtree boxes = new STRtree();
    private final Map<Integer, IndexedPointInAreaLocator> locators = new HashMap<>();
    private final Map<Integer, List<LinearRing>> polygons = new LinkedHashMap<>();
    private boolean holeRunsAsItsShell;

    RingNesting(List<LinearRing> given, Place file) {
        this.file = file;
        record Sized(LinearRing ring, double area) {}
        this.rings = given.stream()
                .filter(ring -> !ring.isEmpty())
                .map(ring -> new Sized(ring, Area.ofRing(ring.getCoordinateSequence())))
                .sorted(Comparator.comparingDouble(sized -> -sized.area()))
                .map(Sized::ring)
                .toList();
        this.anticlockwise = new boolean[rings.size()];
        for (int i = 0; i < rings.size(); i++) {
            anticlockwise[i] = Orientation.isCCWArea(rings.get(i).getCoordinates());
            boxes.insert(rings.get(i).getEnvelopeInternal(), i);
        }
        for (int i = 0; i < rings.size(); i++) {
            int around = smallestAround(i);
            List<LinearRing> shell = polygons.get(around);
            if (shell == null) {
                polygons.put(i, new ArrayList<>(List.of(rings.get(i))));
            } else {
                shell.add(rings.get(i));
                holeRunsAsItsShell |= anticlockwise[i] == anticlockwise[around];
            }
        }
    }

    /** For the formats in which the first ring is the shell. Where some other lies beyond it, they are several polygons. */
    static Geometry shellFirst(List<LinearRing> rings, Place file) {
        return rings.stream()
                        .skip(1)
                        .allMatch(ring -> ring.isEmpty()
                                || rings.get(0).getEnvelopeInternal().covers(ring.getEnvelopeInternal()))
                ? Shapes.polygon(rings)
                : new RingNesting(rings, file).shape();
    }

    Geometry shape() {
        return Shapes.together(polygons.values().stream().map(Shapes::polygon).toList());
    }

    /** Whether some ring was made a hole although its direction is that of a second shell. */
    boolean holeRunsAsItsShell() {
        return holeRunsAsItsShell;
    }

    /** −1 if there is none. */
    private int smallestAround(int ring) {
        Envelope box = rings.get(ring).getEnvelopeInternal();
        PriorityQueue<Integer> candidates = new PriorityQueue<>(Comparator.reverseOrder());
        boxes.query(new Envelope(rings.get(ring).getCoordinate()), item -> {
            if ((Integer) item < ring
                    && rings.get((Integer) item).getEnvelopeInternal().covers(box)) {
                candidates.add((Integer) item);
            }
        });
        if (candidates.size() > DEEPEST) {
            throw file.error("has a feature with more than the limit of " + DEEPEST + " rings around one another");
        }
        while (!candidates.isEmpty() && !encloses(candidates.element(), ring)) {
            candidates.remove();
        }
        return candidates.isEmpty() ? -1 : candidates.element();
    }

    /**
     * A ring that runs the other way is enclosed if it starts inside, since a true hole may be drawn a little astray. One that
     * runs the same way may be a shell that overlaps, and must lie wholly within.
     */
    private boolean encloses(int outer, int inner) {
        IndexedPointInAreaLocator locator =
                locators.computeIfAbsent(outer, key -> new IndexedPointInAreaLocator(rings.get(outer)));
        boolean opposed = anticlockwise[outer] != anticlockwise[inner];
        boolean inside = false;
        Coordinate[] corners = rings.get(inner).getCoordinates();
        for (int i = 0; i < corners.length && !(inside && opposed); i++) {
            int where = locator.locate(corners[i]);
            if (where == Location.EXTERIOR) {
                return false;
            }
            inside |= where == Location.INTERIOR;
        }
        if (inside) {
            return true;
        }
        // Every corner is on the other's edge, as where a ring fills a bay or is given twice.
        Point middle = Shapes.FACTORY.createPolygon(rings.get(inner)).getInteriorPoint();
        return !middle.isEmpty()
                && locator.locate(middle.getCoordinate()) == Location.INTERIOR
                && (opposed || !rings.get(outer).equalsNorm(rings.get(inner)));
    }
}
