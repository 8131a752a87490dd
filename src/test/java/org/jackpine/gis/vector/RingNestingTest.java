package org.jackpine.gis.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jackpine.io.Place;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

class RingNestingTest {
    private static final Place FILE = new Place("m.shp", 0);

    private static LinearRing square(double x, double y, double side, boolean reversed) {
        LinearRing ring =
                ((Polygon) Shapes.FACTORY.toGeometry(new Envelope(x, x + side, y, y + side))).getExteriorRing();
        return reversed ? ring.reverse() : ring;
    }

    /** Each island has a lake, which may have an island, and so on. The area is the sum of the squares with alternating signs. */
    @Property(tries = 100, seed = "1")
    void theAreaIsTheSameInAnyOrderAndDirection(@ForAll long seed) {
        Random random = new Random(seed);
        List<LinearRing> rings = new ArrayList<>();
        double area = 0;
        for (int island = 0; island < 5; island++) {
            for (int depth = random.nextInt(5); depth >= 0; depth--) {
                rings.add(square(20 * island + depth, depth, 12 - 2 * depth, random.nextBoolean()));
                area += Math.pow(12 - 2 * depth, 2) * (depth % 2 == 0 ? 1 : -1);
            }
        }
        Collections.shuffle(rings, random);
        Geometry shape = new RingNesting(rings, FILE).shape();
        assertThat(shape.getArea()).isEqualTo(area);
        assertThat(shape.isValid()).isTrue();
    }

    @Test
    void onlyAHoleThatRunsAsItsShellIsInDoubt() {
        assertThat(new RingNesting(List.of(square(0, 0, 9, false), square(1, 1, 2, false)), FILE).holeRunsAsItsShell())
                .isTrue();
        assertThat(new RingNesting(List.of(square(0, 0, 9, true), square(1, 1, 2, false)), FILE).holeRunsAsItsShell())
                .isFalse();
    }

    @Test
    void shellsThatOverlapOrRepeatStayShells() {
        assertThat(new RingNesting(
                                List.of(square(0, 0, 4, false), square(0, 0, 4, false), square(3, 3, 2, false)), FILE)
                        .shape()
                        .getNumGeometries())
                .isEqualTo(3);
    }

    @Test
    void aFirstRingIsNoShellOfOneBeyondIt() {
        assertThat(RingNesting.shellFirst(List.of(square(0, 0, 2, false), square(5, 5, 3, false)), FILE)
                        .getArea())
                .isEqualTo(13);
    }

    @Test
    void aFeatureOfManyShellsIsReadAndOneOfEndlessNestingIsRefused() {
        List<LinearRing> islands = IntStream.range(0, 40_000)
                .mapToObj(i -> square(
                        i / 2 % 200 * 10 + i % 2, Math.floorDiv(i, 400) * 10 + i % 2, 4 - 2 * (i % 2), i % 2 == 1))
                .toList();
        assertThat(new RingNesting(islands, FILE).shape().getArea()).isEqualTo(20_000 * (16 - 4));
        List<LinearRing> onion = IntStream.range(0, 1100)
                .mapToObj(i -> square(i, i, 3000 - 2 * i, i % 2 == 1))
                .toList();
        assertThatThrownBy(() -> new RingNesting(onion, FILE))
                .hasMessageContaining("m.shp")
                .hasMessageContaining("limit");
    }
}
