package org.jackpine.estimation.abundance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.design.DesignMatrix;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.design.Rate;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.fitting.FittedModel;
import org.jackpine.estimation.fitting.ModelFit;
import org.jackpine.estimation.inference.Optimiser;
import org.jackpine.estimation.inference.PosteriorSampler;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Parallel;
import org.jackpine.random.RandomStream;

/** Samples one N-mixture model, and reports its terms, rates and yearly totals. */
public final class CountsFit {
    private static final int DEFAULT_EFFECTIVE_DRAWS = 500;
    private static final int LEAST_BOUND = 100;
    private static final int LARGEST_BOUND = 1600;
    private static final int TOTALS_DRAWN = 1000;
    private static final double NEAR_BOUND = 0.95;

    /** The prior allows a site so many times as many animals as the mean count that is not 0. */
    private static final double MOST_PER_COUNT = 100;

    private static final double PRIOR_VARIANCE = 10;

    /** The log of that limit. */
    private final double top;

    private final SiteCounts survey;
    private final ModelText model;
    private final FitOptions options;
    private final SiteCounts.Layout layout;
    private final ModelOnData problem;
    private final List<RandomEffect> effects = new ArrayList<>();

    public CountsFit(SiteCounts survey, ModelText model, FitOptions options) {
        this.survey = survey;
        this.model = model;
        this.options = options;
        this.layout = survey.layout(model);
        this.problem = survey.problem(layout, 1);
        Predictor recruitment = layout.predictors().get(SiteCounts.RECRUITMENT);
        int[] years = recruitment.rows().stream()
                .mapToInt(row -> row.first().time() - survey.firstYear() - 1)
                .toArray();
        int[] habitats = recruitment.rows().stream()
                .mapToInt(row -> (int) survey.habitat().value().applyAsDouble(row.first()))
                .toArray();
        this.top = Math.max(5, Math.log(MOST_PER_COUNT * survey.meanCount()));
        double sites = layout.sites().size() * Math.max(1, survey.meanCount() / 50);
        addEffect(
                "year",
                "time",
                IntStream.range(1, survey.years())
                        .mapToObj(year -> Integer.toString(survey.firstYear() + year))
                        .toList(),
                years,
                1 / Math.sqrt(sites));
        addEffect(
                "habitat",
                "habitat",
                survey.habitat().levels(),
                habitats,
                1
                        / Math.sqrt(2
                                * sites
                                * survey.years()
                                / survey.habitat().levels().size()));
    }

    /** A factor that the formula names is a fixed effect, and one with a single level is no effect at all. */
    private void addEffect(String name, String term, List<String> levels, int[] levelOfRow, double resolution) {
        if (levels.size() > 1
                && layout.predictors().get(SiteCounts.RECRUITMENT).formula().terms().stream()
                        .noneMatch(parts -> parts.size() == 1 && parts.get(0).equalsIgnoreCase(term))) {
            effects.add(new RandomEffect(
                    name,
                    levels,
                    problem.size()
                            + effects.stream()
                                    .mapToInt(effect -> effect.levels().size())
                                    .sum(),
                    levelOfRow,
                    resolution));
        }
    }

    /** The user's bound, or one that the abundances at the posterior's mode reach no more than half of. */
    private OpenMixture bounded() {
        int bound = options.bound() > 0
                ? options.bound()
                : Math.min(LARGEST_BOUND, Math.max(LEAST_BOUND, 3 * layout.highestSummed()));
        while (true) {
            OpenMixture likelihood = new OpenMixture(layout, bound);
            CountsPosterior density = posterior(likelihood);
            double[] start = start(density, bound);
            if (!Double.isFinite(density.at(start))) {
                throw new InputException("the counts are impossible under the model " + Names.quote(model.name())
                        + " with abundance up to " + bound + "; check its fixed values, or raise --bound");
            }
            if (options.bound() > 0
                    || bound >= LARGEST_BOUND
                    || 2
                                    * likelihood
                                            .drawTotals(
                                                    density.predict(new Optimiser(density, start)
                                                            .climb()
                                                            .point()),
                                                    new RandomStream(0))[survey.years()]
                            <= bound) {
                return likelihood;
            }
            bound = Math.min(LARGEST_BOUND, 2 * bound);
        }
    }

    private CountsPosterior posterior(OpenMixture likelihood) {
        return new CountsPosterior(
                problem, likelihood, effects, options.priorVariance().orElse(PRIOR_VARIANCE), top);
    }

    private double[] start(CountsPosterior density, int bound) {
        return density.start(
                layout.sites().stream().allMatch(layout::isLarge)
                        ? survey.highestCount()
                        : Math.min(survey.highestCount(), bound));
    }

