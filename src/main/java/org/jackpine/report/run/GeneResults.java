package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.analysis.Projection;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.OutputTable;
import org.jackpine.simulation.record.Breakdown;
import org.jackpine.simulation.record.Flow;
import org.jackpine.simulation.record.GeneSums;

/** The tables and sentences on genes, for the scenarios that follow them. */
final class GeneResults {
    private GeneResults() {}

    static List<OutputTable> tables(List<Projection> projections) {
        List<OutputTable> tables = new ArrayList<>();
        List<Projection> whole =
                projections.stream().filter(Projection::hasGenes).toList();
        List<Projection> divided = whole.stream()
                .filter(projection ->
                        projection.tally().breakdown(Breakdown.Kind.PATCH_GENES).isPresent())
                .toList();
        if (!whole.isEmpty()) {
            tables.add(new RunTables(whole)
                    .each(
                            "genetics",
                            "year, gene_diversity, inbreeding, alleles, gene_diversity_sd, lethals, effective_size, differentiation, extant",
                            GeneResults::yearly));
        }
        if (!divided.isEmpty()) {
            tables.add(new RunTables(divided)
                    .each(
                            "patch_genetics",
                            "year, patch, gene_diversity, inbreeding, alleles, extant",
                            GeneResults::byPatch));
        }
        return tables;
    }

    private static void yearly(Projection projection, OutputTable.Rows rows) {
        Breakdown sums = projection.tally().breakdown(Breakdown.Kind.GENES).orElseThrow();
        for (int step = 0; step < sums.rows().length; step++) {
            double diversity = projection.geneDiversity(step);
            double extant = sums.get(step, 0, GeneSums.EXTANT);
            double spread = GeneSums.mean(sums, step, 0, GeneSums.DIVERSITY_SQUARE) - diversity * diversity;
            rows.add(
                    projection.name(),
                    projection.schedule().start() + step,
                    diversity,
                    GeneSums.mean(sums, step, 0, GeneSums.INBREEDING),
                    GeneSums.mean(sums, step, 0, GeneSums.ALLELES),
                    Math.sqrt((spread < 1e-12 ? 0 : spread) * extant / (extant - 1)),
                    GeneSums.mean(sums, step, 0, GeneSums.LETHALS),
                    effectiveSize(projection, sums, step),
                    sums.get(step, 0, GeneSums.DIFFERENTIATION) / sums.get(step, 0, GeneSums.DIVIDED),
                    projection.mean(extant));
        }
    }

    /** The size of an ideal population that would have lost as much diversity in as many generations. It has no meaning once founders are added. */
    private static double effectiveSize(Projection projection, Breakdown sums, int step) {
        double generations = step * sums.get(step, 0, GeneSums.BIRTHS) / sums.get(step, 0, GeneSums.PARENT_AGES);
        double kept = projection.geneDiversity(step) / projection.geneDiversity(0);
        boolean released = projection.total(Flow.ADDED) > projection.total(Flow.REMOVED);
        return kept < 1 && generations >= 1 && !released ? 0.5 / (1 - Math.pow(kept, 1 / generations)) : Double.NaN;
    }

    private static void byPatch(Projection projection, OutputTable.Rows rows) {
        Breakdown sums =
                projection.tally().breakdown(Breakdown.Kind.PATCH_GENES).orElseThrow();
        for (int step = 0; step < sums.rows().length; step++) {
            List<String> ids = projection.metadata().at(step).ids();
            for (int patch = 0; patch < ids.size(); patch++) {
                rows.add(
                        projection.name(),
                        projection.schedule().start() + step,
                        ids.get(patch),
                        GeneSums.mean(sums, step, patch, GeneSums.DIVERSITY),
                        GeneSums.mean(sums, step, patch, GeneSums.INBREEDING),
                        GeneSums.mean(sums, step, patch, GeneSums.ALLELES),
                        projection.mean(sums.get(step, patch, GeneSums.EXTANT)));
            }
        }
    }

    static Optional<String> finding(List<PlanResult> plans) {
        List<String> parts = plans.stream()
                .filter(plan -> Double.isFinite(plan.summary().get("gene_diversity")))
                .limit(6)
                .map(plan -> {
                    Breakdown sums = plan.projection()
                            .tally()
                            .breakdown(Breakdown.Kind.GENES)
                            .orElseThrow();
                    int last = sums.rows().length - 1;
                    String worst = plan.projection()
                            .tally()
                            .breakdown(Breakdown.Kind.PATCH_GENES)
                            .flatMap(each -> IntStream.range(
                                            0,
                                            plan.projection()
                                                    .metadata()
                                                    .at(last)
                                                    .ids()
                                                    .size())
                                    .filter(patch -> each.get(last, patch, GeneSums.EXTANT)
                                            >= 0.1 * sums.get(last, 0, GeneSums.EXTANT))
                                    .mapToObj(patch -> GeneSums.mean(each, last, patch, GeneSums.INBREEDING))
                                    .max(Double::compare))
                            .map(most -> " (" + Numbers.fixed(most, 2) + " in the most inbred patch)")
                            .orElse("");
                    return Numbers.fixed(plan.summary().get("gene_diversity"), 2) + " and "
                            + Numbers.fixed(GeneSums.mean(sums, last, 0, GeneSums.INBREEDING), 2) + worst
                            + (plans.size() > 1 ? " under " + plan.quoted() : "");
                })
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Where the population lasts, its gene diversity and its inbreeding end at "
                        + String.join("; ", parts) + ".");
    }
}
