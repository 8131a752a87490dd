package org.jackpine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.Summary;
import org.jackpine.io.Names;

/** A run's comparison in plain sentences. A difference is called one only when its interval leaves out 0. */
final class RunFindings {
    private RunFindings() {}

    static String ofComparison(List<List<Object>> ranked) {
        List<Object> best = ranked.get(0);
        return Names.quote(best.get(0).toString())
                + (ranked.size() > 1 ? " follows the census best" : " was set beside the census") + ": over "
                + best.get(2) + " counted years its mean misses the counts by " + Words.animals((Double) best.get(4))
                + " animals (RMSE), and " + Words.percent((Double) best.get(6))
                + " of the counts lie inside its 95% band.";
    }

    static List<String> of(List<Projection> projections, List<Summary> summaries) {
        Projection baseline = projections.get(0);
        List<String> sentences = new ArrayList<>(List.of(
                (projections.size() > 1 ? "In the baseline, " + Names.quote(baseline.name()) + ", mean" : "Mean")
                        + " abundance goes from "
                        + Words.animals(baseline.totals(0).mean()) + " to "
                        + Words.animals(summaries.get(0).get("final_mean")) + " in "
                        + baseline.schedule().years() + " years. " + risk(baseline)));
        Map<Integer, List<Summary>> bySign = new HashMap<>();
        for (int i = 1; i < projections.size(); i++) {
            Estimate gap = Measure.FINAL_MEAN.contrast(projections.get(i), baseline);
            bySign.computeIfAbsent(gap.low() > 0 ? 1 : gap.high() < 0 ? -1 : 0, sign -> new ArrayList<>())
                    .add(summaries.get(i));
        }
        for (int sign : new int[] {1, 0, -1}) {
            List<Summary> group = bySign.getOrDefault(sign, List.of()).stream()
                    .sorted(Comparator.comparingDouble(summary -> -summary.get("final_mean")))
                    .toList();
            if (!group.isEmpty()) {
                sentences.add((sign == 0
                                ? "Final abundance cannot be told from the baseline's under "
                                : "The population ends " + (sign > 0 ? "larger" : "smaller")
                                        + " than the baseline's under ")
                        + Names.list(group.stream()
                                .map(summary -> Names.quote(summary.scenario()) + " ("
                                        + Words.animals(summary.get("final_mean")) + ")")
                                .toList())
                        + ".");
            }
        }
        double highest = summaries.stream()
                .mapToDouble(summary -> summary.get("extinction_risk"))
                .max()
                .orElseThrow();
        double lowest = summaries.stream()
                .mapToDouble(summary -> summary.get("extinction_risk"))
                .min()
                .orElseThrow();
        if (highest > lowest) {
            Function<Double, String> holders = risk -> Words.names(summaries.stream()
                    .filter(summary -> summary.get("extinction_risk") == risk)
                    .map(Summary::scenario)
                    .toList());
            sentences.add("The risk is highest, at " + Words.percent(highest) + ", under " + holders.apply(highest)
                    + ". It is lowest, at " + Words.percent(lowest) + ", under " + holders.apply(lowest) + ".");
        }
        return sentences;
    }

    private static String risk(Projection projection) {
        Estimate risk = Measure.EXTINCTION_RISK.withNoise(projection);
        long threshold = projection.setting().risk().threshold();
        return "The risk of " + (threshold == 0 ? "extinction" : "falling to " + threshold + " or fewer") + " is "
                + Words.percent(risk.value()) + Words.interval(risk, Words::percent)
                + (projection.setting().sharedWithinRuns()
                        ? ", counting the " + projection.schedule().runs() + " runs as the independent trials."
                        : ".");
    }
}
