package org.jackpine.analysis.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.model.Model;

/**
 * How the λ of the mean matrix responds to a parameter, through every entry that uses it.
 *
 * @param sensitivity the change in λ for each unit of the parameter; NaN where λ jumps, as it does at a switch
 * @param elasticity the proportional change in λ for a proportional one in the parameter
 */
public record ParameterEffect(String name, double value, double sensitivity, double elasticity) {
    private static final double STEP = 1e-5;

    /** For each parameter that moves λ. Drawn ones must already be fixed at their means. */
    static List<ParameterEffect> of(Model model) {
        Scenario scenario = model.scenario();
        Set<String> reaching = new HashSet<>(scenario.parameters().behind(scenario.vitalFormulas()));
        reaching.addAll(scenario.parameters().inNumbers());
        double lambda = lambda(model);
        return scenario.parameters().values().entrySet().stream()
                .filter(parameter -> reaching.contains(parameter.getKey()))
                .map(parameter -> {
                    double value = parameter.getValue();
                    double step = STEP * (value == 0 ? 1 : Math.abs(value));
                    DoubleUnaryOperator slope =
                            change -> (lambda(model, parameter.getKey(), value + change) - lambda) / change;
                    double up = slope.applyAsDouble(step);
                    double down = slope.applyAsDouble(-step);
                    double found = Double.isNaN(up) ? down : Double.isNaN(down) ? up : (up + down) / 2;
                    DoubleUnaryOperator steepest = change -> DoubleStream.of(change, -change)
                            .map(slope)
                            .map(Math::abs)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0);
                    double steep =
                            Math.max(Double.isNaN(up) ? 0 : Math.abs(up), Double.isNaN(down) ? 0 : Math.abs(down));
                    boolean jumps = steep * step > 1e-7 && steepest.applyAsDouble(step / 2) > 1.5 * steep;
                    return new ParameterEffect(
                            parameter.getKey(),
                            value,
                            jumps ? Double.NaN : found,
                            jumps ? Double.NaN : found * value / lambda);
                })
                .filter(effect -> effect.sensitivity != 0)
                .toList();
    }

    /** NaN where the value is out of the parameter's range. */
    private static double lambda(Model model, String parameter, double value) {
        try {
            return lambda(new Model(model.scenario().setting(Map.of(parameter, value)), model.landscapes())
                    .withRoutes(IntStream.range(0, model.scenario().seasons().size())
                            .mapToObj(model::routes)
                            .toList()));
        } catch (InputException outOfRange) {
            return Double.NaN;
        }
    }

    private static double lambda(Model model) {
        return new MeanMatrix(model).central().lambda();
    }
}
