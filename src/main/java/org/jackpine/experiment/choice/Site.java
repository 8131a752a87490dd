package org.jackpine.experiment.choice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.analysis.PatchLayout;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Where an option or a patch lies, for a map: its rings as x, y pairs, or else one point. */
public record Site(String name, List<double[]> rings) {
    private static final int DETAIL = 60;

    static Site of(String name, Geometry shape) {
        Geometry simple = TopologyPreservingSimplifier.simplify(
                shape, shape.getEnvelopeInternal().getDiameter() / DETAIL);
        return new Site(
                name,
                IntStream.range(0, simple.getNumGeometries())
                        .mapToObj(simple::getGeometryN)
                        .map(part -> part instanceof Polygon polygon ? polygon.getExteriorRing() : part.getCentroid())
                        .map(part -> Arrays.stream(part.getCoordinates())
                                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                                .toArray())
                        .toList());
    }

    static Site of(String name, PatchLayout layout, int patch) {
        return new Site(
                name,
                !layout.outlines().isEmpty() && !layout.outlines().get(patch).isEmpty()
                        ? layout.outlines().get(patch)
                        : Double.isNaN(layout.x()[patch])
                                ? List.of()
                                : List.of(new double[] {layout.x()[patch], layout.y()[patch]}));
    }
}
