package org.jackpine.report.run;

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
import org.jackpine.analysis.Summary;
import org.jackpine.experiment.Run;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;
import org.jackpine.report.Page;
import org.jackpine.report.Phrases;
import org.jackpine.report.Results;

/** Gathers what a run or a comparison shows. */
public final class RunResults {
    /** The page's scripts know this number too, and say so where they reach it. */
    private static final int MOST_UNITS = 25;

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
        tables.addAll(new AssessmentTables(run.projections()).all());
        tables.addAll(GeneResults.tables(run.projections()));
        List<PlanResult> plans = PlanResult.of(run.projections(), summaries);
        boolean byMean = plans.stream().allMatch(PlanResult::suitsMeanTrajectory)
                || summaries.stream().allMatch(summary -> Double.isNaN(summary.get("growth_median")));
        Optional<VariantResults> variants =
                VariantResults.of(run.projections().get(0)).map(any -> new VariantResults(plans));
        boolean ofPlans = census.isEmpty() && variants.isEmpty();
        Optional<ImpactFindings> impacts = ofPlans ? ImpactFindings.of(plans) : Optional.empty();
        Optional<GroupContrast> group =
                ofPlans && GroupsLeft.of(plans).isEmpty() ? GroupContrast.of(plans) : Optional.empty();
        RunFindings.Told told = census.map(counts -> RunFindings.ofComparison(plans, counts))
                .or(() -> variants.map(them -> Stream.of(
                                them.findings(), PlanResult.caveats(plans).timing(), RunFindings.cautions(plans))
                        .flatMap(List::stream)
                        .toList()))
                .map(sentences -> new RunFindings.Told(List.of(), sentences))
                .orElseGet(() -> RunFindings.of(plans, impacts, group));
        Optional<OutputTable> comparison = census.map(whole::comparison);
        comparison.ifPresent(tables::add);
        Headlines headlines = new Headlines(plans, byMean, impacts, group);
        return new Results(
                Results.Kind.RUN,
                run.warned(provenance, summaries),
                told.rest(),
                comparison
                        .map(RunResults::ranking)
                        .or(() -> variants.map(them -> them.withValues(
                                headlines.table(plan -> plan.projection().name()))))
                        .orElseGet(() -> headlines.table(PlanResult::label)),
                tables,
                () -> {
                    List<PlanResult> drawn = variants.map(VariantResults::drawn).orElse(plans);
                    Map<String, Object> drawings = drawings(drawn, census);
                    drawings.put("leadsWithMean", byMean);
                    tables.forEach(table -> thinned(table, drawn).ifPresent(rows -> drawings.put(table.name(), rows)));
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
                                .forEach(table -> drawings.computeIfAbsent(
                                        table.name(), name -> Page.embed(table.where(names::contains))));
                    }
                    return drawings;
                },
                PatchFeatures.of(run.projections(), provenance.notes()),
                new Results.Opening(told.answer(), census.isPresent() ? "" : headlines.key()));
    }

    private static Map<String, Object> drawings(List<PlanResult> plans, Optional<Census> census) {
        Map<String, Object> drawings = new LinkedHashMap<>();

        drawings.put(
                "labels",
                plans.stream()
                        .map(plan -> List.of(plan.projection().name(), plan.label()))
                        .toList());
        drawings.put(
                "isAssessment",
                plans.stream()
                        .anyMatch(plan ->
                                plan.projection().metadata().assessment().isGiven()));
        drawings.put(
                "counted",
                String.join(", ", plans.get(0).projection().metadata().traits().countedStages()));
        drawings.put(
                "groupsOverlap",
                plans.stream()
                        .anyMatch(plan -> plan.projection().metadata().traits().groupsOverlap()));
        drawings.put("isFounded", plans.stream().anyMatch(plan -> plan.outlook().startsExtinct()));
        drawings.put(
                "riskOf",
                plans.stream().map(PlanResult::riskOf).distinct().count() == 1
                        ? plans.get(0).riskOf()
                        : "extinction");
        drawings.put(
                "maps", PatchMaps.of(plans.stream().map(PlanResult::projection).toList()));
        census.ifPresent(counts -> drawings.put(
                "census",
                IntStream.range(0, counts.years().length)
                        .mapToObj(i -> List.of(counts.years()[i], counts.scale() * counts.counts()[i]))
                        .toList()));
        return drawings;
    }

    /** The page follows only the first groups year by year, and lists only the first patches that are colonised. */
    private static Optional<List<List<?>>> thinned(OutputTable table, List<PlanResult> drawn) {
        int column = table.name().equals("colonisation")
                ? table.columns().indexOf("patch")
                : table.columns().indexOf("group");
        if (column < 0 || !Page.DRAWN.contains(table.name())) {
            return Optional.empty();
        }
        Set<Object> names = drawn.stream().map(plan -> plan.projection().name()).collect(Collectors.toSet());
        List<List<Object>> rows = table.where(names::contains).rows();
        Set<Object> units = rows.stream()
                .map(row -> row.get(column))
                .distinct()
                .limit(MOST_UNITS)
                .collect(Collectors.toSet());
        return Optional.of(Stream.<List<?>>concat(
                        Stream.of(table.columns()), rows.stream().filter(row -> units.contains(row.get(column))))
                .toList());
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
