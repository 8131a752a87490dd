package org.jackpine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.Summary;
import org.jackpine.experiment.Run;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;

/** Gathers what a run or a comparison shows. */
public final class RunResults {
    private RunResults() {}

    public static Results of(Run run, Optional<Census> census, Provenance provenance) {
        List<Summary> summaries = run.summaries();
        RunTables whole = new RunTables(run.projections());
        PatchTables patches = new PatchTables(whole);
        List<OutputTable> tables = new ArrayList<>(List.of(
                whole.summary(summaries),
                whole.trajectory(),
                patches.trajectory(),
                whole.risk(),
                whole.ledger(),
                whole.contrasts(),
                patches.sources(),
                patches.changes(),
                whole.extinctionTime(),
                whole.decline(),
                whole.iucn()));
        tables.addAll(new DetailTables(run.projections()).all());
        tables.addAll(GeneResults.tables(run.projections()));
        List<PlanResult> plans = PlanResult.of(run.projections(), summaries);
        boolean byMean = plans.stream().allMatch(PlanResult::suitsMeanTrajectory)
                || summaries.stream().allMatch(summary -> Double.isNaN(summary.get("growth_median")));
        Optional<VariantResults> variants =
                VariantResults.of(run.projections().get(0)).map(any -> new VariantResults(plans));
        List<String> findings = census.map(counts -> RunFindings.ofComparison(plans, counts))
                .or(() -> variants.map(them -> Stream.of(
                                them.findings(), PlanResult.caveats(plans).timing(), RunFindings.cautions(plans))
                        .flatMap(List::stream)
                        .toList()))
                .orElseGet(() -> RunFindings.of(plans));
        Optional<OutputTable> comparison = census.map(whole::comparison);
        comparison.ifPresent(tables::add);
        OutputTable headlines = headlines(plans, byMean);
        return new Results(
                Results.Kind.RUN,
                run.warned(provenance, summaries),
                findings,
                comparison
                        .map(RunResults::ranking)
                        .or(() -> variants.map(them -> them.withValues(headlines)))
                        .orElse(headlines),
                tables,
                () -> {
                    List<PlanResult> drawn = variants.map(VariantResults::drawn).orElse(plans);
                    Map<String, Object> drawings = drawings(drawn, census);
                    drawings.put("leadsWithMean", byMean);
                    if (variants.isPresent()) {
                        drawings.put("variants", Page.embed(tables.get(0)));
                        drawings.put(
                                "varied",
                                VariantResults.columns(run.projections().get(0)).stream()
                                        .skip(1)
                                        .toList());
                        Set<Object> names = drawn.stream()
                                .map(plan -> plan.projection().name())
                                .collect(Collectors.toSet());
                        tables.stream()
                                .filter(table -> Page.DRAWN.contains(table.name()))
                                .forEach(table -> drawings.put(table.name(), Page.embed(table.where(names::contains))));
                    }
                    return drawings;
                },
                PatchFeatures.of(run.projections(), provenance.notes()));
    }

    private static Map<String, Object> drawings(List<PlanResult> plans, Optional<Census> census) {
        Map<String, Object> drawings = new LinkedHashMap<>();
        int longest = Outlook.longest(plans.stream().map(PlanResult::outlook));
        drawings.put(
                "labels",
                plans.stream()
                        .map(plan -> List.of(plan.projection().name(), plan.label()))
                        .toList());
        drawings.put("decision", plans.stream().map(plan -> card(plan, longest)).toList());
        drawings.put(
                "maps", PatchMaps.of(plans.stream().map(PlanResult::projection).toList()));
        census.ifPresent(counts -> drawings.put(
                "census",
                IntStream.range(0, counts.years().length)
                        .mapToObj(i -> List.of(counts.years()[i], counts.scale() * counts.counts()[i]))
                        .toList()));
        return drawings;
    }

    private static List<String> card(PlanResult plan, int longest) {
        Outlook outlook = plan.outlook();
        return List.of(
                plan.label(),
                Phrases.percent(plan.risk()),
                plan.riskOf(),
                riskInterval(plan),
                outlook.foundedAt() == 0
                        ? ""
                        : (outlook.isLate(longest) ? "Too late to judge: only " : "Over the ")
                                + Names.count(outlook.yearsAtRisk(), "year") + " after the founding",
                change(plan),
                Phrases.animals(plan.finalMean()),
                plan.summary().category().isEmpty() ? "" : plan.category());
    }

    private static String change(PlanResult plan) {
        return (plan.outlook().change() >= 0.005 ? "+" : "")
                + Phrases.wholePercent(plan.outlook().change());
    }

    private static String riskInterval(PlanResult plan) {
        return Phrases.span(
                plan.summary().get("extinction_low"), plan.summary().get("extinction_high"), Phrases::percent);
    }

    private static OutputTable headlines(List<PlanResult> plans, boolean byMean) {
        boolean founded = plans.stream().anyMatch(plan -> plan.outlook().foundedAt() > 0);
        return OutputTable.of(
                "Scenarios",
                "scenario, "
                        + (byMean ? "lambda, 95% interval, mean abundance" : "median growth, 95% of replicates")
                        + ", final mean, median change, extinction risk, 95% interval"
                        + (founded ? ", years at risk" : ""),
                rows -> plans.forEach(plan -> {
                    Summary summary = plan.summary();
                    List<String> row = new ArrayList<>(List.of(summary.scenario()));
                    row.addAll(
                            byMean
                                    ? List.of(
                                            Phrases.rate(summary.get("lambda")),
                                            Phrases.span(
                                                    summary.get("lambda_low"),
                                                    summary.get("lambda_high"),
                                                    Phrases::rate),
                                            Phrases.animals(summary.get("mean_abundance")))
                                    : List.of(
                                            Phrases.ownRate(summary.get("growth_median")),
                                            summary.get("growth_q975") == 0
                                                    ? ""
                                                    : Phrases.span(
                                                            summary.get("growth_q025"),
                                                            summary.get("growth_q975"),
                                                            Phrases::ownRate)));
                    row.addAll(List.of(
                            Phrases.animals(plan.finalMean()),
                            change(plan),
                            Phrases.percent(plan.risk()),
                            riskInterval(plan)));
                    if (founded) {
                        row.add(Integer.toString(plan.outlook().yearsAtRisk()));
                    }
                    rows.add(row.toArray());
                }));
    }

    private static OutputTable ranking(OutputTable comparison) {
        return OutputTable.of(
                "Fit to the census",
                "scenario, rank, years, SSD, RMSE, bias, counts inside the 95% band",
                rows -> comparison
                        .rows()
                        .forEach(row -> rows.add(
                                row.get(0),
                                row.get(1).toString(),
                                row.get(2).toString(),
                                Phrases.animals((Double) row.get(3)),
                                Phrases.animals((Double) row.get(4)),
                                Phrases.animals((Double) row.get(5)),
                                Phrases.percent((Double) row.get(6)))));
    }
}
