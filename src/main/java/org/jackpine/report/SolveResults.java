package org.jackpine.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Measure;
import org.jackpine.experiment.Solver;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.output.Provenance;

/** Gathers what solving for a target shows. */
public final class SolveResults {
    private SolveResults() {}

    public static Results of(
            List<Solver.Solution> solutions, String parameter, String column, double target, Provenance provenance) {
        Function<Solver.Solution, List<Estimate>> found = it ->
                it.crossings().isEmpty() ? List.of(new Estimate(Double.NaN, Double.NaN, Double.NaN)) : it.crossings();
        List<OutputTable> tables = List.of(
                OutputTable.of(
                        "solution",
                        "scenario, parameter, value, low, high, note",
                        rows -> solutions.forEach(it -> found.apply(it)
                                .forEach(at -> rows.add(
                                        it.scenario(), parameter, at.value(), at.low(), at.high(), it.note())))),
                OutputTable.of(
                        "curve",
                        "scenario, value, result, low, high",
                        rows -> solutions.forEach(it -> it.curve()
                                .forEach((value, result) ->
                                        rows.add(it.scenario(), value, result.value(), result.low(), result.high())))));
        List<String> findings = solutions.stream()
                .map(it -> "Under " + Names.quote(it.scenario()) + ", "
                        + (it.crossings().isEmpty()
                                ? it.note()
                                : Measure.inWords(column) + " crosses " + Measure.inWords(column, target) + " at "
                                        + parameter + " = "
                                        + it.crossings().stream()
                                                .map(at -> Numbers.brief(at.value())
                                                        + Phrases.interval(at, Numbers::brief))
                                                .collect(Collectors.joining(" and at "))
                                        + (it.note().isEmpty() ? "" : "; " + it.note()))
                        + ".")
                .toList();
        OutputTable screen = OutputTable.of(
                "Crossings",
                "scenario, parameter, value, 95% interval",
                rows -> solutions.forEach(it -> found.apply(it)
                        .forEach(at -> rows.add(
                                it.scenario(),
                                parameter,
                                Double.isNaN(at.value()) ? "not crossed" : Numbers.brief(at.value()),
                                Phrases.span(at.low(), at.high(), Numbers::brief)))));
        return new Results(
                Results.Kind.SOLVE,
                provenance,
                Stream.concat(findings.stream(), caveats(solutions, parameter, column).stream())
                        .toList(),
                screen,
                tables,
                () -> new TreeMap<>(Map.of("parameter", parameter, "column", column, "target", target)));
    }

    /** The timing bears on the whole curve, and the rest on the projections at the crossings. */
    private static List<String> caveats(List<Solver.Solution> solutions, String parameter, String column) {
        Caveats found = Caveats.naming(solutions.stream()
                .flatMap(it -> it.crossings().stream()
                        .map(at -> new Caveats.Case(
                                Names.quote(it.scenario()) + " at " + parameter + " = " + Numbers.brief(at.value()),
                                it.near(at.value()))))
                .toList());
        return Stream.of(
                        Caveats.counting(
                                        solutions.stream().flatMap(it -> it.outlooks().values().stream()),
                                        "values tried")
                                .timing(),
                        found.falling(),
                        found.own(),
                        found.ofColumn(column))
                .flatMap(List::stream)
                .toList();
    }
}
