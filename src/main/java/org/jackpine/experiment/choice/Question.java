package org.jackpine.experiment.choice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.analysis.Estimate;

/**
 * What is asked: the best plan within a budget, or the cheapest that meets a target.
 *
 * @param target NaN if there is none
 */
public record Question(Goal goal, double budget, double target) {
    private static final int STEPS = 10;
    private static final int MOST_LEVELS = 24;

    public boolean hasTarget() {
        return !Double.isNaN(target);
    }

    public boolean isMetBy(double value) {
        return goal.sign() * (value - target) >= 0;
    }

    boolean isSurelyMetBy(Estimate estimate) {
        return isMetBy(estimate.low()) && isMetBy(estimate.high());
    }

    /** The budgets that get a row: every sum of the costs if those are few, and otherwise ten even steps. */
    static double[] levels(double top, double[] costs) {
        NavigableSet<Double> sums = new TreeSet<>(List.of(0.0));
        for (int i = 0; i < costs.length && sums.size() <= MOST_LEVELS; i++) {
            double cost = costs[i];
            sums.addAll(sums.stream()
                    .map(sum -> rounded(sum + cost))
                    .filter(sum -> sum <= top)
                    .toList());
        }
        DoubleStream lower = sums.size() <= MOST_LEVELS
                ? sums.stream().mapToDouble(Double::doubleValue)
                : IntStream.range(0, STEPS).mapToDouble(step -> rounded(top * step / STEPS));
        return DoubleStream.concat(lower, DoubleStream.of(top)).distinct().toArray();
    }

    private static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(12)).doubleValue();
    }
}
