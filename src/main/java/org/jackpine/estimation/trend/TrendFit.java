package org.jackpine.estimation.trend;

import com.google.gson.Gson;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.fitting.FittedModel;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.io.Journal;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.table.CensusTable;
import org.jackpine.random.RandomStream;

/** The count-based viability analysis: a census's trend and variability, the forms of density dependence ranked, and a scenario file that projects them. */
public final class TrendFit {
    /** Starts a scenario file that a fit wrote, and may write again. */
    public static final String MARK =
            "# Written by \"jackpine fit trend\", which replaces it. Remove this line to keep your edits.\n";

    private static final int DRAWS = 4000;
    private static final int SHORT = 10;

    private final LogCounts census;
    private final FitOptions options;
    private final boolean withError;
    private final Journal journal;
    private final Map<FittedModel, GrowthForm> forms = new LinkedHashMap<>();

    public TrendFit(CensusTable records, FitOptions options, Journal journal) {
        this.census = LogCounts.read(records, journal);
        this.options = options;
        this.withError = options.reading().observationError();
        this.journal = journal;
        Diffusion diffusion = new Diffusion(census, withError);
        double[] estimates = diffusion.estimates();
        if (!(estimates[1] + estimates[2] > 1e-20)) {
            throw records.table()
                    .place()
                    .error(
                            "the counts change by exactly the same factor every year, so they say nothing of their variability");
        }
        for (GrowthForm.Shape shape : GrowthForm.Shape.values()) {
            GrowthForm form = new GrowthForm(census, shape, withError, Math.sqrt((estimates[1] + estimates[2]) / 2));
            if (shape == GrowthForm.Shape.EXPONENTIAL) {
                forms.put(plain(diffusion, estimates, form), form);
            } else if (census.steps() > form.size() + 2) {
                forms.put(crowded(form), form);
            }
        }
        if (census.logs().length < SHORT) {
            journal.warn(
                    "with only " + census.logs().length
                            + " counts the variance is poorly known, and a census this short seldom holds a bad year; the risk is a rough guide at best");
        }
    }

    private FittedModel model(
            GrowthForm form,
            boolean converged,
            List<FittedModel.Value> rates,
            List<String> names,
            List<double[]> draws,
            List<Goodness> goodness) {
        List<String> kept = names.stream()
                .filter(name -> name.equals("last_abundance")
                        || rates.stream().anyMatch(rate -> rate.parameter().equals(name)))
                .toList();
        return new FittedModel(
                form.shape().word(),
                form.size(),
                form.deviance(),
                FittedModel.criterion(form.deviance(), form.size(), census.steps(), 1),
                converged,
                List.of(),
                rates,
                List.of(),
                () -> FittedModel.drawTable(
                        kept,
                        kept.stream()
                                .map(names::indexOf)
                                .<ToDoubleFunction<double[]>>map(i -> draw -> draw[i])
                                .toList(),
                        draws,
                        options.draws() > 0 ? options.draws() : DRAWS),
                goodness,
                List.of());
    }

    private static FittedModel.Value value(
            List<String> names, int column, double[] estimates, List<double[]> draws, String note) {
        return FittedModel.Value.of(
                        names.get(column),
                        "",
                        draws.stream().mapToDouble(draw -> draw[column]).toArray(),
                        note)
                .at(estimates[column]);
    }

    private FittedModel plain(Diffusion diffusion, double[] estimates, GrowthForm form) {
        List<double[]> draws = diffusion.draws(
                Math.max(DRAWS, options.draws()), new RandomStream(RandomStream.key(options.seed(), "trend")));
        double freedom = census.steps() - 1.0;
        double se = Math.sqrt(estimates[1] / (census.years()[census.steps()] - census.years()[0]));
        double half = se * new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
        DoubleUnaryOperator variance = share ->
                estimates[1] * freedom / new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(share);
        List<FittedModel.Value> rates = withError
                ? IntStream.range(0, 3)
                        .mapToObj(i -> value(
                                Diffusion.COLUMNS,
                                i,
                                estimates,
                                draws,
                                i > 0 && estimates[i] < 1e-12 ? "on a boundary" : ""))
                        .toList()
                : List.of(
                        new FittedModel.Value(
                                "trend", "", estimates[0], se, estimates[0] - half, estimates[0] + half, ""),
                        new FittedModel.Value(
                                "process_variance",
                                "",
                                estimates[1],
                                estimates[1] * Math.sqrt(2 / freedom),
                                variance.applyAsDouble(0.975),
                                variance.applyAsDouble(0.025),
                                ""));
        if (withError && Math.min(estimates[1], estimates[2]) < 1e-12) {
            journal.warn(
                    "the counts cannot tell true change from counting error, and the best fit gives all the variance to one of them; go by the intervals and the draws, which allow for both");
        }
        return model(form, true, rates, Diffusion.COLUMNS, draws, tests(diffusion));
    }

