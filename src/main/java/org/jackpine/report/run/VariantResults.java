package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.Summary;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.OutputTable;
import org.jackpine.report.Phrases;
import org.jackpine.scenario.settings.Variant;

/** What a run of variants adds to the results. Variants are often doubts and not plans, so none is called the best. */
final class VariantResults {
    /** More lines than this cannot be told apart in one chart. */
    private static final int MOST_DRAWN = 10;

    private final List<PlanResult> all;

    VariantResults(List<PlanResult> all) {
        this.all = all;
    }

    static Optional<Variant> of(Projection projection) {
        return Optional.ofNullable(projection.metadata().caption().variant());
    }

    private static Variant variant(PlanResult result) {
        return of(result.projection()).orElseThrow();
    }

    /** The columns that summary.csv gains. A parameter with the name of another column takes a prefix. */
    static List<String> columns(Projection any) {
        return of(any).stream()
                .flatMap(variant -> Stream.concat(
                        Stream.of("plan"),
                        variant.values().keySet().stream()
                                .map(name -> Summary.COLUMNS.contains(name)
                                                || Summary.LAST_COLUMNS.contains(name)
                                                || name.matches("plan|title|description")
                                        ? "set_" + name
                                        : name)))
                .toList();
    }

    static Stream<Object> cells(Projection projection) {
        return of(projection).stream()
                .flatMap(variant -> Stream.concat(Stream.of(variant.plan()), variant.values().values().stream()));
    }

    /** What each projection is contrasted with: the first that has its values under another plan, or else the first of all. */
    static UnaryOperator<Projection> baselines(List<Projection> projections) {
        Map<Map<String, Double>, Projection> firsts = new HashMap<>();
        projections.forEach(it -> of(it).ifPresent(variant -> firsts.putIfAbsent(variant.given(), it)));
        return projection -> of(projection)
                .map(variant -> firsts.get(variant.given()))
                .filter(first ->
                        !of(first).map(Variant::plan).equals(of(projection).map(Variant::plan)))
                .orElse(projections.get(0));
    }

    /** The headlines, with each row's values after its name. */
    OutputTable withValues(OutputTable headlines) {
        List<String> columns = new ArrayList<>(headlines.columns());
        columns.addAll(1, variant(all.get(0)).values().keySet());
        return new OutputTable("Variants", columns, rows -> {
            List<List<Object>> plain = headlines.rows();
            for (int i = 0; i < plain.size(); i++) {
                List<Object> row = new ArrayList<>(plain.get(i));
                row.addAll(
                        1,
                        variant(all.get(i)).values().values().stream()
                                .map(value -> value.isNaN() ? "" : Numbers.brief(value, 6))
                                .toList());
                rows.add(row.toArray());
            }
        });
    }

    private Comparator<PlanResult> bySafety() {
        return Comparator.comparingDouble((PlanResult it) -> -it.risk()).thenComparingDouble(PlanResult::finalMean);
    }

    /** Those that the page's charts follow one by one: all of a few, or else an even spread from the worst to the best. */
    List<PlanResult> drawn() {
        if (all.size() <= MOST_DRAWN) {
            return all;
        }
        List<PlanResult> ranked = all.stream().sorted(bySafety()).toList();
        return IntStream.range(0, MOST_DRAWN)
                .mapToObj(i -> ranked.get(i * (ranked.size() - 1) / (MOST_DRAWN - 1)))
                .toList();
    }

    List<String> findings() {
        Map<String, List<PlanResult>> byPlan = all.stream()
                .collect(Collectors.groupingBy(it -> variant(it).plan(), LinkedHashMap::new, Collectors.toList()));
        List<String> sentences = new ArrayList<>();
        byPlan.forEach((plan, results) -> sentences.add(range(plan, results)));
        List<PlanResult> first = byPlan.values().iterator().next();
        byPlan.values().stream()
                .skip(1)
                .forEach(results -> against(results, first).ifPresent(sentences::add));
        if (!all.stream().allMatch(all.get(0)::countsRiskAs)) {
            sentences.add("The variants count risk over different years or at different thresholds.");
        }
        return sentences;
    }

    private String range(String plan, List<PlanResult> results) {
        PlanResult worst = results.stream().min(bySafety()).orElseThrow();
        PlanResult best = results.stream().max(bySafety()).orElseThrow();
        DoubleSummaryStatistics ends =
                results.stream().mapToDouble(PlanResult::finalMean).summaryStatistics();
        long falling = results.stream().filter(PlanResult::declinesSteeply).count();
        return "Over " + Names.count(results.size(), "variant") + " of " + Names.quote(plan) + ", the risk "
                + (worst.risk() == best.risk()
                        ? "is " + Phrases.percent(best.risk())
                        : "runs from " + Phrases.percent(best.risk()) + " ("
                                + variant(best).sentence() + ") to " + Phrases.percent(worst.risk()) + " ("
                                + variant(worst).sentence() + ")")
                + ". Mean abundance ends at " + Phrases.animals(ends.getMin())
                + (results.size() > 1 ? " to " + Phrases.animals(ends.getMax()) : "")
                + (falling == 0 ? "" : ", and in " + falling + " the median falls by half or more") + ".";
    }

    /** How a plan fares beside the first one, over the values that both were given. */
    private static Optional<String> against(List<PlanResult> results, List<PlanResult> first) {
        Map<Map<String, Double>, PlanResult> partners = new HashMap<>();
        first.forEach(it -> partners.putIfAbsent(variant(it).given(), it));
        Function<Measure, List<Integer>> signs = measure -> results.stream()
                .flatMap(it ->
                        Stream.ofNullable(partners.get(variant(it).given())).map(other -> it.compare(measure, other)))
                .toList();
        List<Integer> risks = signs.apply(Measure.EXTINCTION_RISK);
        List<Integer> ends = signs.apply(Measure.FINAL_MEAN);
        return risks.isEmpty()
                ? Optional.empty()
                : Optional.of("Beside " + Names.quote(variant(first.get(0)).plan()) + " with the same values, "
                        + Names.quote(variant(results.get(0)).plan()) + " has the lower risk in "
                        + Collections.frequency(risks, -1) + " of " + Names.count(risks.size(), "variant")
                        + " and the higher in " + Collections.frequency(risks, 1) + ", and ends larger in "
                        + Collections.frequency(ends, 1) + " and smaller in " + Collections.frequency(ends, -1)
                        + ". Any other difference is within the simulation's noise.");
    }
}
