package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.vector.DistanceField;
import org.jackpine.gis.vector.Rasteriser;
import org.jackpine.gis.vector.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Random shapes on a grid, against JTS's exact geometry. */
class ShapesOnGridTest {
    private static final Grid GRID = new Grid(41, 29, 0, 2900, 100, 100);

    /** Half of the paths run through the corners of cells, where gaps are likeliest. */
    private static Coordinate[] path(Random random, int points) {
        double step = random.nextBoolean() ? 100 : 0.37;
        return Stream.generate(() -> new Coordinate(
                        step * random.nextInt((int) (4100 / step)), 100 + step * random.nextInt((int) (2700 / step))))
                .limit(points)
                .toArray(Coordinate[]::new);
    }

    private static Geometry centre(int cell) {
        return Shapes.FACTORY.createPoint(new Coordinate(GRID.x(cell % 41 + 0.5), GRID.y(cell / 41 + 0.5)));
    }

    private static BitSet cells(Geometry shape) {
        BitSet cells = new BitSet();
        new Rasteriser(GRID).cover(shape, cells::set);
        return cells;
    }

    @Property(tries = 200, seed = "1")
    void aLinesCellsAreJoinedAlongTheirSidesAndAllTouchIt(@ForAll long seed) {
        Geometry line = Shapes.FACTORY.createLineString(path(new Random(seed), 4));
        BitSet left = cells(line);
        assertThat(left.stream()).isNotEmpty().allMatch(cell -> centre(cell).distance(line) < 70.72);
        Deque<Integer> reached = new ArrayDeque<>(List.of(left.nextSetBit(0)));
        while (!reached.isEmpty()) {
            int cell = reached.pop();
            if (cell >= 0 && left.get(cell)) {
                left.clear(cell);
                reached.addAll(
                        List.of(cell - 41, cell + 41, cell % 41 == 0 ? -1 : cell - 1, cell % 41 == 40 ? -1 : cell + 1));
            }
        }
        assertThat(left.isEmpty()).isTrue();
    }

    @Property(tries = 100, seed = "2")
    void aPolygonHasTheCellsWhoseCentresItHolds(@ForAll long seed) {
        Geometry hull = Shapes.FACTORY
                .createMultiPointFromCoords(path(new Random(seed), 7))
                .convexHull();
        BitSet cells = cells(hull);
        assertThat(IntStream.range(0, GRID.cells())
                        .filter(cell -> hull.getBoundary().distance(centre(cell)) > 1e-6))
                .allMatch(cell -> cells.get(cell) == hull.contains(centre(cell)));
    }

    @Property(tries = 60, seed = "3")
    void distancesAreToTheShapesThemselves(@ForAll long seed) {
        Random random = new Random(seed);
        List<Geometry> shapes = List.of(
                Shapes.FACTORY.createLineString(path(random, 5)),
                Shapes.FACTORY.createMultiPointFromCoords(path(random, 30)),
                Shapes.FACTORY.createPoint(new Coordinate(-150, random.nextInt(3000))));
        float[] metres = DistanceField.of(shapes, false, new BitSet(), GRID, MapMetric.METRES);
        Geometry all = Shapes.FACTORY.buildGeometry(shapes);
        assertThat(IntStream.range(0, GRID.cells()))
                .allMatch(cell -> Math.abs(metres[cell] - all.distance(centre(cell))) < 1e-3);
    }
}
