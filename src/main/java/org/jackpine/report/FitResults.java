package org.jackpine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jackpine.analysis.Estimate;
import org.jackpine.estimation.Fit;
import org.jackpine.estimation.fitting.FittedModel;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;

/** Gathers what a fit shows. */
public final class FitResults {
    /** Models within this much of the best are not ruled out by the data. */
    private static final double CLOSE = 2;

    private FitResults() {}

    /** The record is asked for last, since making the draws can add a warning. */
    public static Results of(Fit fit, Supplier<Provenance> provenance) {
        List<OutputTable> tables = tables(fit);
        return new Results(
                Results.Kind.FIT,
                provenance.get(),
                findings(fit),
                fit.models().size() > 1 ? ranking(fit) : rates(fit),
                tables,
                Map::of,
                fit.files());
    }

    private static OutputTable noted(OutputTable table, boolean converged) {
        return converged
                ? table
                : new OutputTable(
                        table.name(),
                        Stream.concat(table.columns().stream(), Stream.of("note"))
                                .toList(),
                        rows -> table.source()
                                .accept(cells ->
                                        rows.add(Stream.concat(Arrays.stream(cells), Stream.of(FittedModel.UNCONVERGED))
                                                .toArray())));
    }

    private static List<OutputTable> tables(Fit fit) {
        List<FittedModel> models = fit.models();
        FittedModel best = models.get(0);
        OutputTable draws = fit.leading().draws().get();
        boolean byDic = fit.criterion().equals("DIC");
        List<OutputTable> tables = new ArrayList<>(List.of(
                OutputTable.of(
                        "models",
                        "model, k, minus2loglik, aicc, delta, weight, dic, note, c_hat, qaicc",
                        rows -> models.forEach(it -> rows.add(
                                it.name(),
                                it.k(),
                                it.minus2LogLikelihood(),
                                byDic ? Double.NaN : it.aicc(),
                                fit.delta(it),
                                fit.weight(it),
                                byDic ? it.criterion() : Double.NaN,
                                it.converged() ? "" : FittedModel.UNCONVERGED,
                                byDic ? Double.NaN : fit.cHat(),
                                fit.cHat() == 1 ? Double.NaN : it.criterion()))),
                OutputTable.of(
                        "estimates",
                        "model, parameter, term, estimate, se, low, high, " + (fit.bayesian() ? "rhat, ess, " : "")
                                + "note",
                        rows -> models.forEach(model -> model.coefficients()
                                .forEach(it -> rows.add(Stream.of(
                                                Stream.of(
                                                        model.name(),
                                                        it.parameter(),
                                                        it.term(),
                                                        it.estimate(),
                                                        it.se(),
                                                        it.low(),
                                                        it.high()),
                                                Stream.of(it.rhat(), it.effectiveDraws())
                                                        .filter(value -> fit.bayesian()),
                                                Stream.of(it.note()))
                                        .flatMap(cells -> cells)
                                        .toArray())))),
                OutputTable.of(
                        "rates",
                        "model, parameter, group, estimate, low, high, se, note, unit, draws_column",
                        rows -> Stream.concat(Stream.of(fit.leading()), models.stream())
                                .distinct()
                                .forEach(model -> model.rates()
                                        .forEach(it -> rows.add(
                                                model.name(),
                                                it.parameter(),
                                                it.group(),
                                                it.estimate(),
                                                it.low(),
                                                it.high(),
                                                it.se(),
                                                it.note(),
                                                fit.units().apply(it.parameter()),
                                                model.equals(fit.leading()) ? columnOf(it, model, draws) : "")))),
                noted(
                        OutputTable.of(
                                "goodness",
                                "test, chi_square, df, c_hat, p",
                                rows -> fit.goodness()
                                        .forEach(it ->
                                                rows.add(it.test(), it.chiSquare(), it.freedom(), it.cHat(), it.p()))),
                        best.converged()),
                noted(draws, fit.leading().converged())));
        if (!best.abundance().isEmpty()) {
            tables.add(noted(
                    OutputTable.of(
                            "abundance",
                            "year, abundance, low, high",
                            rows -> best.abundance()
                                    .forEach(it -> rows.add(
                                            Integer.parseInt(it.group()), it.estimate(), it.low(), it.high()))),
                    best.converged()));
        }
        return tables;
    }

