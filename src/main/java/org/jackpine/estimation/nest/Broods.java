package org.jackpine.estimation.nest;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.KnownVariables;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.design.Rate;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.Column;

/** The young fledged from successful nests, as a zero-truncated Poisson. A total over several broods says as much of the mean as they would. */
public final class Broods implements FieldData {
    private static final double FAR_FROM_POISSON = 1.5;

    private final FieldTable records;
    private final int[] young;
    private final int[] broodsPerRow;

    /** How many records each row stands for. */
    private final int[] counts;

    private final int[] order;
    private int[] rows = new int[0];

    public Broods(FieldTable records, List<String> models) {
        this.records = records;
        Column column = records.table().column("fledglings");
        this.young = column.integers(0, 1_000_000);
        this.broodsPerRow = BroodTotals.broodsPerRow(records, young, models);
        int[] stated = records.counts(false);
        this.counts = IntStream.range(0, young.length)
                .map(row -> broodsPerRow[row] == 0 ? 0 : stated[row])
                .toArray();
        this.order =
                Arrays.stream(records.order()).filter(row -> counts[row] > 0).toArray();
        for (int row = 0; row < young.length; row++) {
            if (young[row] == 0 && counts[row] > 0) {
                throw column.error(
                        row,
                        "is 0, and a brood has at least 1; leave failed nests out, since fit nest accounts for them");
            }
        }
    }

    @Override
    public int[] counts() {
        return IntStream.range(0, counts.length)
                .map(row -> (int) Math.min(Integer.MAX_VALUE, (long) counts[row] * broodsPerRow[row]))
                .toArray();
    }

    @Override
    public ModelOnData problem(ModelText model) {
        Predictor brood = new Predictor("brood", Link.LOG, model, records, new KnownVariables(records));
        rows = new int[young.length];
        Arrays.stream(order).forEach(row -> rows[row] = brood.row(ParameterUse.of(row, 0)));
        double[] broods = new double[brood.rows().size()];
        double[] fledged = new double[broods.length];
        for (int row : order) {
            broods[rows[row]] += (double) counts[row] * broodsPerRow[row];
            fledged[rows[row]] += (double) counts[row] * young[row];
        }
        // For a total this leaves out a factor that is the same for every model.
        double constant = Arrays.stream(order)
                .mapToDouble(row ->
                        counts[row] * (Gamma.logGamma(young[row] + 1.0) - young[row] * Math.log(broodsPerRow[row])))
                .sum();
        return new ModelOnData(
                List.of(brood),
                (eta, slopes, weights) -> {
                    double sum = -constant;
                    for (int row = 0; row < broods.length; row++) {
                        double mean = Math.exp(eta[0][row]);
                        double weight = weights.getAsDouble();
                        sum += weight
                                * (fledged[row] * eta[0][row] - broods[row] * (mean + Math.log(-Math.expm1(-mean))));
                        slopes[0][row] += weight * (fledged[row] - broods[row] * expected(eta[0][row]));
                    }
                    return sum;
                },
                Arrays.stream(counts).asDoubleStream().sum());
    }

    private static double expected(double eta) {
        return eta < -30 ? 1 : Math.exp(eta) / -Math.expm1(-Math.exp(eta));
    }

    @Override
    public List<Rate> rates(DesignMatrix design, RateGroups groups) {
        return groups.rates().stream()
                .map(rate -> rate.as("brood", Broods::expected))
                .toList();
    }

    @Override
    public List<Goodness> goodness(ModelText general, Function<ModelOnData, double[]> peak) {
        ModelOnData problem = problem(general);
        return List.of(pearson(problem, peak.apply(problem)));
    }

    private Goodness pearson(ModelOnData problem, double[] beta) {
        double[] eta = problem.predict(beta)[0];
        double squares = IntStream.range(0, young.length)
                .filter(row -> counts[row] > 0)
                .mapToDouble(row -> {
                    double mean = expected(eta[rows[row]]);
                    return counts[row]
                            * Math.pow(young[row] - broodsPerRow[row] * mean, 2)
                            / Math.max(1e-12, broodsPerRow[row] * mean * (1 + Math.exp(eta[rows[row]]) - mean));
                })
                .sum();
        return Goodness.of(
                "the spread of broods, against a zero-truncated Poisson's",
                squares,
                problem.sampleSize() - problem.size());
    }

    @Override
    public List<String> doubts(ModelOnData problem, double[] beta) {
        Goodness fit = pearson(problem, beta);
        double freedom = fit.freedom();
        double ratio = fit.cHat();
        if (freedom < 5
                || problem.cHat() > 1
                || Math.abs(Math.log(ratio)) < Math.max(Math.log(FAR_FROM_POISSON), 2.5 * Math.sqrt(2 / freedom))) {
            return List.of();
        }
        return List.of("the broods are far " + (ratio < 1 ? "less" : "more") + " spread than the model expects ("
                + (ratio < 1 ? "under" : "over") + "dispersed: their variance is " + Numbers.brief(ratio, 2)
                + " of a zero-truncated Poisson's). The expected brood holds, but its interval is too "
                + (ratio < 1 ? "wide" : "narrow"));
    }
}
