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
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Rate;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.inference.LogDensity;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.output.OutputTable;
import org.jackpine.random.RandomStream;

/** Fits one model, by maximum likelihood and then if asked by sampling, and says which of its numbers are not sound. */
public final class ModelFit {
    private static final double Z = 1.959963984540054;
    private static final int DEFAULT_DRAWS = 4000;
    private static final int MOST_DRAWS = 40_000;
    private static final int MOST_RATE_COLUMNS = 200;
    private static final long GRADIENTS_PER_EFFECTIVE_DRAW = 400;
    /** A flat direction whose predictor has run past this is on a boundary. Over long intervals it stops short. */
    private static final double EXTREME = 9;

    /** In standard errors. */
    private static final double NOTABLE_PULL = 0.5;

    private static final String BOUNDARY = "on a boundary";
    private static final String UNIDENTIFIED = "not identifiable";
    private static final String UNCONVERGED = "did not converge";

    private final String name;
    private final FitOptions options;
    private final ModelOnData problem;
    private final MaximumLikelihood maximum;
    private final List<Rate> rates;
    private final List<String> warnings = new ArrayList<>();
    private final Optional<PosteriorSampler.Posterior> posterior;
    private final boolean profiles;
    private final boolean converged;

    public ModelFit(FieldData survey, ModelText model, FitOptions options, boolean profiles, Place data) {
        this.name = model.name();
        this.options = options;
        this.profiles = profiles;
        ModelOnData posed = survey.problem(model);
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
                ? Optional.of(sample(problem, maximum, options, warnings))
                : Optional.empty();
        this.converged = posterior.map(PosteriorSampler.Posterior::mixed).orElse(maximum.converged());
        if (!maximum.converged()) {
            warnings.add(
                    "the search for the maximum likelihood did not converge; do not rely on its numbers, and try a simpler model");
        }
    }

    private static PosteriorSampler.Posterior sample(
            ModelOnData problem, MaximumLikelihood maximum, FitOptions options, List<String> warnings) {
        LogDensity likelihood = problem.surface(() -> 1);
        double[][] directions = problem.directions();
        LogDensity density = (beta, gradient) -> {
            double value = likelihood.at(beta, gradient);
            Vectors.addTo(gradient, -1 / options.priorVariance(), beta);
            return value - Vectors.dot(beta, beta) / (2 * options.priorVariance());
        };
        int wanted = options.effectiveDraws() > 0 ? options.effectiveDraws() : DEFAULT_DRAWS;
        PosteriorSampler sampler = new PosteriorSampler(
                options.chains(),
                wanted,
                1.01,
                GRADIENTS_PER_EFFECTIVE_DRAW * Math.max(wanted, 500),
                options.seed(),
                options.threads());
        PosteriorSampler.Posterior sample = sampler.sample(
                density.along(maximum.beta(), directions),
                new double[problem.size()],
                (point, random) -> Vectors.combine(maximum.beta(), directions, point));
        List<String> terms = problem.designs().stream()
                .flatMap(design ->
                        design.kept().stream().map(term -> design.predictor().parameter() + " " + term.name()))
                .toList();
        warnings.addAll(sampler.warnings(sample, terms));
        List<String> pulled = IntStream.range(0, terms.size())
                .filter(term -> maximum.pullOfPrior(term, options.priorVariance()) > NOTABLE_PULL)
                .mapToObj(terms::get)
                .toList();
        if (!pulled.isEmpty()) {
            warnings.add("the prior pulls " + Names.list(pulled)
                    + " well away from what the data say, and other terms with it; centre and scale large covariates,"
                    + " as in I(year - 2015), or raise --prior-variance");
        }
        return sample;
    }

    public FittedModel result() {
        List<FittedModel.Coefficient> coefficients = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<ToDoubleFunction<double[]>> columns = new ArrayList<>();
        List<String> aliased = new ArrayList<>();
        for (DesignMatrix design : problem.designs()) {
            for (DesignMatrix.Term term : design.listed()) {
                int column = design.kept().indexOf(term);
                int index = problem.offset(design) + column;
                FittedModel.Coefficient coefficient = column < 0
                        ? FittedModel.Coefficient.empty(design.predictor().parameter(), term.name(), UNIDENTIFIED)
                        : coefficient(design.predictor().parameter(), term.name(), index);
                coefficients.add(coefficient);
                if (column < 0) {
                    aliased.add(coefficient.parameter() + " " + term.name());
                } else if (!Double.isNaN(coefficient.se())) {
                    names.add(coefficient.column());
                    columns.add(beta -> beta[index]);
                }
            }
        }
        List<FittedModel.Value> values =
                rates.stream().map(this::value).collect(Collectors.toCollection(ArrayList::new));
        IntStream.range(0, Math.min(rates.size(), MOST_RATE_COLUMNS))
                .filter(i -> !Double.isNaN(values.get(i).se()))
                .mapToObj(rates::get)
                .forEach(rate -> {
                    names.add(rate.column());
                    columns.add(rate::value);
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
                deviance,
                problem.sampleSize() > k + 1
                        ? deviance + 2.0 * k * problem.sampleSize() / (problem.sampleSize() - k - 1)
                        : Double.NaN,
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
                warnings);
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
        RandomStream random = new RandomStream(RandomStream.key(options.seed(), "approximation"));
        return posterior
                .map(PosteriorSampler.Posterior::terms)
                .orElseGet(() -> Stream.generate(() -> maximum.draw(random))
                        .limit(options.draws() > 0 ? options.draws() : DEFAULT_DRAWS)
                        .toList());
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
        return new FittedModel.Coefficient(
                parameter,
                term,
                estimate,
                se,
                profiles ? maximum.profile(slope, -1) : estimate - Z * se,
                profiles ? maximum.profile(slope, 1) : estimate + Z * se,
                Double.NaN,
                Double.NaN,
                note);
    }

    private FittedModel.Value value(Rate rate) {
        double[] slope = rate.slope(maximum.beta());
        double eta = rate.predictor().applyAsDouble(maximum.beta());
        boolean sound = maximum.isSound(slope) && Double.isFinite(eta);
        int towards = sound ? 0 : Math.abs(eta) > EXTREME ? (int) Math.signum(eta) : maximum.openSide(slope);
        double inner =
                towards != 0 && rate.isLinear() && Double.isFinite(eta) ? maximum.profile(slope, -towards) : Double.NaN;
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
        IntToDoubleFunction end = side -> natural.applyAsDouble(
                !sound
                        ? (side == open ? open * Double.POSITIVE_INFINITY : inner)
                        : rate.isLinear() && profiles && Vectors.norm(slope) > 0
                                ? maximum.profile(slope, side)
                                : eta + side * Z * se);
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
                                : ". It has no standard error and is left out of draws.csv"));
            }
        }
    }
}
