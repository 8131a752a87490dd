package org.jackpine.report.run;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Standing;
import org.jackpine.io.Names;
import org.jackpine.report.Phrases;

/**
 * The group that tells the plans apart better than the whole population does.
 *
 * @param byRisk whether it does so by its risk of falling, and not by its numbers
 */
record GroupContrast(String group, boolean byRisk, List<Standing> standings) {
    /** The least range in a group's risk, or in its numbers as a share of the most, that is worth a column. */
    private static final double NOTABLE = 0.1;

    static Optional<GroupContrast> of(List<PlanResult> plans) {
        List<List<Standing>> atEnd = plans.stream()
                .map(plan -> Standing.of(plan.projection()).stream()
                        .filter(unit -> unit.year()
                                == plans.get(0).projection().schedule().end())
                        .toList())
                .toList();
        Function<String, List<Standing>> ofGroup = group -> atEnd.stream()
                .flatMap(units -> units.stream().filter(unit -> unit.group().equals(group)))
                .toList();
        return Stream.of(true, false)
                .flatMap(byRisk -> plans.get(0).projection().groups().stream()
                        .map(group -> new GroupContrast(group, byRisk, ofGroup.apply(group)))
                        .filter(it -> it.standings.size() == plans.size())
                        .filter(it -> it.range()
                                >= Math.max(NOTABLE, 1.5 * new GroupContrast("", byRisk, ofGroup.apply("")).range()))
                        .max(Comparator.comparingDouble(GroupContrast::range))
                        .stream())
                .findFirst();
    }

    private double value(Standing standing) {
        return byRisk ? standing.risk().value() : standing.totals().mean();
    }

    private double range() {
        DoubleSummaryStatistics values =
                standings.stream().mapToDouble(this::value).summaryStatistics();
        return (values.getMax() - values.getMin()) / (byRisk ? 1 : values.getMax());
    }

    String heading() {
        return (byRisk ? "risk to " : "final mean in ") + Names.quote(group);
    }

    String cell(int plan) {
        return byRisk ? Phrases.risk(standings.get(plan).risk()) : Phrases.animals(value(standings.get(plan)));
    }

    String sentence(List<PlanResult> plans) {
        Comparator<Integer> rising = Comparator.comparingDouble(plan -> value(standings.get(plan)));
        Function<Comparator<Integer>, String> end = order -> {
            int plan = IntStream.range(0, plans.size()).boxed().min(order).orElseThrow();
            double value = value(standings.get(plan));
            return (byRisk ? Phrases.percent(value) : Phrases.animals(value)) + " under "
                    + plans.get(plan).quoted();
        };
        return "The scenarios differ most in the group " + Names.quote(group) + ", whose "
                + (byRisk ? GroupFindings.riskOf(group, plans) : "final mean")
                + " runs from " + end.apply(rising) + " to " + end.apply(rising.reversed()) + ".";
    }
}
