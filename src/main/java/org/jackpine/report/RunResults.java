package org.jackpine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.analysis.Counts;
import org.jackpine.analysis.Summary;
import org.jackpine.experiment.Run;
import org.jackpine.io.OutputTable;
import org.jackpine.io.Provenance;

/** Gathers what a run or a comparison shows. */
public final class RunResults {
    private RunResults() {}

    public static Results of(Run run, Optional<Counts> census, Provenance provenance) {
        List<Summary> summaries = run.summaries();
        RunTables whole = new RunTables(run.projections());
        PatchTables patches = new PatchTables(whole);
        List<OutputTable> tables = new ArrayList<>(List.of(
                RunTables.summary(summaries),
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
        List<String> findings = new ArrayList<>();
        Optional<OutputTable> comparison = census.map(whole::comparison);
        comparison.ifPresent(table -> {
            tables.add(table);
            findings.add(RunFindings.ofComparison(table.rows()));
        });
        findings.addAll(RunFindings.of(run.projections(), summaries));
        return new Results(
                Results.Kind.RUN,
                provenance.warning(run.warnings(summaries)),
                findings,
                comparison.map(RunResults::ranking).orElseGet(() -> headlines(summaries)),
                tables,
                () -> {
                    Map<String, Object> drawings = new LinkedHashMap<>();
                    drawings.put("maps", PatchMaps.of(run.projections()));
                    census.ifPresent(counts -> drawings.put(
                            "census",
                            IntStream.range(0, counts.years().length)
                                    .mapToObj(i -> List.of(counts.years()[i], counts.scale() * counts.counts()[i]))
                                    .toList()));
                    return drawings;
                });
    }

    private static OutputTable headlines(List<Summary> summaries) {
        return OutputTable.of(
                "Scenarios",
                "scenario, lambda, 95% interval, mean abundance, final mean, extinction risk, 95% interval",
                rows -> summaries.forEach(summary -> rows.add(
                        summary.scenario(),
                        Words.rate(summary.get("lambda")),
                        Words.span(summary.get("lambda_low"), summary.get("lambda_high"), Words::rate),
                        Words.animals(summary.get("mean_abundance")),
                        Words.animals(summary.get("final_mean")),
                        Words.percent(summary.get("extinction_risk")),
                        Words.span(summary.get("extinction_low"), summary.get("extinction_high"), Words::percent))));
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
                                Words.animals((Double) row.get(3)),
                                Words.animals((Double) row.get(4)),
                                Words.animals((Double) row.get(5)),
                                Words.percent((Double) row.get(6)))));
    }
}
