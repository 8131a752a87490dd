package org.jackpine.estimation.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.Rate;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.inference.Curvature;
import org.jackpine.estimation.inference.LogDensity;
import org.jackpine.estimation.inference.Optimiser;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.InputException;

/**
 * Fits a model with random effects, which parts the true variation between years or sites from the noise of sampling them.
 * Its numbers come from the posterior, with a half-normal prior of SD 1 on each effect's SD. It is ranked by its marginal
 * likelihood, in Laplace's approximation.
 */
public final class MixedFit {
    private static final int DEFAULT_EFFECTIVE_DRAWS = 1000;
    private static final GaussIntegrator NORMAL = new GaussIntegratorFactory().hermite(20);

    /** The sampler's coordinates are the coefficients' directions, and for each effect its log SD and then a standard score for each level. */
    private record Effect(int design, String variable, int[] levelOfRow, int levels, int offset) {}

    private final FieldData survey;
    private final ModelOnData problem;
    private final FitOptions options;
    private final List<Effect> effects = new ArrayList<>();
    private final double[][] directions;
    private final int fixed;
    private int size;

    public MixedFit(FieldData survey, ModelOnData problem, FitOptions options) {
        this.survey = survey;
        this.problem = problem;
        this.options = options;
        this.directions = problem.directions();
        this.fixed = problem.size();
        this.size = fixed;
        for (DesignMatrix design : problem.designs()) {
            if (design.predictor().parameter().equals("transition")
                    && !design.predictor().formula().random().isEmpty()) {
                throw new InputException("transition cannot have a random effect; survival and detection can");
            }
            design.predictor().randomLevels().forEach((variable, levels) -> {
                effects.add(new Effect(
                        problem.designs().indexOf(design),
                        variable,
                        levels,
                        Arrays.stream(levels).max().orElseThrow() + 1,
                        size));
                size += 1 + effects.get(effects.size() - 1).levels;
            });
        }
    }

    private double[] beta(double[] point) {
        return Vectors.combine(new double[fixed], directions, Arrays.copyOf(point, fixed));
    }

    /** The log-likelihood with the scores' own density. */
    private double joint(double[] point, double[] gradient) {
        double[][] eta = problem.predict(beta(point));
        double[][] slopes =
                Arrays.stream(eta).map(rows -> new double[rows.length]).toArray(double[][]::new);
        for (Effect effect : effects) {
            double sd = Math.exp(point[effect.offset]);
            for (int row = 0; row < effect.levelOfRow.length; row++) {
                eta[effect.design][row] +=
                        effect.levelOfRow[row] < 0 ? 0 : sd * point[effect.offset + 1 + effect.levelOfRow[row]];
            }
        }
        double log = problem.at(eta, slopes, () -> 1);
        double[] inBeta = new double[fixed];
        problem.pullBack(slopes, inBeta);
        System.arraycopy(Arrays.copyOf(Vectors.project(directions, inBeta), size), 0, gradient, 0, size);
        for (Effect effect : effects) {
            double sd = Math.exp(point[effect.offset]);
            for (int row = 0; row < effect.levelOfRow.length; row++) {
                if (effect.levelOfRow[row] >= 0) {
                    gradient[effect.offset + 1 + effect.levelOfRow[row]] += sd * slopes[effect.design][row];
                }
            }
            for (int score = effect.offset + 1; score <= effect.offset + effect.levels; score++) {
                gradient[effect.offset] += gradient[score] * point[score];
                gradient[score] -= point[score];
                log -= point[score] * point[score] / 2;
            }
        }
        return log;
    }

    private LogDensity posterior() {
        LogDensity ofFixed = problem.prior(options.priorVariance()).along(new double[fixed], directions);
        return ((LogDensity) this::joint).plus((point, gradient) -> {
            double[] slope = new double[fixed];
            double log = ofFixed.at(Arrays.copyOf(point, fixed), slope);
            System.arraycopy(slope, 0, gradient, 0, fixed);
            for (Effect effect : effects) {
                log += point[effect.offset] - Math.exp(2 * point[effect.offset]) / 2;
                gradient[effect.offset] = 1 - Math.exp(2 * point[effect.offset]);
            }
            return log;
        });
    }

