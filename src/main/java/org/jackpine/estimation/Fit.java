package org.jackpine.estimation;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jackpine.estimation.abundance.CountsFit;
import org.jackpine.estimation.abundance.SiteCounts;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.Goodness;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.RateGroups;
import org.jackpine.estimation.fitting.FittedModel;
import org.jackpine.estimation.fitting.MixedFit;
import org.jackpine.estimation.fitting.ModelAverage;
import org.jackpine.estimation.fitting.ModelFit;
import org.jackpine.estimation.knownfate.Cohorts;
import org.jackpine.estimation.knownfate.Telemetry;
import org.jackpine.estimation.nest.Broods;
import org.jackpine.estimation.nest.Nests;
import org.jackpine.estimation.recapture.Recaptures;
import org.jackpine.estimation.trend.TrendFit;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.table.CensusTable;
import org.jackpine.io.table.RawTable;

/**
 * The models of one call, best first.
 *
 * @param leading whose draws go to draws.csv and whose rates come first: the best model, the average, or a census's plain trend
 * @param notes the comment lines of the data file, such as a label that it is simulated
 * @param criterion the name of what ranks the models
 * @param cHat the overdispersion that was allowed for, or 1
 * @param units for a rate's name, what it is for, such as "daily"
 * @param files to write beside the tables
 */
