package org.jackpine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    public static Results of(Fit fit, Provenance provenance) {
        return new Results(
                Results.Kind.FIT,
                provenance,
                findings(fit),
                fit.models().size() > 1 ? ranking(fit) : rates(fit.models().get(0)),
                tables(fit),
                Map::of);
    }

    private static List<OutputTable> tables(Fit fit) {
        List<FittedModel> models = fit.models();
        FittedModel best = models.get(0);
        boolean byAicc = fit.criterion().equals("AICc");
        List<OutputTable> tables = new ArrayList<>(List.of(
                OutputTable.of(
                        "models",
                        "model, k, minus2loglik, aicc, delta, weight, dic, note",
                        rows -> models.forEach(it -> rows.add(
                                it.name(),
                                it.k(),
                                it.minus2LogLikelihood(),
                                byAicc ? it.criterion() : Double.NaN,
                                fit.delta(it),
                                fit.weight(it),
                                byAicc ? Double.NaN : it.criterion(),
                                it.converged() ? "" : "did not converge"))),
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
                        "model, parameter, group, estimate, low, high, se, note",
                        rows -> models.forEach(model -> model.rates()
                                .forEach(it -> rows.add(
                                        model.name(),
                                        it.parameter(),
                                        it.group(),
                                        it.estimate(),
                                        it.low(),
                                        it.high(),
                                        it.se(),
                                        it.note())))),
                best.draws().get()));
        if (!best.abundance().isEmpty()) {
            tables.add(OutputTable.of(
                    "abundance",
                    "year, abundance, low, high",
                    rows -> best.abundance()
                            .forEach(
                                    it -> rows.add(Integer.parseInt(it.group()), it.estimate(), it.low(), it.high()))));
        }
        return tables;
    }

    private static List<String> findings(Fit fit) {
        List<FittedModel> models = fit.models();
        FittedModel best = models.get(0);
        List<String> findings = new ArrayList<>();
        if (models.size() > 1) {
            long close =
                    models.stream().skip(1).filter(it -> fit.delta(it) < CLOSE).count();
            findings.add("Of " + models.size() + " models, " + Names.quote(best.name()) + " has the lowest "
                    + fit.criterion() + " and " + Phrases.percent(fit.weight(best)) + " of the weight. "
                    + (close == 0 ? "No other is" : close == 1 ? "One other is" : close + " others are")
                    + " within 2 of it. Its draws are in draws.csv.");
        }
        best.rates().stream()
                .filter(it -> it.note().isEmpty())
                .limit(models.size() > 1 ? 4 : 0)
                .forEach(it -> findings.add("In it, " + it.parameter()
                        + (it.group().isEmpty() ? "" : " (" + it.group() + ")") + " is " + Numbers.brief(it.estimate())
                        + Phrases.interval(new Estimate(it.estimate(), it.low(), it.high()), Numbers::brief) + "."));
        if (models.size() == 1) {
            findings.add("The model " + Names.quote(best.name()) + " was fitted by "
                    + (fit.bayesian() ? "sampling its posterior" : "maximum likelihood") + ", with "
                    + Names.count(best.k(), "parameter") + ". Its draws are in draws.csv.");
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

    private static OutputTable rates(FittedModel model) {
        return OutputTable.of(
                "Rates",
                "parameter, group, estimate, 95% interval, note",
                rows -> model.rates()
                        .forEach(it -> rows.add(
                                it.parameter(),
                                it.group(),
                                Double.isNaN(it.estimate()) ? "" : Numbers.brief(it.estimate()),
                                Phrases.span(it.low(), it.high(), Numbers::brief),
                                it.note())));
    }
}
