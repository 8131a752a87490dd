package org.jackpine.landscape.connectivity;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.MapMetric;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Distances between the nearest points of patches' outlines. */
final class EdgeDistances {
    private final MapMetric metric;
    /** In degrees, x is narrowed by the cosine of the middle latitude, so that the nearest points on the plane are nearly those on the globe. */
    private final double narrowing;

    private final List<Geometry> outlines;
    private final List<IndexedFacetDistance> indexes;

    EdgeDistances(List<? extends Geometry> shapes, MapMetric metric) {
        Envelope all = new Envelope();
        shapes.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
        this.metric = metric;
        this.narrowing = metric.inDegrees() ? Math.cos(Math.toRadians((all.getMinY() + all.getMaxY()) / 2)) : 1;
        this.outlines = shapes.stream()
                .map(AffineTransformation.scaleInstance(narrowing, 1)::transform)
                .toList();
        this.indexes = outlines.stream().map(IndexedFacetDistance::new).toList();
    }

    synchronized double metres(int a, int b) {
        boolean largerFirst = outlines.get(a).getNumPoints() >= outlines.get(b).getNumPoints();
        Coordinate[] ends = indexes.get(largerFirst ? a : b).nearestPoints(outlines.get(largerFirst ? b : a));
        return metric.metres(
                metric.position(ends[0].x / narrowing, ends[0].y), metric.position(ends[1].x / narrowing, ends[1].y));
    }

    int[] nearest(int patch, IntStream others, int most, double limitMetres) {
        Envelope box = outlines.get(patch).getEnvelopeInternal();
        Map<Integer, Double> distances = new TreeMap<>();
        others.filter(other -> metric.onGlobe()
                        || box.distance(outlines.get(other).getEnvelopeInternal()) * metric.metresPerUnit()
                                <= limitMetres)
                .forEach(other -> distances.put(other, metres(patch, other)));
        return distances.entrySet().stream()
                .filter(entry -> entry.getValue() <= limitMetres)
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .mapToInt(Map.Entry::getKey)
                .sorted()
                .toArray();
    }
}
