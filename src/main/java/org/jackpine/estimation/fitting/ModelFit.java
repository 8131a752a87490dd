package org.jackpine.estimation.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.Rate;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Parallel;
import org.jackpine.io.Place;
import org.jackpine.io.output.OutputTable;
import org.jackpine.random.RandomStream;

/** Fits one model, by maximum likelihood and then if asked by sampling, and says which of its numbers are not sound. */
public final class ModelFit {
    private static final double Z = 1.959963984540054;

    private static final int MOST_DRAWS = 40_000;
    private static final int MOST_RATE_COLUMNS = 200;

    /** A flat direction whose predictor has run past this is on a boundary. Over long intervals it stops short. */
    private static final double EXTREME = 9;

    private static final String BOUNDARY = "on a boundary";
    private static final String UNIDENTIFIED = "not identifiable";
    private static final String UNCONVERGED = FittedModel.UNCONVERGED;

    private final String name;
    private final FitOptions options;
    private final ModelOnData problem;
    private final MaximumLikelihood maximum;
    private final List<Rate> rates;
    private final List<String> warnings = new ArrayList<>();
    private final Optional<PosteriorSampler.Posterior> posterior;
    private final boolean profiles;
    private final boolean converged;
    private final Journal journal;

    /** Cleared by the first estimate at which the normal approximation fails. */
    private volatile boolean normal = true;

    private List<double[]> drawn = List.of();

    public ModelFit(
            FieldData survey,
            String name,
            ModelOnData posed,
            FitOptions options,
            boolean profiles,
            Place data,
            Journal journal) {
        this.name = name;
        this.journal = journal;
        this.options = options;
        this.profiles = profiles;

        this.problem = posed;
        if (problem.sampleSize() == 0) {
            throw data.error("has no record that says anything of the rates");
        }
        this.maximum = new MaximumLikelihood(problem, survey.starts(), options.threads());
        if (!Double.isFinite(maximum.logLikelihood())) {
            throw data.error(
                    "some records are impossible under the fixed parameters of the model " + Names.quote(name));
        }
        this.rates = problem.designs().stream()
                .flatMap(design ->
                        survey.rates(design, new RateGroups(posed, design, survey.counts(), options.at())).stream())
                .toList();
        warnings.addAll(survey.doubts(problem, maximum.beta()));
        this.posterior = options.bayes() && problem.size() > 0
                ? Optional.of(PosteriorOf.bayesian(problem, maximum, options, warnings))
                : Optional.empty();
        this.converged = posterior.map(PosteriorSampler.Posterior::mixed).orElse(maximum.converged());
        if (!maximum.converged()) {
            warnings.add(
                    "the search for the maximum likelihood did not converge; do not rely on its numbers, and try a simpler model");
        }
    }

    /** The coefficients at which a model's likelihood is highest. */
    public static double[] peak(ModelOnData problem) {
        return new MaximumLikelihood(problem, 1, 1).beta();
    }

    /** Whether a sound quantity's interval must come from the likelihood itself. */
    private boolean bends(double[] slope) {
        boolean fails = !maximum.isNormal(slope);
        if (fails) {
            normal = false;
        }
        return fails || profiles;
    }

    private double profile(double[] slope, int side) {
        return maximum.profile(slope, side, profiles || problem.size() < 5 ? 1e-9 : 1e-3);
    }

