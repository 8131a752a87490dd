package org.jackpine.estimation;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jackpine.estimation.abundance.CountsFit;
import org.jackpine.estimation.abundance.SiteCounts;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.fitting.FittedModel;
import org.jackpine.estimation.fitting.ModelFit;
import org.jackpine.estimation.knownfate.Cohorts;
import org.jackpine.estimation.knownfate.Telemetry;
import org.jackpine.estimation.nest.Broods;
import org.jackpine.estimation.nest.Nests;
import org.jackpine.estimation.recapture.Recaptures;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;

/**
 * The models of one call, best first.
 *
 * @param notes the comment lines of the data file, such as a label that it is simulated
 * @param criterion the name of what ranks the models
 */
public record Fit(List<FittedModel> models, List<String> notes, String criterion, boolean bayesian) {
    public static Fit of(FieldMethod method, Path file, FitOptions options, Journal journal, IntConsumer progress) {
        FieldTable records = new FieldTable(method, file, options.reading(), journal);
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
        Function<ModelText, FittedModel> fitter = fitter(method, records, texts, options);
        List<FittedModel> models = texts.stream()
                .map(text -> {
                    FittedModel model = fitter.apply(text);
                    model.warnings()
                            .forEach(warning -> journal.warn(
                                    (texts.size() > 1 ? "in the model " + Names.quote(model.name()) + ", " : "")
                                            + warning));
                    progress.accept(1);
                    return model;
                })
                .sorted(Comparator.comparingDouble(FittedModel::criterion))
                .toList();
        return new Fit(
                models,
                records.table().notes().stream()
                        .filter(note -> !Names.key(note).matches("dates(day|month)first"))
                        .toList(),
                method == FieldMethod.COUNTS ? "DIC" : "AICc",
                options.bayes() || method == FieldMethod.COUNTS);
    }

    /** Every model is posed once beforehand, so that a slip in the last does not waste the fits before it. */
    private static Function<ModelText, FittedModel> fitter(
            FieldMethod method, FieldTable records, List<ModelText> texts, FitOptions options) {
        FieldData survey =
                switch (method) {
                    case NEST -> new Nests(records, options.periodDays());
                    case BROOD -> new Broods(records);
                    case TELEMETRY -> new Telemetry(records);
                    case MORTALITY -> new Cohorts(records);
                    case RECAPTURE -> new Recaptures(records);
                    case COUNTS -> new SiteCounts(records, options.survival());
                };
        if (texts.size() > 1 || !options.at().isEmpty()) {
            List<String> used = texts.stream()
                    .flatMap(text -> survey.problem(text).designs().stream())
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
        if (survey instanceof SiteCounts counts) {
            return text -> new CountsFit(counts, text, options).result();
        }
        return text -> new ModelFit(
                        survey,
                        text,
                        options,
                        options.profile() || method == FieldMethod.MORTALITY,
                        records.table().place().at(0))
                .result();
    }

    public double delta(FittedModel model) {
        return model.criterion() - models.get(0).criterion();
    }

    public double weight(FittedModel model) {
        return Math.exp(-delta(model) / 2)
                / models.stream()
                        .mapToDouble(other -> Math.exp(-delta(other) / 2))
                        .filter(Double::isFinite)
                        .sum();
    }
}