    private void warnOfPrior(PosteriorSampler.Posterior posterior, List<String> warnings) {
        DesignMatrix initial = problem.designs().get(SiteCounts.INITIAL);
        if (!initial.kept().isEmpty()
                && posterior.terms().stream()
                                .filter(terms -> terms[problem.offset(initial)] > top - Math.log(2))
                                .count()
                        > posterior.terms().size() / 40) {
            warnings.add("abundance comes near the prior's limit of " + Numbers.brief(Math.exp(top), 2)
                    + " animals a site, so the counts cannot tell many animals seldom seen from fewer seen often;"
                    + " the totals' trend holds, but their upper end rests on the prior");
        }
    }

    /** A posterior predictive check: the chance that counts made by the model would be further from it than the real ones. */
    private Goodness check(List<double[]> totals, List<String> warnings) {
        double counts = problem.sampleSize();
        double[] squares =
                totals.stream().mapToDouble(draw -> draw[survey.years() + 1]).toArray();
        double p = Arrays.stream(squares)
                .map(square -> Gamma.regularizedGammaQ(counts / 2, counts * square / 2))
                .average()
                .orElseThrow();
        if (Math.min(p, 1 - p) < 0.025) {
            warnings.add("the counts are " + (p < 0.5 ? "over" : "under") + "dispersed: they vary "
                    + Numbers.brief(StatUtils.mean(squares), 2)
                    + " times as much as the model expects (posterior predictive p = " + Numbers.brief(p, 2)
                    + "), which biases abundance; "
                    + (p < 0.5 ? "look for a covariate of detection" : "try --detection binomial"));
        }
        return new Goodness(
                "posterior predictive check of the counts' spread",
                counts * StatUtils.mean(squares),
                counts,
                StatUtils.mean(squares),
                p);
    }

    public FittedModel result() {
        OpenMixture likelihood = bounded();
        CountsPosterior density = posterior(likelihood);
        int wanted = options.effectiveDraws() > 0
                ? options.effectiveDraws()
                : Math.max(DEFAULT_EFFECTIVE_DRAWS, options.draws());
        PosteriorSampler sampler = new PosteriorSampler(
                options.chains(),
                wanted,
                wanted > DEFAULT_EFFECTIVE_DRAWS ? 1.01 : 1.03,
                (layout.sites().stream().allMatch(layout::isLarge) ? 600L : 150L)
                        * Math.max(wanted, DEFAULT_EFFECTIVE_DRAWS),
                options.seed(),
                options.threads());
        PosteriorSampler.Posterior posterior =
                sampler.sample(density, start(density, likelihood.bound()), density::terms);
        List<FittedModel.Coefficient> coefficients = coefficients(posterior);
        List<String> warnings = new ArrayList<>(sampler.warnings(
                posterior,
                coefficients.stream()
                        .map(it -> it.parameter() + " " + it.term())
                        .toList()));
        int count = Math.min(TOTALS_DRAWN, posterior.points().size());
        List<double[][]> etas = IntStream.range(0, count)
                .mapToObj(i -> density.predict(posterior.points().get((int)
                        ((long) i * posterior.points().size() / count))))
                .toList();
        List<double[]> totals = Parallel.each(
                count,
                options.threads(),
                i -> likelihood.drawTotals(
                        etas.get(i),
                        new RandomStream(RandomStream.key(RandomStream.key(options.seed(), "totals"), i))));
        List<FittedModel.Value> abundance = abundance(likelihood, totals, posterior.mixed(), warnings);
        warnOfPrior(posterior, warnings);
        List<Rate> rates = rates();
        List<FittedModel.Value> values = Stream.of(
                        rates.stream()
                                .map(rate -> FittedModel.Value.of(
                                        rate.parameter(),
                                        rate.group().label(),
                                        posterior.terms().stream()
                                                .mapToDouble(rate::value)
                                                .toArray(),
                                        posterior.mixed() ? "" : "did not converge")),
                        ModelFit.fixedValues(problem).stream(),
                        abundance.stream())
                .flatMap(some -> some)
                .toList();
        List<String> names = Stream.concat(
                        coefficients.stream().map(FittedModel.Coefficient::column),
                        rates.stream().map(Rate::column))
                .toList();
        List<ToDoubleFunction<double[]>> columns = Stream.<ToDoubleFunction<double[]>>concat(
                        IntStream.range(0, coefficients.size()).mapToObj(i -> terms -> terms[i]),
                        rates.stream().map(rate -> rate::value))
                .toList();
        warnOfUnidentified(warnings);
        double atMean = density.deviance(mean(etas));
        double meanDeviance = Parallel.each(count, options.threads(), i -> density.deviance(etas.get(i))).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        return new FittedModel(
                model.name(),
                problem.size() + effects.size(),
                atMean,
                2 * meanDeviance - atMean,
                posterior.mixed(),
                coefficients,
                values,
                abundance,
                () -> FittedModel.drawTable(
                        names, columns, posterior.terms(), options.draws() > 0 ? options.draws() : Integer.MAX_VALUE),
                List.of(check(totals, warnings)),
                warnings);
    }

