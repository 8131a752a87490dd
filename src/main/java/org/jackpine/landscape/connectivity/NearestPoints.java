package org.jackpine.landscape.connectivity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.MapMetric;

/** A k-d tree over points in three dimensions, which serves a plane and a globe alike. Ties go to the lower index. */
final class NearestPoints {
    private static final int LEAF = 8;

    private final double[][] points;
    private final int[] order;
    private final byte[] axes;

    private record Query(int centre, IntPredicate eligible, int most, double limit, PriorityQueue<Found> best) {}

    private record Found(int index, double squared) {}

    private static final Comparator<Found> NEARER =
            (a, b) -> a.squared != b.squared ? Double.compare(a.squared, b.squared) : a.index - b.index;

    NearestPoints(double[][] points) {
        this.points = points;
        this.order = new int[points.length];
        this.axes = new byte[points.length];
        Integer[] sorting = IntStream.range(0, points.length).boxed().toArray(Integer[]::new);
        split(sorting, 0, points.length);
        Arrays.setAll(order, i -> sorting[i]);
    }

    /** Up to so many other eligible points within a radius of one, in order of index. */
    int[] around(int centre, IntPredicate eligible, int most, double radius) {
        PriorityQueue<Found> best = new PriorityQueue<>(NEARER.reversed());
        search(new Query(centre, eligible, most, radius * radius, best), 0, points.length);
        int[] found = new int[best.size()];
        int count = 0;
        for (Found point : best) {
            found[count++] = point.index;
        }
        Arrays.sort(found);
        return found;
    }

    private void split(Integer[] sorting, int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int widest = 0;
        double widestSpan = -1;
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (int i = from; i < to; i++) {
                range.accept(points[sorting[i]][axis]);
            }
            if (range.getMax() - range.getMin() > widestSpan) {
                widestSpan = range.getMax() - range.getMin();
                widest = axis;
            }
        }
        int axis = widest;
        Arrays.sort(sorting, from, to, (a, b) -> Double.compare(points[a][axis], points[b][axis]));
        int middle = (from + to) >>> 1;
        axes[middle] = (byte) axis;
        split(sorting, from, middle);
        split(sorting, middle + 1, to);
    }

    private void search(Query query, int from, int to) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                offer(query, order[i]);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double gap = points[query.centre][axes[middle]] - points[order[middle]][axes[middle]];
        search(query, gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
        offer(query, order[middle]);
        if (gap * gap <= (query.best.size() == query.most ? query.best.element().squared : query.limit)) {
            search(query, gap < 0 ? middle + 1 : from, gap < 0 ? to : middle);
        }
    }

    private void offer(Query query, int index) {
        PriorityQueue<Found> best = query.best;
        Found candidate = new Found(index, MapMetric.squaredDistance(points[query.centre], points[index]));
        if (index != query.centre
                && candidate.squared <= query.limit
                && query.eligible.test(index)
                && (best.size() < query.most || NEARER.compare(candidate, best.element()) < 0)) {
            best.add(candidate);
            if (best.size() > query.most) {
                best.remove();
            }
        }
    }
}