    /** The highest log-likelihood with the scores integrated out. Each SD is searched in turn. */
    private double marginal() {
        Set<Integer> sds = effects.stream().map(Effect::offset).collect(Collectors.toSet());
        double[][] free = IntStream.range(0, size)
                .filter(i -> !sds.contains(i))
                .mapToObj(i -> Vectors.unit(size, i))
                .toArray(double[][]::new);
        double[][] scores = Arrays.copyOfRange(free, fixed, free.length);
        double[] point = new double[size];
        LogDensity joint = this::joint;
        double best = Double.NaN;
        for (int turn = 0; turn < 2 * effects.size() - 1; turn++) {
            int offset = effects.get(turn % effects.size()).offset;
            var found = new BrentOptimizer(1e-6, 2e-3)
                    .optimize(
                            new MaxEval(200),
                            GoalType.MAXIMIZE,
                            new SearchInterval(1e-4, 4),
                            new UnivariateObjectiveFunction(sd -> {
                                point[offset] = Math.log(sd);
                                Optimiser top =
                                        new Optimiser(joint.along(point, free), new double[free.length]).climb();
                                double[] bends = Curvature.of(
                                                joint.along(Vectors.combine(point, free, top.point()), scores),
                                                new double[scores.length])
                                        .bends();
                                return top.value()
                                        - Arrays.stream(bends)
                                                        .map(bend -> Math.log(Math.max(bend, 1e-3)))
                                                        .sum()
                                                / 2;
                            }));
            point[offset] = Math.log(found.getPoint());
            best = found.getValue();
        }
        return best;
    }

    public FittedModel result(String name) {
        PosteriorSampler sampler = PosteriorOf.sampler(
                options, options.effectiveDraws() > 0 ? options.effectiveDraws() : DEFAULT_EFFECTIVE_DRAWS, 1.01);
        PosteriorSampler.Posterior sample = sampler.sample(
                posterior(),
                new double[size],
                (point, random) -> DoubleStream.concat(
                                Arrays.stream(beta(point)),
                                effects.stream().mapToDouble(effect -> Math.exp(point[effect.offset])))
                        .toArray());
        String note = sample.mixed() ? "" : FittedModel.UNCONVERGED;
        List<FittedModel.Coefficient> coefficients = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<ToDoubleFunction<double[]>> columns = new ArrayList<>();
        BiConsumer<DesignMatrix, String> add = (design, term) -> {
            int index = coefficients.size();
            coefficients.add(FittedModel.Coefficient.of(
                    design.predictor().parameter(),
                    term,
                    sample.terms().stream().mapToDouble(terms -> terms[index]).toArray(),
                    sample.mixing().get(index),
                    note));
            names.add(coefficients.get(index).column());
            columns.add(terms -> terms[index]);
        };
        problem.designs().forEach(design -> design.kept().forEach(term -> add.accept(design, term.name())));
        effects.forEach(effect -> add.accept(problem.designs().get(effect.design), "sd_" + effect.variable));
        List<FittedModel.Value> values = new ArrayList<>();
        for (DesignMatrix design : problem.designs()) {
            int[] own = IntStream.range(0, effects.size())
                    .filter(i -> effects.get(i).design == problem.designs().indexOf(design))
                    .map(i -> fixed + i)
                    .toArray();
            for (Rate rate : survey.rates(design, new RateGroups(problem, design, survey.counts(), options.at()))) {
                for (int moment = 1; moment <= (own.length == 0 ? 1 : 2); moment++) {
                    Rate named = moment == 1 ? rate : rate.as(rate.parameter() + "_sd", rate.natural());
                    ToDoubleFunction<double[]> value = overLevels(rate, own, moment == 2);
                    values.add(FittedModel.Value.of(
                                    named.parameter(),
                                    rate.group().label(),
                                    sample.terms().stream().mapToDouble(value).toArray(),
                                    note)
                            .drawnAs(named.column()));
                    names.add(named.column());
                    columns.add(value);
                }
            }
        }
        values.addAll(ModelFit.fixedValues(problem));
        double deviance = -2 * marginal();
        int k = fixed + effects.size();
        return new FittedModel(
                name,
                k,
                deviance * problem.cHat(),
                FittedModel.criterion(deviance * problem.cHat(), k, problem.sampleSize(), 1),
                FittedModel.criterion(deviance, k, problem.sampleSize(), problem.cHat()),
                sample.mixed(),
                coefficients,
                values,
                List.of(),
                () -> FittedModel.drawTable(
                        names, columns, sample.terms(), options.draws() > 0 ? options.draws() : Integer.MAX_VALUE),
                List.of(),
                sampler.warnings(
                        sample,
                        coefficients.stream()
                                .map(it -> it.parameter() + " " + it.term())
                                .toList()));
    }

    /** A rate's mean, or its SD, over all the levels that its effects could have, on the natural scale. */
    private ToDoubleFunction<double[]> overLevels(Rate rate, int[] sds, boolean spread) {
        return terms -> {
            double eta = rate.predictor().applyAsDouble(Arrays.copyOf(terms, fixed));
            double sd = Math.sqrt(
                    Arrays.stream(sds).mapToDouble(i -> terms[i] * terms[i]).sum());
            DoubleUnaryOperator value = node -> rate.natural().applyAsDouble(eta + Math.sqrt(2) * sd * node);
            double mean =
                    sd == 0 ? value.applyAsDouble(0) : NORMAL.integrate(value::applyAsDouble) / Math.sqrt(Math.PI);
            return spread
                    ? Math.sqrt(NORMAL.integrate(node -> Math.pow(value.applyAsDouble(node) - mean, 2))
                            / Math.sqrt(Math.PI))
                    : mean;
        };
    }
}
