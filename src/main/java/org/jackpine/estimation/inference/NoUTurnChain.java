package org.jackpine.estimation.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jackpine.random.RandomStream;

/**
 * One chain of the No-U-Turn Sampler (Hoffman and Gelman 2014), with multinomial choice along each path (Betancourt
 * 2017). It moves in coordinates that its caller has made roughly standard normal.
 */
final class NoUTurnChain {
    private static final int DEEPEST = 8;
    private static final double DIVERGED = 1000;
    private static final double WANTED_ACCEPTANCE = 0.8;

    private record State(double[] point, double[] momentum, double[] gradient, double value) {
        double weight() {
            return value - Vectors.dot(momentum, momentum) / 2;
        }
    }

    /** A stretch of path, from its near end to its far one. */
    private record Path(State near, State far, State chosen, double[] momentum, double logWeight, boolean ended) {}

    private final LogDensity density;
    private final RandomStream random;
    private State state;
    private double step = 0.5;
    private double accepted;
    private int leaps;
    private long effort;
    private int divergences;

    NoUTurnChain(LogDensity density, double[] start, RandomStream random) {
        this.density = density;
        this.random = random;
        double[] gradient = new double[start.length];
        this.state = new State(start, new double[start.length], gradient, density.at(start, gradient));
    }

    /** How many gradients it has used. */
    long effort() {
        return effort;
    }

    /** Paths since tuning that met a region too sharp for the step. */
    int divergences() {
        return divergences;
    }

    /** Draws while setting the step by dual averaging. */
    List<double[]> tune(int count) {
        List<double[]> points = new ArrayList<>();
        double error = 0;
        double settled = 0;
        for (int i = 1; i <= count; i++) {
            points.add(next());
            error += (WANTED_ACCEPTANCE - accepted / leaps - error) / (i + 10);
            double log = -Math.sqrt(i) / 0.1 * error;
            settled += (log - settled) * Math.pow(i, -0.75);
            step = Math.exp(i == count ? settled : log);
        }
        divergences = 0;
        return points;
    }

    double[] next() {
        double[] momentum = new double[state.point.length];
        Arrays.setAll(momentum, i -> random.normal());
        State start = new State(state.point, momentum, state.gradient, state.value);
        Path path = new Path(start, start, start, momentum, 0, false);
        accepted = 0;
        leaps = 0;
        // A varied step keeps paths from falling into step with a nearly normal posterior's orbits.
        double stride = step * (0.85 + 0.3 * random.uniform());
        for (int depth = 0; depth < DEEPEST && !path.ended; depth++) {
            if (random.uniform() < 0.5) {
                path = new Path(
                        /* near= */ path.far, /* far= */ path.near, path.chosen, path.momentum, path.logWeight, false);
                stride = -stride;
            }
            Path more = build(path.far, stride, depth, start.weight());
            if (more.ended) {
                break;
            }
            path = join(path, more, more.logWeight - path.logWeight);
        }
        effort += leaps;
        state = path.chosen;
        return state.point;
    }

    private Path build(State from, double stride, int depth, double startWeight) {
        if (depth == 0) {
            double[] momentum = Vectors.plus(from.momentum, stride / 2, from.gradient);
            double[] point = Vectors.plus(from.point, stride, momentum);
            double[] gradient = new double[point.length];
            State next = new State(point, momentum, gradient, density.at(point, gradient));
            Vectors.addTo(momentum, stride / 2, gradient);
            double gain = next.weight() - startWeight;
            boolean diverged = !(gain > -DIVERGED) || Double.isInfinite(gain);
            leaps++;
            accepted += diverged ? 0 : Math.min(1, Math.exp(gain));
            divergences += diverged ? 1 : 0;
            return new Path(next, next, next, momentum, gain, diverged);
        }
        Path first = build(from, stride, depth - 1, startWeight);
        Path second = first.ended ? first : build(first.far, stride, depth - 1, startWeight);
        return second.ended ? second : join(first, second, Link.logLogistic(second.logWeight - first.logWeight));
    }

    private Path join(Path first, Path second, double logChanceOfSecond) {
        double[] momentum = Vectors.plus(first.momentum, 1, second.momentum);
        boolean turned = turns(first.near, second.far, momentum)
                || turns(first.near, second.near, Vectors.plus(first.momentum, 1, second.near.momentum))
                || turns(first.far, second.far, Vectors.plus(second.momentum, 1, first.far.momentum));
        return new Path(
                first.near,
                second.far,
                Math.log(random.uniform()) < logChanceOfSecond ? second.chosen : first.chosen,
                momentum,
                first.logWeight - Link.logLogistic(first.logWeight - second.logWeight),
                turned);
    }

    private static boolean turns(State a, State b, double[] momentum) {
        return Vectors.dot(a.momentum, momentum) <= 0 || Vectors.dot(b.momentum, momentum) <= 0;
    }
}
