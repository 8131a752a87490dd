package org.jackpine.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.Summary;
import org.jackpine.io.Numbers;
import org.jackpine.simulation.Simulator;
import org.jackpine.simulation.model.Model;

/**
 * Finds where a result crosses a target: a scan of the range, then bisection. The interval holds the values at which
 * the result's own interval includes the target.
 */
public final class Solver {
    /** Bisection stops at this share of the range. */
    private static final double PRECISION = 1.0 / 8192;

    /**
     * One scenario's answer.
     *
     * @param note what a reader must know; empty for a single, well-bounded crossing
     * @param curve the result at every value that was tried
     * @param outlooks what else is known of each of those projections
     */
    public record Solution(
            String scenario,
            List<Estimate> crossings,
            String note,
            NavigableMap<Double, Estimate> curve,
            NavigableMap<Double, Outlook> outlooks) {
        /** Of the projection that is nearest to a value. */
        public Outlook near(double value) {
            return Collections.min(
                            outlooks.entrySet(), Comparator.comparingDouble(tried -> Math.abs(tried.getKey() - value)))
                    .getValue();
        }
    }

    private final Range range;
    private final String column;
    private final double target;
    private final DoubleFunction<Projection> projector;
    private final NavigableMap<Double, Outlook> outlooks = new TreeMap<>();
    private final NavigableMap<Double, Estimate> curve = new TreeMap<>();

    private Solver(Range range, String column, double target, DoubleFunction<Projection> projector) {
        this.range = range;
        this.column = column;
        this.target = target;
        this.projector = projector;
    }

    public static Solution solve(
            Study study, Model model, Range range, String column, double target, int steps, Simulator simulator) {
        return new Solver(
                        range,
                        column,
                        target,
                        value -> Sweep.project(study, model, Map.of(range.parameter(), value), simulator))
                .solve(model.scenario().name(), steps);
    }

    private Solution solve(String scenario, int steps) {
        double[] scan = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> range.at((double) i / steps))
                .filter(value -> !Double.isNaN(at(value).value()))
                .toArray();
        if (scan.length < 2) {
            return new Solution(
                    scenario, List.of(), "not crossed: " + column + " is undefined over the range", curve, outlooks);
        }
        // A result that only touches the target, as a risk does at 0, crosses it where it leaves it.
        boolean touchIsAbove = Arrays.stream(scan).anyMatch(value -> at(value).value() < target);
        DoublePredicate above = value ->
                at(value).value() > target || (touchIsAbove && at(value).value() == target);
        List<Estimate> crossings = new ArrayList<>();
        int i = 1;
        while (i < scan.length) {
            int last = i;
            if (above.test(scan[i - 1]) != above.test(scan[i])) {
                // Wobbles across the target that stay within the noise are one crossing.
                while (last + 1 < scan.length && !isClear(scan[last]) && hasNoise(scan[last])) {
                    last++;
                }
                int first = i - 1;
                while (first > 0 && !isClear(scan[first]) && hasNoise(scan[first])) {
                    first--;
                }
                double value = boundary(scan[i - 1], scan[i], above);
                crossings.add(new Estimate(value, bound(scan[first], value), bound(scan[last], value)));
            }
            i = last + 1;
        }
        return new Solution(scenario, crossings, note(crossings, scan), curve, outlooks);
    }

    private String note(List<Estimate> crossings, double[] scan) {
        if (crossings.isEmpty()) {
            double[] values =
                    Arrays.stream(scan).map(value -> at(value).value()).toArray();
            return "the target is not crossed: " + Measure.inWords(column) + " stays between "
                    + Measure.inWords(column, StatUtils.min(values))
                    + " and " + Measure.inWords(column, StatUtils.max(values)) + " as " + range.parameter()
                    + " goes from "
                    + Numbers.brief(range.low()) + " to " + Numbers.brief(range.high()) + ", at the " + scan.length
                    + " values tried; a narrow dip or peak between them would be missed, so look closer with more steps (--steps) or a smaller range";
        }
        if (crossings.size() > 1) {
            return "the target is crossed more than once (" + crossings.size() + " times); " + Measure.inWords(column)
                    + " is "
                    + (at(scan[0]).value() > target ? "below" : "above")
                    + " it between the first crossing and the second";
        }
        if (!hasNoise(crossings.get(0).value())) {
            return column + " has no measure of its simulation noise here, so the value has no interval";
        }
        if (isClear(crossings.get(0).value())
                && at(crossings.get(0).value()).low()
                        < at(crossings.get(0).value()).high()) {
            return column
                    + " jumps across the target here, as it does when a year or a capacity is rounded; round the answer to the safe side";
        }
        return Double.isNaN(crossings.get(0).low() + crossings.get(0).high())
                ? "the simulation noise reaches past the end of the range; widen it, or add replicates or runs"
                : "";
    }

    /** Where the result jumps, one side of the crossing can be clear of the target and the other not. */
    private double bound(double outer, double crossing) {
        double inner = Objects.requireNonNullElse(
                outer < crossing ? curve.lowerKey(crossing) : curve.higherKey(crossing), crossing);
        return !isClear(outer)
                ? Double.NaN
                : isClear(inner)
                        ? crossing
                        : boundary(
                                outer,
                                inner,
                                value -> isClear(value)
                                        && at(value).value() > target
                                                == at(outer).value() > target);
    }

    private boolean isClear(double value) {
        return at(value).low() > target || at(value).high() < target;
    }

    private boolean hasNoise(double value) {
        return !Double.isNaN(at(value).low());
    }

    private double boundary(double from, double to, DoublePredicate side) {
        double near = from;
        double far = to;
        while (Math.abs(far - near) > PRECISION * (range.high() - range.low())) {
            double middle = (near + far) / 2;
            if (side.test(middle) == side.test(from)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return (near + far) / 2;
    }

    private Estimate at(double value) {
        return curve.computeIfAbsent(value, key -> {
            Projection projection = projector.apply(value);
            outlooks.put(value, Outlook.of(projection));
            return Measure.ofColumn(column)
                    .map(known -> known.withNoise(projection))
                    .orElseGet(() -> new Estimate(Summary.of(projection).get(column), Double.NaN, Double.NaN));
        });
    }
}