    private List<Goodness> tests(Diffusion diffusion) {
        double[] surprises = diffusion.surprises();
        int steps = census.steps();
        Goodness memory = Goodness.of(
                "one year's surprise does not bear on the next's", steps * Math.pow(surprises[0] + 1.0 / steps, 2), 1);
        double extreme =
                Math.min(1, 2 * steps * new TDistribution(null, steps - 2.0).cumulativeProbability(-surprises[1]));
        if (memory.p() < 0.05) {
            journal.warn(
                    surprises[0] < 0
                            ? "rises and falls tend to undo one another, as under counting error or density dependence, so the process variance and the risk are too high"
                                    + (withError ? "" : "; try --observation-error")
                            : "good and bad years come in runs, or the trend has changed, so the long-term risk is higher than this model says");
        }
        if (extreme < 0.01) {
            journal.warn(
                    "one change between counts is far larger than the rest; check it, and if it was a catastrophe, model that apart");
        }
        return List.of(
                new Goodness("no change is an outlier", Double.NaN, Double.NaN, Double.NaN, extreme),
                new Goodness(memory.test(), memory.chiSquare(), 1, Double.NaN, memory.p()));
    }

    private FittedModel crowded(GrowthForm form) {
        PosteriorSampler.Posterior sample = form.sample(options);
        double[] estimates = form.estimates();
        boolean none = estimates[GrowthForm.COLUMNS.indexOf("crowding")] < 1e-4;
        List<FittedModel.Value> rates = IntStream.range(0, estimates.length)
                .filter(i -> switch (GrowthForm.COLUMNS.get(i)) {
                    case "last_abundance" -> false;
                    case "observation_variance" -> withError;
                    case "theta" -> form.shape() == GrowthForm.Shape.THETA_LOGISTIC;
                    case "equilibrium" -> !none;
                    default -> true;
                })
                .mapToObj(i -> value(
                        GrowthForm.COLUMNS,
                        i,
                        estimates,
                        sample.terms(),
                        !sample.mixed() ? FittedModel.UNCONVERGED : none ? "no crowding is seen" : ""))
                .toList();
        return model(form, sample.mixed(), rates, GrowthForm.COLUMNS, sample.terms(), List.of());
    }

    /** The model with no density dependence. */
    public FittedModel plain() {
        return forms.keySet().iterator().next();
    }

    public List<FittedModel> ranked() {
        return forms.keySet().stream()
                .sorted(Comparator.comparingDouble(FittedModel::criterion))
                .toList();
    }

    /** The plain trend leads, since counting error and short series both mimic density dependence, which lowers the risk. */
    public FileSet projection(List<String> notes) {
        double last = Math.exp(census.logs()[census.steps()]);
        StringBuilder text = new StringBuilder(MARK + "format: 1\nname: A projection of the census\nnote:\n");
        Stream.concat(
                        notes.stream(),
                        Stream.of(
                                "The future is taken to be like the years of the census. Chance in each animal's fate is left out.",
                                "The IUCN category takes a generation as one year, until risk.generation_time says otherwise.",
                                "The scenarios are readings of the counts, and no plans. Go by the first unless crowding is known to act."))
                .forEach(note ->
                        text.append("  - ").append(new Gson().toJson(note)).append('\n'));
        text.append("start: ")
                .append(Numbers.full(census.years()[census.steps()]))
                .append("""

                years: 50
                replicates: 4000
                animals: continuous
                stages: [counted]
                landscape: {capacity: 1}    # not used, since nothing sets a ceiling
                density: none
                accept: [recovery]
                draws: draws.csv            # each replicate has its own trend and variance
                initial: last_abundance
                drivers: {z: {normal: [0, 1]}}
                rates: {growth: trend}
                fecundity: exp(growth + sqrt(process_variance) * z)    # counts do not tell births from survivors
                survival: 0
                risk: {threshold: threshold}
                parameters:
                """)
                .append("  threshold: ")
                .append(Numbers.brief(last / 10, 2))
                .append("    # a tenth of the last count; set the number below which the population is lost\n");
        text.append("scenarios:\n  exponential: {title: No density dependence}\n");
        FileSet files = new FileSet();
        FittedModel best = ranked().get(0);
        GrowthForm form = Objects.requireNonNull(forms.get(best));
        if (form.shape() != GrowthForm.Shape.EXPONENTIAL && best.converged()) {
            files.text("draws_with_density.csv", best.draws().get()::write);
            text.append("  ")
                    .append(best.name())
                    .append(":\n    title: With ")
                    .append(best.name())
                    .append(
                            " density dependence\n    draws: draws_with_density.csv\n    rates: {growth: 'typical_growth - crowding * ")
                    .append(form.shape()
                            .formula
                            .replaceAll("\\bn\\b", "(abundance / " + Numbers.full(form.typicalSize()) + ")"))
                    .append("'}\n");
        }
        return files.text("scenario.yaml", text.toString());
    }
}