public record Fit(
        List<FittedModel> models,
        FittedModel leading,
        List<String> notes,
        String criterion,
        boolean bayesian,
        double cHat,
        List<Goodness> goodness,
        UnaryOperator<String> units,
        FileSet files) {
    /** Overdispersion is allowed for, unasked, when it is both this large and this sure. */
    private static final double LARGE = 1.5;

    private static final double SURE = 0.01;
    private static final double DOUBTFUL = 0.05;

    public static Fit of(FieldMethod method, Path file, FitOptions options, Journal journal, IntConsumer progress) {
        if (method == FieldMethod.TREND) {
            return trend(file, options, journal);
        }
        FieldTable records = new FieldTable(method, file, options.reading(), journal);
        List<String> notes = records.table().notes().stream()
                .filter(note -> !Names.key(note).matches("dates(day|month)first"))
                .toList();
        UnaryOperator<String> units = rate -> !records.intervals().isEmpty() && rate.matches("survival.*")
                ? "per unit of time"
                : method.unit(rate, options);

        List<ModelText> texts = texts(method, options);
        FieldData survey = survey(method, records, options);
        List<ModelOnData> posed = texts.stream().map(survey::problem).toList();
        requireUsed(options, posed);
        if (posed.stream().anyMatch(problem -> problem.sampleSize() == 0)) {
            throw records.table().place().at(0).error("has no record that says anything of the rates");
        }
        int general = IntStream.range(0, texts.size())
                .boxed()
                .max(Comparator.comparingInt(i -> posed.get(i).size()))
                .orElseThrow();
        boolean mixed = posed.stream().anyMatch(ModelOnData::hasRandomEffects);
        List<Goodness> goodness = mixed && method != FieldMethod.RECAPTURE
                ? List.of()
                : survey.goodness(texts.get(general), ModelFit::peak);
        double cHat = overdispersion(method, goodness, options, journal);
        List<FittedModel> models = texts.stream()
                .map(text -> {
                    FittedModel model = fit(
                            survey, text, cHat, options, options.profile() || method == FieldMethod.MORTALITY, records);
                    model.warnings()
                            .forEach(warning -> journal.warn(
                                    (texts.size() > 1 ? "in the model " + Names.quote(model.name()) + ", " : "")
                                            + warning));
                    progress.accept(1);
                    return model;
                })
                .sorted(Comparator.comparingDouble(FittedModel::criterion))
                .toList();
        FittedModel leading = models.get(0);
        if (options.average() && Double.isFinite(leading.criterion())) {
            ModelOnData union = survey.problem(ModelText.union(texts));
            leading =
                    ModelAverage.of(
                            models,
                            model -> weight(model, models),
                            union.designs().stream()
                                    .flatMap(design -> survey
                                            .rates(design, new RateGroups(union, design, survey.counts(), options.at()))
                                            .stream())
                                    .toList(),
                            options.draws());
            leading.warnings().forEach(journal::warn);
        }
        return new Fit(
                models,
                leading,
                notes,
                method == FieldMethod.COUNTS ? "DIC" : cHat == 1 ? "AICc" : "QAICc",
                options.bayes() || mixed || method == FieldMethod.COUNTS,
                cHat,
                method == FieldMethod.COUNTS ? models.get(0).goodness() : goodness,
                units,
                new FileSet());
    }

    private static Fit trend(Path file, FitOptions options, Journal journal) {
        CensusTable census =
                CensusTable.of(RawTable.read(file, journal), options.reading().column(), journal);
        TrendFit trend = new TrendFit(census, options, journal);
        return new Fit(
                trend.ranked(),
                trend.plain(),
                census.notes(),
                "AICc",
                false,
                1,
                trend.plain().goodness(),
                rate -> FieldMethod.TREND.unit(rate, options),
                trend.projection(census.table().notes()));
    }

    private static List<ModelText> texts(FieldMethod method, FitOptions options) {
        List<ModelText> texts = (options.models().isEmpty()
                        ? List.of(method.parameters().get(0) + " ~ 1")
                        : options.models())
                .stream()
                        .map(text -> ModelText.parse(text, options.fixes(), method))
                        .toList();
        if (texts.stream().map(ModelText::name).distinct().count() < texts.size()) {
            throw new InputException("a model is given twice; each needs its own formulas or label");
        }
        if (method == FieldMethod.TELEMETRY
                && texts.stream()
                                .map(text -> text.mentions("detection"))
                                .distinct()
                                .count()
                        > 1) {
            throw new InputException(
                    "models with and without a detection formula explain different data, so AICc cannot compare them; give all of them one, or none");
        }
        return texts;
    }

    private static FieldData survey(FieldMethod method, FieldTable records, FitOptions options) {
        return switch (method) {
            case NEST -> new Nests(records, options.periodDays());
            case BROOD -> new Broods(records, options.models());
            case TELEMETRY -> new Telemetry(records);
            case MORTALITY -> new Cohorts(records);
            case RECAPTURE -> new Recaptures(records);
            case COUNTS -> new SiteCounts(records, options.survival());
            case TREND -> throw new IllegalStateException("a trend is fitted to a census");
        };
    }

    private static void requireUsed(FitOptions options, List<ModelOnData> posed) {
        List<String> used = posed.stream()
                .flatMap(problem -> problem.designs().stream())
                .flatMap(design -> design.predictor().variables().stream())
                .filter(variable -> !variable.isFactor())
                .map(Variable::name)
                .distinct()
                .toList();
        options.at().keySet().stream()
                .filter(name -> Names.match(name, used).isEmpty())
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("--at names " + Names.quote(name) + ", which no model uses as a number"
                            + Names.suggest(name, used));
                });
    }

    /** Cohorts that differ are often what a study of mortality is about, so their intervals are widened only on request. */
    private static double overdispersion(
            FieldMethod method, List<Goodness> tests, FitOptions options, Journal journal) {
        Goodness all = tests.isEmpty() ? Goodness.of("", 0, 0) : tests.get(tests.size() - 1);
        if (options.cHat().isPresent() || !(all.p() < DOUBTFUL)) {
            return options.cHat().orElse(1);
        }
        boolean allowed = all.p() < SURE && all.cHat() >= LARGE && method != FieldMethod.MORTALITY;
        journal.warn(
                "the data are overdispersed: they vary more than the most general model allows (chi-square "
                        + Numbers.fixed(all.chiSquare(), 1) + " on "
                        + Numbers.brief(all.freedom()) + " degrees of freedom, p = " + Numbers.brief(all.p(), 2)
                        + ", c-hat = " + Numbers.brief(all.cHat(), 3) + "). "
                        + (allowed
                                ? "Intervals and draws were widened for it, and models ranked by QAICc; --c-hat 1 undoes that"
                                : "The intervals are probably too narrow; --c-hat " + Numbers.brief(all.cHat(), 3)
                                        + " widens them")
                        + ". Widening does not mend a missing term, such as age, a group or random(time); goodness.csv has the tests");
        return allowed ? all.cHat() : 1;
    }

    private static FittedModel fit(
            FieldData survey, ModelText text, double cHat, FitOptions options, boolean profiles, FieldTable records) {
        ModelOnData problem = survey.problem(text).allowing(cHat);
        if (survey instanceof SiteCounts counts) {
            if (problem.hasRandomEffects()) {
                throw new InputException(
                        "fit counts has its own random effects of year and habitat, and takes no random( )");
            }
            return new CountsFit(counts, text, options).result();
        }
        return problem.hasRandomEffects()
                ? new MixedFit(survey, problem, options).result(text.name())
                : new ModelFit(
                                survey,
                                text.name(),
                                problem,
                                options,
                                profiles,
                                records.table().place().at(0),
                                records.journal())
                        .result();
    }

    public double delta(FittedModel model) {
        return model.criterion() - models.get(0).criterion();
    }

    public double weight(FittedModel model) {
        return weight(model, models);
    }

    private static double weight(FittedModel model, List<FittedModel> ranked) {
        ToDoubleFunction<FittedModel> support = one -> Math.exp((ranked.get(0).criterion() - one.criterion()) / 2);
        return support.applyAsDouble(model)
                / ranked.stream().mapToDouble(support).filter(Double::isFinite).sum();
    }
}
