package org.jackpine.estimation.design;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.Names;

/**
 * A quantity on the natural scale, for one group.
 *
 * @param predictor its value on the link scale, from the coefficients
 * @param isLinear whether that is linear in them, as a profile needs
 */
public record Rate(
        String parameter,
        Group group,
        ToDoubleFunction<double[]> predictor,
        DoubleUnaryOperator natural,
        boolean isLinear) {
    /**
     * The cases that a rate is for.
     *
     * @param label names every covariate's value
     * @param key names only what tells the groups apart
     */
    public record Group(String label, String key) {}

    /** Its column in a file of draws. */
    public String column() {
        return Names.identifier(parameter + " " + group.key);
    }

    public double value(double[] beta) {
        return natural.applyAsDouble(predictor.applyAsDouble(beta));
    }

    public double[] slope(double[] beta) {
        return IntStream.range(0, beta.length)
                .mapToDouble(i -> {
                    double[] unit = Vectors.unit(beta.length, i);
                    if (isLinear) {
                        return predictor.applyAsDouble(unit);
                    }
                    double change = predictor.applyAsDouble(Vectors.plus(beta, 1e-7, unit))
                            - predictor.applyAsDouble(Vectors.plus(beta, -1e-7, unit));
                    return Double.isFinite(change) ? change / 2e-7 : 0;
                })
                .toArray();
    }

    public Rate as(String name, DoubleUnaryOperator form) {
        return new Rate(name, group, predictor, form, isLinear);
    }
}