    /** The column of the draws that holds a rate; empty if there is none, or if another rate has the same claim to it. */
    private static String columnOf(FittedModel.Value rate, FittedModel model, OutputTable draws) {
        Function<FittedModel.Value, String> name =
                it -> it.column().isEmpty() ? Names.identifier(it.parameter() + " " + it.group()) : it.column();
        return draws.columns().contains(name.apply(rate))
                        && model.rates().stream()
                                        .map(name)
                                        .map(Names::key)
                                        .filter(Names.key(name.apply(rate))::equals)
                                        .count()
                                == 1
                ? name.apply(rate)
                : "";
    }

    private static List<String> findings(Fit fit) {
        List<FittedModel> models = fit.models();
        FittedModel best = models.get(0);
        List<String> findings = new ArrayList<>();
        boolean isTrend = fit.files().names().contains("scenario.yaml");
        if (models.size() > 1) {
            long close =
                    models.stream().skip(1).filter(it -> fit.delta(it) < CLOSE).count();
            findings.add("Of " + models.size() + " models, " + Names.quote(best.name()) + " has the lowest "
                    + fit.criterion() + " and " + Phrases.percent(fit.weight(best)) + " of the weight. "
                    + (close == 0 ? "No other is" : close == 1 ? "One other is" : close + " others are")
                    + " within 2 of it. "
                    + (fit.leading().equals(best)
                            ? "Its draws are in draws.csv"
                                    + (fit.weight(best) < 0.9 && !isTrend
                                            ? "; --average would draw from all the models."
                                            : ".")
                            : isTrend
                                    ? "Counting error and a short census both mimic density dependence, so draws.csv is of the plain trend, and the scenario file has both."
                                    : "draws.csv is averaged over the models."));
        }
        fit.leading().rates().stream()
                .filter(it -> it.note().isEmpty())
                .limit(models.size() > 1 ? 4 : 0)
                .forEach(it -> findings.add((fit.leading().equals(best)
                                ? "In it, "
                                : isTrend ? "With no density dependence, " : "On average, ")
                        + it.parameter()
                        + (it.group().isEmpty() ? "" : " (" + it.group() + ")") + " is " + Numbers.brief(it.estimate())
                        + Phrases.interval(new Estimate(it.estimate(), it.low(), it.high()), Numbers::brief) + ", "
                        + fit.units().apply(it.parameter()) + "."));
        if (models.size() == 1) {
            findings.add("The model " + Names.quote(best.name()) + " was fitted by "
                    + (fit.bayesian() ? "sampling its posterior" : "maximum likelihood") + ", with "
                    + Names.count(best.k(), "parameter") + ". Its draws are in draws.csv.");
        }
        if (isTrend) {
            findings.add(
                    "The trend is the mean change in log abundance. For the risk, set the threshold in scenario.yaml and run that file.");
        } else {
            fit.goodness().stream()
                    .reduce((first, last) -> last)
                    .ifPresent(test -> findings.add(
                            Double.isNaN(test.p())
                                    ? "There are too few data to test the fit."
                                    : "The test of fit gives c-hat " + Numbers.fixed(test.cHat(), 2) + " (p = "
                                            + Numbers.brief(test.p(), 2) + ")"
                                            + (fit.cHat() == 1
                                                    ? "."
                                                    : ", and the intervals allow for a c-hat of "
                                                            + Numbers.fixed(fit.cHat(), 2) + ".")));
        }
        if (best.rates().stream()
                .anyMatch(it -> it.parameter().equals("survival") && it.group().matches("(.*, )?time=.*"))) {
            findings.add(
                    "The estimates by time differ partly by sampling noise, so their spread overstates the true variation; for a driver, fit survival ~ random(time).");
        }
        return findings;
    }

    private static OutputTable ranking(Fit fit) {
        return OutputTable.of(
                "Models",
                "model, k, -2 log L, " + fit.criterion() + ", delta, weight",
                rows -> fit.models()
                        .forEach(it -> rows.add(
                                it.name() + (it.converged() ? "" : " (did not converge)"),
                                Integer.toString(it.k()),
                                Numbers.fixed(it.minus2LogLikelihood(), 2),
                                Numbers.fixed(it.criterion(), 2),
                                Numbers.fixed(fit.delta(it), 2),
                                Numbers.fixed(fit.weight(it), 3))));
    }

    private static OutputTable rates(Fit fit) {
        return OutputTable.of(
                "Rates",
                "parameter, group, estimate, 95% interval, unit, note",
                rows -> fit.leading()
                        .rates()
                        .forEach(it -> rows.add(
                                it.parameter(),
                                it.group(),
                                Double.isNaN(it.estimate()) ? "" : Numbers.brief(it.estimate()),
                                Phrases.span(it.low(), it.high(), Numbers::brief),
                                fit.units().apply(it.parameter()),
                                it.note())));
    }
}
