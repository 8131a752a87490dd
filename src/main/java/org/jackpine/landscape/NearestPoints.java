package org.jackpine.landscape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A k-d tree over points in three dimensions, which serves a plane and a globe alike. Ties go to the lower index. */
final class NearestPoints {
    private static final int LEAF = 8;

    private final double[][] points;
    private final int[] order;
    private final byte[] axes;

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

    static double squaredDistance(double[] a, double[] b) {
        double x = a[0] - b[0];
        double y = a[1] - b[1];
        double z = a[2] - b[2];
        return x * x + y * y + z * z;
    }

    /** Up to so many other points within a radius of one, in order of index. */
    int[] around(int centre, int most, double radius) {
        PriorityQueue<Found> best = new PriorityQueue<>(NEARER.reversed());
        search(centre, most, radius * radius, 0, points.length, best);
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

    private void search(int centre, int most, double limit, int from, int to, PriorityQueue<Found> best) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                offer(centre, order[i], most, limit, best);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double gap = points[centre][axes[middle]] - points[order[middle]][axes[middle]];
        search(centre, most, limit, gap < 0 ? from : middle + 1, gap < 0 ? middle : to, best);
        offer(centre, order[middle], most, limit, best);
        if (gap * gap <= (best.size() == most ? best.element().squared : limit)) {
            search(centre, most, limit, gap < 0 ? middle + 1 : from, gap < 0 ? to : middle, best);
        }
    }

    private void offer(int centre, int index, int most, double limit, PriorityQueue<Found> best) {
        Found candidate = new Found(index, squaredDistance(points[centre], points[index]));
        if (index != centre
                && candidate.squared <= limit
                && (best.size() < most || NEARER.compare(candidate, best.element()) < 0)) {
            best.add(candidate);
            if (best.size() > most) {
                best.remove();
            }
        }
    }
}