    public FittedModel result() {
        List<FittedModel.Coefficient> coefficients = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<ToDoubleFunction<double[]>> columns = new ArrayList<>();
        List<String> aliased = new ArrayList<>();
        for (DesignMatrix design : problem.designs()) {
            List<FittedModel.Coefficient> kept = Parallel.each(
                    design.kept().size(),
                    options.threads(),
                    column -> coefficient(
                            design.predictor().parameter(),
                            design.kept().get(column).name(),
                            problem.offset(design) + column));
            for (DesignMatrix.Term term : design.listed()) {
                int column = design.kept().indexOf(term);
                int index = problem.offset(design) + column;
                FittedModel.Coefficient coefficient = column < 0
                        ? FittedModel.Coefficient.empty(design.predictor().parameter(), term.name(), UNIDENTIFIED)
                        : kept.get(column);
                coefficients.add(coefficient);
                if (column < 0) {
                    aliased.add(coefficient.parameter() + " " + term.name());
                } else if (!Double.isNaN(coefficient.se()) || coefficient.note().equals(BOUNDARY)) {
                    names.add(coefficient.column());
                    columns.add(beta -> beta[index]);
                }
            }
        }
        List<FittedModel.Value> values = values();
        IntStream.range(0, Math.min(rates.size(), MOST_RATE_COLUMNS))
                .filter(i -> !Double.isNaN(values.get(i).estimate()))
                .forEach(i -> {
                    values.set(i, values.get(i).drawnAs(rates.get(i).column()));
                    names.add(rates.get(i).column());
                    columns.add(rates.get(i)::value);
                });
        if (!aliased.isEmpty()) {
            warnings.add(
                    "the data cannot identify " + Names.list(aliased)
                            + ", which never varies or follows from earlier terms; it was left out, and those terms carry its effect");
        }
        explain(
                coefficients.stream()
                        .filter(it -> !aliased.contains(it.parameter() + " " + it.term()))
                        .toList(),
                values);
        values.addAll(fixedValues(problem));
        int k = maximum.rank();
        double deviance = -2 * maximum.logLikelihood() + 0.0;
        if (problem.sampleSize() <= k + 1) {
            warnings.add("there are too few records for " + k + " parameter(s), so AICc is undefined");
        }
        return new FittedModel(
                name,
                k,
                deviance * problem.cHat(),
                FittedModel.criterion(deviance * problem.cHat(), k, problem.sampleSize(), 1),
                FittedModel.criterion(deviance, k, problem.sampleSize(), problem.cHat()),
                converged,
                coefficients,
                values,
                List.of(),
                () -> columns.isEmpty()
                        ? new OutputTable(
                                "draws",
                                coefficients.stream()
                                        .map(FittedModel.Coefficient::column)
                                        .toList(),
                                rows -> {})
                        : FittedModel.drawTable(
                                names, columns, draws(), options.draws() > 0 ? options.draws() : MOST_DRAWS),
                List.of(),
                warnings);
    }

