package org.jackpine.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jackpine.analysis.matrix.MatrixAnalysis;
import org.jackpine.analysis.warnings.Warnings;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;

/** Gathers what a matrix analysis shows. */
public final class MatrixResults {
    private MatrixResults() {}

    public static Results of(List<MatrixAnalysis> analyses, Provenance provenance) {
        Map<String, List<String>> remarks = new LinkedHashMap<>();
        analyses.forEach(
                analysis -> remarks.put(analysis.scenario(), analysis.central().remarks()));
        List<OutputTable> tables = List.of(
                OutputTable.of(
                        "growth",
                        "scenario, lambda, low, high, chance_growing, r0, generation_time, damping_ratio, note, stochastic_lambda, stochastic_lambda_low, stochastic_lambda_high, mean_ratio",
                        rows -> analyses.forEach(it -> rows.add(
                                it.scenario(),
                                it.lambda().value(),
                                it.lambda().low(),
                                it.lambda().high(),
                                it.chanceGrowing(),
                                it.r0(),
                                it.generationTime(),
                                it.dampingRatio(),
                                String.join("; ", it.central().remarks()),
                                it.longRun().lambda().value(),
                                it.longRun().lambda().low(),
                                it.longRun().lambda().high(),
                                it.longRun().meanRatio()))),
                OutputTable.of(
                        "parameters",
                        "scenario, parameter, value, sensitivity, elasticity",
                        rows -> analyses.forEach(it -> it.effects()
                                .forEach(effect -> rows.add(
                                        it.scenario(),
                                        effect.name(),
                                        effect.value(),
                                        effect.sensitivity(),
                                        effect.elasticity())))),
                OutputTable.of(
                        "stages",
                        "scenario, stage, stable, reproductive_value",
                        rows -> analyses.forEach(it -> IntStream.range(
                                        0, it.stages().size())
                                .forEach(stage -> rows.add(
                                        it.scenario(),
                                        it.stages().get(stage),
                                        it.central().stable(stage),
                                        it.central().reproductiveValue(stage))))),
                OutputTable.of(
                        "sensitivity",
                        "scenario, to, from, value, sensitivity, elasticity, stochastic_elasticity",
                        rows -> analyses.forEach(it -> entries(it, rows))),
                OutputTable.of(
                        "life_stage",
                        "scenario, rate, r2",
                        rows -> analyses.forEach(
                                it -> it.explained().forEach((rate, r2) -> rows.add(it.scenario(), rate, r2)))));
        OutputTable screen = OutputTable.of(
                "Growth",
                "scenario, lambda, 95% interval, chance growing, R0, generation time, damping ratio, stochastic lambda",
                rows -> analyses.forEach(it -> rows.add(
                        it.scenario(),
                        Phrases.rate(it.lambda().value()),
                        Phrases.span(it.lambda().low(), it.lambda().high(), Phrases::rate),
                        Double.isNaN(it.chanceGrowing()) ? "" : Phrases.percent(it.chanceGrowing()),
                        Phrases.rate(it.r0()),
                        Phrases.rate(it.generationTime()),
                        Phrases.rate(it.dampingRatio()),
                        Phrases.rate(it.longRun().lambda().value()))));
        return new Results(
                Results.Kind.MATRIX,
                provenance.warning(Warnings.join(remarks)),
                analyses.stream().map(MatrixResults::finding).toList(),
                screen,
                tables,
                Map::of);
    }

    private static void entries(MatrixAnalysis it, OutputTable.Rows rows) {
        for (int to = 0; to < it.stages().size(); to++) {
            for (int from = 0; from < it.stages().size(); from++) {
                rows.add(
                        it.scenario(),
                        it.stages().get(to),
                        it.stages().get(from),
                        it.central().entry(to, from),
                        it.central().sensitivity(to, from),
                        it.central().elasticity(to, from),
                        it.longRun().elasticity()[to][from]);
            }
        }
    }

    private static String finding(MatrixAnalysis it) {
        double lambda = it.lambda().value();
        int size = it.stages().size();
        int top = IntStream.range(0, size * size)
                .boxed()
                .max(Comparator.comparingDouble(i -> it.central().elasticity(i / size, i % size)))
                .orElseThrow();
        return "Under " + Names.quote(it.scenario()) + " a population with room to grow "
                + (lambda >= 1 ? "gains " : "loses ") + Phrases.percent(Math.abs(lambda - 1)) + " a year"
                + (Double.isNaN(it.chanceGrowing())
                        ? ""
                        : " on average, and the chance that it grows is " + Phrases.percent(it.chanceGrowing()))
                + "."
                + (!(Math.abs(it.longRun().lambda().value() - it.central().lambda()) > 0.005)
                        ? ""
                        : " As the years vary, in the long run it "
                                + (it.longRun().lambda().value() >= 1 ? "gains " : "loses ")
                                + Phrases.percent(Math.abs(it.longRun().lambda().value() - 1)) + " a year.")
                + it.effects().stream()
                        .filter(effect -> Math.abs(effect.elasticity()) > 0
                                && it.effects().size() > 1)
                        .max(Comparator.comparingDouble(effect -> Math.abs(effect.elasticity())))
                        .map(effect -> " Of the parameters, a proportional change in " + Names.quote(effect.name())
                                + " does most.")
                        .orElse("")
                + (Double.isNaN(it.central().elasticity(0, 0)) || size == 1
                        ? ""
                        : " Growth responds most to a proportional change in the entry from "
                                + Names.quote(it.stages().get(top % size)) + " to "
                                + Names.quote(it.stages().get(top / size)) + ".");
    }
}
