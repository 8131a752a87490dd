package org.jackpine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Summary;
import org.jackpine.experiment.Importance;
import org.jackpine.experiment.Range;
import org.jackpine.experiment.Sweep;
import org.jackpine.io.Names;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;

/** Gathers what a sweep shows. */
public final class SweepResults {
    /** The page draws no more samples than this. */
    private static final int MOST_DRAWN = 2000;

    private static final double MUCH_NOISE = 0.1;

    private record Index(String scenario, String measure, String parameter, Importance importance) {}

    private SweepResults() {}

    public static Results of(Sweep sweep, Provenance provenance) {
        List<String> parameters =
                sweep.design().ranges().stream().map(Range::parameter).toList();
        List<Index> indices = indices(sweep, parameters);
        List<OutputTable> tables = new ArrayList<>(List.of(
                samples(sweep, parameters, sweep.samples()),
                OutputTable.of(
                        "importance",
                        "scenario, measure, parameter, first_order, total, first_order_low, first_order_high, total_low, total_high, noise",
                        rows -> indices.forEach(it -> rows.add(
                                it.scenario,
                                it.measure,
                                it.parameter,
                                it.importance.firstOrder().value(),
                                it.importance.total().value(),
                                it.importance.firstOrder().low(),
                                it.importance.firstOrder().high(),
                                it.importance.total().low(),
                                it.importance.total().high(),
                                it.importance.noise())))));
        List<String> findings = new ArrayList<>(List.of(sweep.design().samples() + " samples of "
                + Phrases.names(parameters) + " were projected"
                + (sweep.points().size() > sweep.design().samples()
                        ? ", and " + (sweep.points().size() - sweep.design().samples())
                                + " more points for the indices."
                        : ".")));
        String measure = sweep.keptShare() > 0 ? "ssd" : "final_mean";
        List<Index> shown =
                indices.stream().filter(it -> it.measure.equals(measure)).toList();
        for (String scenario : sweep.scenarios()) {
            List<Index> ranked = shown.stream()
                    .filter(it -> it.scenario.equals(scenario)
                            && it.importance.total().value() > 0)
                    .sorted(Comparator.comparingDouble(
                            it -> -it.importance.total().value()))
                    .toList();
            if (!ranked.isEmpty() && parameters.size() > 1) {
                findings.add(leader(ranked));
            }
        }
        findings.addAll(caveats(sweep));
        if (sweep.keptShare() > 0) {
            IntFunction<Map<String, Double>> values = sweep.values();
            tables.add(new OutputTable(
                    "draws",
                    parameters,
                    rows -> sweep.best()
                            .forEach(point -> rows.add(
                                    values.apply(point.index()).values().toArray()))));
            findings.add("The " + sweep.best().size() + " samples that fit the census best under "
                    + Names.quote(sweep.scenarios().get(0)) + " are in draws.csv; the lowest SSD is "
                    + Phrases.animals(sweep.best().get(0).ssd()[0]) + ".");
        }
        int stride = sweep.samples().size() * sweep.scenarios().size() / MOST_DRAWN + 1;
        return new Results(
                Results.Kind.SWEEP,
                provenance.warning(noiseWarnings(indices)),
                findings,
                screen(shown),
                tables,
                () -> new TreeMap<>(Map.of(
                        "parameters",
                        parameters,
                        "measures",
                        sweep.measures(),
                        "samples",
                        Page.embed(samples(
                                sweep,
                                parameters,
                                sweep.design().levels() > 0
                                        ? sweep.samples().stream()
                                                .filter(point -> point.index() % stride == 0)
                                                .toList()
                                        : sweep.samples()
                                                .subList(0, sweep.samples().size() / stride))))));
    }

    private static List<String> caveats(Sweep sweep) {
        Caveats caveats = Caveats.counting(
                sweep.samples().stream()
                        .flatMap(point -> point.summaries().stream())
                        .map(Summary::outlook),
                sweep.scenarios().size() > 1 ? "projections" : "samples");
        return Stream.concat(caveats.all().stream(), caveats.growth().stream()).toList();
    }

    private static String leader(List<Index> ranked) {
        Index top = ranked.get(0);
        Estimate total = top.importance.total();
        List<String> rivals = ranked.stream()
                .filter(it -> Math.hypot(
                                total.value() - total.low(),
                                it.importance.total().high()
                                        - it.importance.total().value())
                        >= total.value() - it.importance.total().value())
                .map(Index::parameter)
                .toList();
        return "Under " + Names.quote(top.scenario) + ", "
                + (rivals.size() > 1
                        ? Phrases.names(rivals) + " cannot be told apart in their effect on " + top.measure
                                + "; more --samples may separate them."
                        : Names.quote(top.parameter) + " matters most for " + top.measure + ", with a total index of "
                                + Phrases.rate(total.value()) + Phrases.interval(total, Phrases::rate) + ".");
    }

    private static List<String> noiseWarnings(List<Index> indices) {
        Map<String, Double> noisy = new LinkedHashMap<>();
        indices.stream()
                .filter(it -> it.importance.noise() > MUCH_NOISE)
                .forEach(it -> noisy.merge(it.measure, it.importance.noise(), Math::max));
        return noisy.isEmpty()
                ? List.of()
                : List.of("simulation noise makes up much of the variation between samples: "
                        + Names.list(noisy.entrySet().stream()
                                .map(it -> Phrases.percent(it.getValue()) + " for " + it.getKey())
                                .toList())
                        + ". The indices allow for it, and are less sure than their intervals say; raise --replicates");
    }

    private static OutputTable samples(Sweep sweep, List<String> parameters, List<Sweep.Point> points) {
        return new OutputTable(
                "samples",
                Stream.of(
                                parameters,
                                Summary.COLUMNS,
                                sweep.keptShare() > 0 ? List.of("ssd") : List.<String>of(),
                                Summary.LAST_COLUMNS)
                        .flatMap(List::stream)
                        .toList(),
                rows -> {
                    IntFunction<Map<String, Double>> values = sweep.values();
                    for (Sweep.Point point : points) {
                        for (int scenario = 0; scenario < point.summaries().size(); scenario++) {
                            List<Object> row =
                                    new ArrayList<>(values.apply(point.index()).values());
                            row.addAll(point.summaries().get(scenario).row());
                            if (point.ssd().length > 0) {
                                row.add(point.ssd()[scenario]);
                            }
                            row.addAll(point.summaries().get(scenario).lastCells());
                            rows.add(row.toArray());
                        }
                    }
                });
    }

    private static List<Index> indices(Sweep sweep, List<String> parameters) {
        List<Index> indices = new ArrayList<>();
        for (int scenario = 0;
                sweep.design().withIndices() && scenario < sweep.scenarios().size();
                scenario++) {
            for (String measure : sweep.measures()) {
                for (int i = 0; i < parameters.size(); i++) {
                    indices.add(new Index(
                            sweep.scenarios().get(scenario),
                            measure,
                            parameters.get(i),
                            sweep.importance(scenario, measure, i)));
                }
            }
        }
        return indices;
    }

    private static OutputTable screen(List<Index> shown) {
        return OutputTable.of(
                "Sobol indices",
                "scenario, measure, parameter, first order, total, 95% interval of total",
                rows -> shown.forEach(it -> rows.add(
                        it.scenario,
                        it.measure,
                        it.parameter,
                        Phrases.rate(it.importance.firstOrder().value()),
                        Phrases.rate(it.importance.total().value()),
                        Phrases.span(
                                it.importance.total().low(),
                                it.importance.total().high(),
                                Phrases::rate))));
    }
}