    /** A profile interval takes many climbs, so the linear rates share the threads. The others may need the draws, which are made once. */
    private List<FittedModel.Value> values() {
        List<Optional<FittedModel.Value>> linear = Parallel.each(
                rates.size(),
                options.threads(),
                i -> Optional.of(rates.get(i)).filter(Rate::isLinear).map(this::value));
        return IntStream.range(0, rates.size())
                .mapToObj(i -> linear.get(i).orElseGet(() -> value(rates.get(i))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static List<FittedModel.Value> fixedValues(ModelOnData problem) {
        return problem.designs().stream()
                .flatMap(design -> design.predictor().fixes().stream())
                .map(fix -> new FittedModel.Value(
                        fix.parameter(),
                        fix.conditions().stream()
                                .map(it -> it.variable() + it.operator() + it.operand())
                                .collect(Collectors.joining(", ")),
                        fix.value(),
                        Double.NaN,
                        Double.NaN,
                        Double.NaN,
                        "fixed"))
                .toList();
    }

    private List<double[]> draws() {
        if (posterior.isPresent() || !drawn.isEmpty()) {
            return posterior.map(PosteriorSampler.Posterior::terms).orElse(drawn);
        }
        int rows = options.draws() > 0 ? options.draws() : PosteriorOf.DEFAULT_DRAWS;
        RandomStream random = new RandomStream(RandomStream.key(options.seed(), "approximation"));
        if (isNormal()) {
            drawn = Stream.generate(() -> maximum.draw(random)).limit(rows).toList();
            return drawn;
        }
        PosteriorSampler.Posterior sample = PosteriorOf.following(problem, options);
        if (!sample.mixed()) {
            journal.warn("the draws of the model " + Names.quote(name)
                    + " mixed slowly, so they show its uncertainty only roughly; try a simpler model, or --bayes");
        }
        drawn = IntStream.range(0, rows)
                .mapToObj(row ->
                        sample.terms().get((int) ((long) row * sample.terms().size() / rows)))
                .toList();
        return drawn;
    }

    /** Every rate is looked at, since one that is not linear may ask for its draws before the others have had their turn. */
    private boolean isNormal() {
        return normal
                && !maximum.isFlatAnywhere()
                && rates.stream().map(rate -> rate.slope(maximum.beta())).allMatch(maximum::isNormal);
    }

    private FittedModel.Coefficient coefficient(String parameter, String term, int index) {
        double[] slope = Vectors.unit(problem.size(), index);
        boolean anyExtreme = Arrays.stream(problem.predict(maximum.beta()))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(eta -> Double.isFinite(eta) && Math.abs(eta) > EXTREME);
        String note = maximum.isSound(slope)
                ? (converged ? "" : UNCONVERGED)
                : (anyExtreme && !maximum.isConfounded(slope)) || maximum.openSide(slope) != 0
                        ? BOUNDARY
                        : UNIDENTIFIED;
        if (posterior.isPresent()) {
            return FittedModel.Coefficient.of(
                    parameter,
                    term,
                    posterior.get().terms().stream()
                            .mapToDouble(beta -> beta[index])
                            .toArray(),
                    posterior.get().mixing().get(index),
                    note);
        }
        if (!maximum.isSound(slope)) {
            return FittedModel.Coefficient.empty(parameter, term, note);
        }
        double estimate = maximum.beta()[index];
        double se = maximum.standardError(slope);
        boolean bent = bends(slope);
        return new FittedModel.Coefficient(
                parameter,
                term,
                estimate,
                se,
                bent ? profile(slope, -1) : estimate - Z * se,
                bent ? profile(slope, 1) : estimate + Z * se,
                Double.NaN,
                Double.NaN,
                note);
    }

    private FittedModel.Value value(Rate rate) {
        double[] slope = rate.slope(maximum.beta());
        double eta = rate.predictor().applyAsDouble(maximum.beta());
        boolean sound = maximum.isSound(slope) && Double.isFinite(eta);
        int towards = sound ? 0 : Math.abs(eta) > EXTREME ? (int) Math.signum(eta) : maximum.openSide(slope);
        double inner = towards != 0 && rate.isLinear() && Double.isFinite(eta)
                ? maximum.profile(slope, -towards, 1e-9)
                : Double.NaN;
        // The side, 1 or −1, of the rate's boundary. It has none if the data would take any value as readily.
        int open = Double.isInfinite(inner) ? 0 : towards;
        String note = sound ? (converged ? "" : UNCONVERGED) : open != 0 ? BOUNDARY : UNIDENTIFIED;
        String group = rate.group().label();
        if (posterior.isPresent()) {
            return FittedModel.Value.of(
                    rate.parameter(),
                    group,
                    posterior.get().terms().stream().mapToDouble(rate::value).toArray(),
                    note);
        }
        if (note.equals(UNIDENTIFIED)) {
            return new FittedModel.Value(rate.parameter(), group, Double.NaN, Double.NaN, Double.NaN, Double.NaN, note);
        }
        DoubleUnaryOperator natural = rate.natural();
        double se = sound ? maximum.standardError(slope) : Double.NaN;
        if (!rate.isLinear() && Double.isFinite(eta) && !(sound && maximum.isNormal(slope))) {
            FittedModel.Value spread = FittedModel.Value.of(
                    rate.parameter(),
                    group,
                    draws().stream().mapToDouble(rate::value).toArray(),
                    note);
            double estimate = natural.applyAsDouble(sound ? eta : open * Double.POSITIVE_INFINITY);
            return new FittedModel.Value(
                    rate.parameter(),
                    group,
                    estimate,
                    sound ? spread.se() : Double.NaN,
                    Math.min(estimate, spread.low()),
                    Math.max(estimate, spread.high()),
                    note);
        }
        boolean bent = sound && rate.isLinear() && Vectors.norm(slope) > 0 && bends(slope);
        IntToDoubleFunction end = side -> natural.applyAsDouble(
                !sound
                        ? (side == open ? open * Double.POSITIVE_INFINITY : inner)
                        : bent ? profile(slope, side) : eta + side * Z * se);
        return new FittedModel.Value(
                rate.parameter(),
                group,
                natural.applyAsDouble(sound ? eta : open * Double.POSITIVE_INFINITY),
                se * (natural.applyAsDouble(eta + 1e-5) - natural.applyAsDouble(eta - 1e-5)) / 2e-5,
                end.applyAsDouble(-1),
                end.applyAsDouble(1),
                note);
    }

    private void explain(List<FittedModel.Coefficient> coefficients, List<FittedModel.Value> values) {
        for (String note : List.of(BOUNDARY, UNIDENTIFIED)) {
            List<String> named = values.stream()
                    .filter(it -> it.note().equals(note))
                    .map(it -> it.parameter() + (it.group().isEmpty() ? "" : " (" + it.group() + ")"))
                    .toList();
            List<String> all = named.isEmpty()
                    ? coefficients.stream()
                            .filter(it -> it.note().equals(note))
                            .map(it -> it.parameter() + " " + it.term())
                            .toList()
                    : named;
            if (!all.isEmpty()) {
                warnings.add((note.equals(BOUNDARY)
                                ? "the estimate is on a boundary for " + Names.list(all)
                                        + ", as when none or all of the animals die"
                                : "the data cannot identify " + Names.list(all)
                                        + "; each is confounded with another parameter, or has no data")
                        + (posterior.isPresent()
                                ? ". The posterior there rests on the prior"
                                : note.equals(BOUNDARY)
                                        ? ". It has no standard error, and its interval and draws follow the likelihood"
                                        : ". It has no standard error and is left out of draws.csv"));
            }
        }
    }
}
