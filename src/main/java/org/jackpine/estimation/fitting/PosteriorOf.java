package org.jackpine.estimation.fitting;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.Names;

/** Samples a model's likelihood under its prior, for a Bayesian fit or for draws where the normal approximation fails. */
final class PosteriorOf {
    static final int DEFAULT_DRAWS = 4000;

    private static final long GRADIENTS_PER_EFFECTIVE_DRAW = 400;

    /** In standard errors. */
    private static final double NOTABLE_PULL = 0.5;

    /** Draws that only stand in for the normal approximation need not all be independent in a model larger than this. */
    private static final int SMALL = 10;

    private static final int FEWER = 300;

    private PosteriorOf() {}

    static PosteriorSampler sampler(FitOptions options, int wanted, double rhat) {
        return new PosteriorSampler(
                options.chains(),
                wanted,
                rhat,
                GRADIENTS_PER_EFFECTIVE_DRAW * Math.max(wanted, FEWER),
                options.seed(),
                options.threads());
    }

    private static PosteriorSampler.Posterior sample(
            PosteriorSampler sampler, ModelOnData problem, OptionalDouble priorVariance) {
        double[][] directions = problem.directions();
        double[] origin = new double[problem.size()];
        return sampler.sample(
                problem.surface(() -> 1).plus(problem.prior(priorVariance)).along(origin, directions),
                origin,
                (point, random) -> Vectors.combine(origin, directions, point));
    }

    static PosteriorSampler.Posterior bayesian(
            ModelOnData problem, MaximumLikelihood maximum, FitOptions options, List<String> warnings) {
        PosteriorSampler sampler =
                sampler(options, options.effectiveDraws() > 0 ? options.effectiveDraws() : DEFAULT_DRAWS, 1.01);
        PosteriorSampler.Posterior sample = sample(sampler, problem, options.priorVariance());
        List<String> terms = problem.designs().stream()
                .flatMap(design ->
                        design.kept().stream().map(term -> design.predictor().parameter() + " " + term.name()))
                .toList();
        warnings.addAll(sampler.warnings(sample, terms));
        List<String> pulled = IntStream.range(0, terms.size())
                .filter(term -> options.priorVariance().stream()
                        .anyMatch(variance -> maximum.pullOfPrior(term, variance) > NOTABLE_PULL))
                .mapToObj(terms::get)
                .toList();
        if (!pulled.isEmpty()) {
            warnings.add("the prior pulls " + Names.list(pulled)
                    + " well away from what the data say, and other terms with it; centre and scale large covariates,"
                    + " as in I(year - 2015), or raise --prior-variance");
        }
        return sample;
    }

    /** Draws that follow the likelihood. A likelihood that stays level towards a boundary has no draws of its own, so the default prior tapers it. */
    static PosteriorSampler.Posterior following(ModelOnData problem, FitOptions options) {
        int rows = options.draws() > 0 ? options.draws() : DEFAULT_DRAWS;
        return sample(
                sampler(options, problem.size() <= SMALL ? Math.max(FEWER, rows / 3) : FEWER, 1.05),
                problem,
                OptionalDouble.empty());
    }
}
