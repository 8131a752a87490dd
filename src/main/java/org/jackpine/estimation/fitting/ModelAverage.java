package org.jackpine.estimation.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jackpine.estimation.design.Rate;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;

/** Rates averaged over models by their weights, with draws that come from each model as often as its weight says. */
public final class ModelAverage {
    public static final String NAME = "average";

    /** A model with less weight than this is left out. */
    private static final double NEGLIGIBLE = 0.005;

    private ModelAverage() {}

    /** The groups are those of a model with every term, so that each model has one rate that covers each group. */
    public static FittedModel of(
            List<FittedModel> all, ToDoubleFunction<FittedModel> weight, List<Rate> groups, int wanted) {
        List<FittedModel> models = all.stream()
                .filter(model -> weight.applyAsDouble(model) >= NEGLIGIBLE)
                .toList();
        double[] weights =
                MathArrays.normalizeArray(models.stream().mapToDouble(weight).toArray(), 1);
        List<OutputTable> tables =
                models.stream().map(model -> model.draws().get()).toList();
        List<List<List<Object>>> rows = tables.stream().map(OutputTable::rows).toList();
        int count = wanted > 0 ? wanted : PosteriorOf.DEFAULT_DRAWS;
        boolean converged = models.stream().allMatch(FittedModel::converged);
        List<FittedModel.Value> values = new ArrayList<>();
        List<double[]> drawn = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (Rate group : groups) {
            List<FittedModel.Value> own = models.stream()
                    .flatMap(model -> covering(model, group).stream())
                    .toList();
            if (own.size() < models.size()) {
                left.add(group.parameter()
                        + (group.group().label().isEmpty()
                                ? ""
                                : " (" + group.group().label() + ")"));
                continue;
            }
            double[] draws = new double[count];
            double below = 0;
            for (int m = 0; m < weights.length; m++) {
                int first = (int) Math.round(below * count);
                below += weights[m];
                int share = (int) Math.round(below * count) - first;
                int column = tables.get(m).columns().indexOf(own.get(m).column());
                for (int i = 0; i < share; i++) {
                    draws[first + i] = (Double) rows.get(m)
                            .get((int) ((long) i * rows.get(m).size() / share))
                            .get(column);
                }
            }
            drawn.add(draws);
            values.add(FittedModel.Value.of(
                            group.parameter(), group.group().label(), draws, converged ? "" : FittedModel.UNCONVERGED)
                    .at(IntStream.range(0, weights.length)
                            .mapToDouble(m -> weights[m] * own.get(m).estimate())
                            .sum())
                    .drawnAs(group.column()));
        }
        return new FittedModel(
                NAME,
                0,
                Double.NaN,
                Double.NaN,
                converged,
                List.of(),
                values,
                List.of(),
                () -> FittedModel.drawTable(
                        values.stream().map(FittedModel.Value::column).toList(),
                        drawn.stream()
                                .<ToDoubleFunction<double[]>>map(draws -> row -> draws[(int) row[0]])
                                .toList(),
                        IntStream.range(0, count)
                                .mapToObj(row -> new double[] {row})
                                .toList(),
                        count),
                List.of(),
                left.isEmpty()
                        ? List.of()
                        : List.of("some model has no estimate of " + Names.list(left)
                                + ", so there is no average of it"));
    }

    private static Optional<FittedModel.Value> covering(FittedModel model, Rate group) {
        List<String> conditions = List.of((group.group().label() + ", ").split(", ", -1));
        return model.rates().stream()
                .filter(rate -> rate.parameter().equals(group.parameter())
                        && !rate.column().isEmpty()
                        && conditions.containsAll(List.of(rate.group().split(", ", -1))))
                .findFirst();
    }
}
