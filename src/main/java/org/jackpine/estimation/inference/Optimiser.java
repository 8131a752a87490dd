package org.jackpine.estimation.inference;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Climbs a surface by BFGS and finishes with Newton steps (Nocedal and Wright 2006). Steps are kept short, so that an
 * estimate on a boundary is approached and not overshot into a flat region. Commons Math has no quasi-Newton method.
 */
public final class Optimiser {
    private static final int MOST_STEPS = 2000;
    private static final int MOST_NEWTON_STEPS = 40;
    private static final double LONGEST_STEP = 2;
    private static final double NO_GAIN = 1e-9;

    private final LogDensity surface;
    private double[] point;
    private double[] gradient;
    private double value;

    public Optimiser(LogDensity surface, double[] start) {
        this.surface = surface;
        this.point = start.clone();
        this.gradient = new double[start.length];
        this.value = surface.at(point, gradient);
    }

    public double[] point() {
        return point;
    }

    public double value() {
        return value;
    }

    public Optimiser climb() {
        int size = point.length;
        double[][] inverse = IntStream.range(0, size)
                .mapToObj(i -> Vectors.scaled(Vectors.unit(size, i), 1 / (1 + Vectors.norm(gradient))))
                .toArray(double[][]::new);
        int idle = 0;
        for (int step = 0; step < MOST_STEPS && idle < 3; step++) {
            double[] from = point;
            double[] slope = gradient;
            double before = value;
            if (!advance(Vectors.project(inverse, gradient))) {
                break;
            }
            idle = value - before < NO_GAIN ? idle + 1 : 0;
            double[] moved = Vectors.plus(point, -1, from);
            double[] change = Vectors.plus(slope, -1, gradient);
            double overlap = Vectors.dot(moved, change);
            if (overlap > 1e-10 * Vectors.norm(moved) * Vectors.norm(change)) {
                double[] mapped = Vectors.project(inverse, change);
                double stretch = (1 + Vectors.dot(change, mapped) / overlap) / overlap;
                for (int i = 0; i < size; i++) {
                    Vectors.addTo(inverse[i], stretch * moved[i] - mapped[i] / overlap, moved);
                    Vectors.addTo(inverse[i], -moved[i] / overlap, mapped);
                }
            } else {
                Arrays.setAll(inverse, i -> Vectors.scaled(inverse[i], 2));
            }
        }
        return this;
    }

    /** Takes Newton steps until they promise nothing more, and says whether they got there. */
    public boolean polish() {
        double promise = 0;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double[][] axes = Curvature.of(surface, point)
                    .scaledAxes(bend -> true, bend -> 1 / Math.sqrt(Math.max(Math.abs(bend), 1e-7)));
            double[] weights = Vectors.project(axes, gradient);
            promise = Vectors.dot(weights, weights);
            if (!advance(Vectors.combine(new double[point.length], axes, weights)) || promise < NO_GAIN) {
                break;
            }
        }
        return promise < 1e-4 && Double.isFinite(value);
    }

    /** Backtracks along a direction until the value rises enough. */
    private boolean advance(double[] direction) {
        double slope = Vectors.dot(direction, gradient);
        double length = Math.min(1, LONGEST_STEP / Vectors.norm(direction));
        for (int tries = 0; tries < 30 && slope > 0; tries++, length /= 3) {
            double[] next = Vectors.plus(point, length, direction);
            double[] nextGradient = new double[next.length];
            double reached = surface.at(next, nextGradient);
            if (reached >= value + 1e-4 * length * slope && Double.isFinite(reached + Vectors.norm(nextGradient))) {
                point = next;
                gradient = nextGradient;
                value = reached;
                return true;
            }
        }
        return false;
    }
}
