package org.jackpine.gis.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Puts rings of x, y pairs together as polygons. */
public final class Rings {
    private Rings() {}

    /** Each polygon as its shell and then its holes. A hole follows its shell in the list, and lies within it. */
    public static List<List<double[]>> polygons(List<double[]> rings) {
        List<List<double[]>> polygons = new ArrayList<>();
        Geometry open = Shapes.FACTORY.createPolygon();
        for (double[] ring : rings) {
            Polygon filled = Shapes.FACTORY.createPolygon(IntStream.range(0, ring.length / 2)
                    .mapToObj(i -> new Coordinate(ring[2 * i], ring[2 * i + 1]))
                    .toArray(Coordinate[]::new));
            Coordinate inside = filled.getInteriorPoint().getCoordinate();
            if (inside != null
                    && filled.getArea() < open.getArea()
                    && SimplePointInAreaLocator.isContained(inside, open)
                    && polygons.get(polygons.size() - 1).stream().skip(1).noneMatch(hole -> encloses(hole, ring))) {
                polygons.get(polygons.size() - 1).add(ring);
            } else {
                polygons.add(new ArrayList<>(List.of(ring)));
                open = filled;
            }
        }
        return polygons;
    }

    /** An island within a hole has the middle of its first side there. */
    private static boolean encloses(double[] hole, double[] ring) {
        return PointLocation.isInRing(
                new Coordinate((ring[0] + ring[2]) / 2, (ring[1] + ring[3]) / 2),
                IntStream.range(0, hole.length / 2)
                        .mapToObj(i -> new Coordinate(hole[2 * i], hole[2 * i + 1]))
                        .toArray(Coordinate[]::new));
    }
}
