package org.jackpine.estimation.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.inference.ChainDiagnostics;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;

/**
 * One model's results. What is undefined, or cannot be estimated, is NaN.
 *
 * @param k the number of parameters that the data identify
 * @param criterion AICc, QAICc where overdispersion is allowed for, or DIC for counts
 * @param goodness tests of this model alone
 * @param abundance for counts, the total over the sites in each year
 */
public record FittedModel(
        String name,
        int k,
        double minus2LogLikelihood,
        double aicc,
        double criterion,
        boolean converged,
        List<Coefficient> coefficients,
        List<Value> rates,
        List<Value> abundance,
        Supplier<OutputTable> draws,
        List<Goodness> goodness,
        List<String> warnings) {
    public static final String UNCONVERGED = "did not converge";

    /** A model that is ranked with no allowance for overdispersion. */
    public FittedModel(
            String name,
            int k,
            double minus2LogLikelihood,
            double criterion,
            boolean converged,
            List<Coefficient> coefficients,
            List<Value> rates,
            List<Value> abundance,
            Supplier<OutputTable> draws,
            List<Goodness> goodness,
            List<String> warnings) {
        this(
                name,
                k,
                minus2LogLikelihood,
                criterion,
                criterion,
                converged,
                coefficients,
                rates,
                abundance,
                draws,
                goodness,
                warnings);
    }

    /** AICc, or QAICc if the deviance was divided by ĉ, which then counts as a parameter. NaN with too few records. */
    public static double criterion(double scaledDeviance, int k, double records, double cHat) {
        int all = k + (cHat == 1 ? 0 : 1);
        return records > all + 1 ? scaledDeviance + 2.0 * all * records / (records - all - 1) : Double.NaN;
    }
    /** A term on the link scale. The note says what is wrong with it, if anything. */
    public record Coefficient(
            String parameter,
            String term,
            double estimate,
            double se,
            double low,
            double high,
            double rhat,
            double effectiveDraws,
            String note) {
        static Coefficient empty(String parameter, String term, String note) {
            return new Coefficient(
                    parameter, term, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, note);
        }

        public static Coefficient of(
                String parameter, String term, double[] draws, ChainDiagnostics mixing, String note) {
            Value value = Value.of(parameter, term, draws, note);
            return new Coefficient(
                    parameter,
                    term,
                    value.estimate,
                    value.se,
                    value.low,
                    value.high,
                    mixing.rhat(),
                    mixing.effective(),
                    note);
        }

        /** Its column in a file of draws. */
        public String column() {
            return Names.identifier("beta " + parameter + " " + term.replaceAll("\\b(I|factor)\\(", ""));
        }
    }

    /**
     * A rate on the natural scale.
     *
     * @param column its name among the draws; empty if it has none
     */
    public record Value(
            String parameter,
            String group,
            double estimate,
            double se,
            double low,
            double high,
            String note,
            String column) {
        public Value(String parameter, String group, double estimate, double se, double low, double high, String note) {
            this(parameter, group, estimate, se, low, high, note, "");
        }

        public Value drawnAs(String name) {
            return new Value(parameter, group, estimate, se, low, high, note, name);
        }

        /** With another estimate than the mean of its draws. */
        public Value at(double other) {
            return new Value(parameter, group, other, se, low, high, note, column);
        }
        /** A posterior's mean, SD and central 95%. */
        public static Value of(String parameter, String group, double[] draws, String note) {
            double[] sorted = Arrays.stream(draws).sorted().toArray();
            int tail = (int) Math.round(0.025 * (sorted.length - 1));
            return new Value(
                    parameter,
                    group,
                    StatUtils.mean(sorted),
                    Math.sqrt(StatUtils.variance(sorted)),
                    sorted[tail],
                    sorted[sorted.length - 1 - tail],
                    note);
        }
    }

    /** A table of draws, thinned evenly to at most so many rows. Columns whose names would clash get a number. */
    public static OutputTable drawTable(
            List<String> names, List<ToDoubleFunction<double[]>> columns, List<double[]> draws, int most) {
        Map<String, Integer> seen = new HashMap<>();
        int count = Math.min(most, draws.size());
        return new OutputTable(
                "draws",
                names.stream()
                        .map(name -> seen.merge(Names.key(name), 1, Integer::sum) == 1
                                ? name
                                : name + "_v" + seen.get(Names.key(name)))
                        .toList(),
                rows -> IntStream.range(0, count)
                        .mapToObj(i -> draws.get((int) ((long) i * draws.size() / count)))
                        .forEach(draw -> rows.add(columns.stream()
                                .map(column -> column.applyAsDouble(draw))
                                .toArray())));
    }
}