    private static double[][] mean(List<double[][]> etas) {
        return IntStream.range(0, etas.get(0).length)
                .mapToObj(which -> etas.stream()
                        .map(eta -> Vectors.scaled(eta[which], 1.0 / etas.size()))
                        .reduce((a, b) -> Vectors.plus(a, 1, b))
                        .orElseThrow())
                .toArray(double[][]::new);
    }

    private List<FittedModel.Coefficient> coefficients(PosteriorSampler.Posterior posterior) {
        List<FittedModel.Coefficient> all = new ArrayList<>();
        BiConsumer<String, String> add = (parameter, term) -> {
            int index = all.size();
            all.add(FittedModel.Coefficient.of(
                    parameter,
                    term,
                    posterior.terms().stream()
                            .mapToDouble(terms -> terms[index])
                            .toArray(),
                    posterior.mixing().get(index),
                    posterior.mixed() ? "" : "did not converge"));
        };
        problem.designs()
                .forEach(design -> design.kept()
                        .forEach(term -> add.accept(design.predictor().parameter(), term.name())));
        for (RandomEffect effect : effects) {
            add.accept("recruitment", "sd_" + effect.name());
            effect.levels().forEach(level -> add.accept("recruitment", effect.name() + "[" + level + "]"));
        }
        return all;
    }

    /** Recruitment is given for a median year: in a median habitat, and then in each. */
    private List<Rate> rates() {
        Map<String, Rate> rates = new LinkedHashMap<>();
        Optional<RandomEffect> habitat = effects.stream()
                .filter(effect -> effect.name().equals("habitat"))
                .findFirst();
        for (DesignMatrix design : problem.designs()) {
            Predictor predictor = design.predictor();
            RateGroups groups = new RateGroups(problem, design, survey.counts(), options.at());
            boolean recruits = predictor.parameter().equals("recruitment");
            Set<String> named =
                    predictor.formula().terms().stream().flatMap(List::stream).collect(Collectors.toSet());
            String time = recruits && !named.contains("time") ? "time" : "";
            for (RateGroups.Member member : groups.members()) {
                ToDoubleFunction<double[]> fixed = groups.predictor(groups.values(member));
                Consumer<Rate> add = rate ->
                        rates.putIfAbsent(rate.parameter() + " " + rate.group().label(), rate);
                add.accept(new Rate(
                        predictor.parameter(),
                        groups.group(member, recruits && !named.contains("habitat") ? time + "|habitat" : time),
                        fixed,
                        predictor.link()::natural,
                        true));
                if (recruits && habitat.isPresent()) {
                    int term = habitat.get().offset()
                            + effects.indexOf(habitat.get())
                            + 1
                            + (int) survey.habitat().value().applyAsDouble(member.use());
                    add.accept(new Rate(
                            "recruitment",
                            groups.group(member, time),
                            terms -> fixed.applyAsDouble(terms) + terms[term],
                            Math::exp,
                            true));
                }
            }
        }
        return List.copyOf(rates.values());
    }

    /** The yearly totals, drawn once for each point. Adds a warning if they touch the bound. */
    private List<FittedModel.Value> abundance(
            OpenMixture likelihood, List<double[]> totals, boolean mixed, List<String> warnings) {
        int count = totals.size();
        if (totals.stream()
                        .filter(draw -> draw[survey.years()] >= Math.floor(NEAR_BOUND * likelihood.bound()))
                        .count()
                > count / 100) {
            warnings.add(
                    "abundance at some site reaches the bound of " + likelihood.bound()
                            + ", which holds the estimates down; raise it with --bound, and if the totals rise with it, the counts cannot tell detection from abundance");
        }
        return IntStream.range(0, survey.years())
                .mapToObj(year -> FittedModel.Value.of(
                        "abundance",
                        Integer.toString(survey.firstYear() + year),
                        totals.stream().mapToDouble(draw -> draw[year]).toArray(),
                        mixed ? "" : FittedModel.UNCONVERGED))
                .toList();
    }

    private void warnOfUnidentified(List<String> warnings) {
        problem.designs()
                .forEach(design -> design.listed().stream()
                        .filter(term -> !design.kept().contains(term))
                        .forEach(term -> warnings.add("the data cannot identify "
                                + design.predictor().parameter() + " " + term.name() + "; it was left out")));
    }
}
