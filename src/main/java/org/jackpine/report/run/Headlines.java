package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Impact;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Ratios;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.OutputTable;
import org.jackpine.report.Phrases;

/** The one table that opens a run's results. The measure that tells the scenarios apart comes first, and a column that says nothing is left out. */
final class Headlines {
    /** A risk below this under every plan is too small to lead, however surely the plans differ in it. */
    private static final double LEADING_RISK = 0.05;
    /** A gain of this much is told as a multiple. */
    private static final double MANY_TIMES = 9;

    /** The smallest start may be this share of the largest, and the changes can still be compared. */
    private static final double ALIKE_STARTS = 0.97;

    /** The key says what it means, for the page. */
    private record Column(String heading, String key, List<String> cells) {}

    private final List<PlanResult> plans;
    private final boolean hasChance;
    /** Whether the ratios are not of the last year, so that the other columns must say that they are. */
    private final boolean isOfAnEarlierYear;

    private final List<Column> columns = new ArrayList<>();

    /**
     * @param byMean whether the growth that is shown is that of the mean trajectory
     */
    Headlines(List<PlanResult> plans, boolean byMean, Optional<ImpactFindings> impacts, Optional<GroupContrast> group) {
        this.plans = plans;
        this.hasChance = !plans.stream().allMatch(PlanResult::isDeterministic);
        this.isOfAnEarlierYear = impacts.filter(
                        it -> it.year() != plans.get(0).projection().schedule().end())
                .isPresent();
        boolean riskLeads = impacts.isEmpty() && doesRiskTellThemApart();
        Optional<GroupsLeft> left = GroupsLeft.of(plans);
        impacts.ifPresent(it -> ratios(it, left.isEmpty()));
        if (riskLeads) {
            risk();
        }
        left.ifPresent(this::groupsLeft);
        group.filter(any -> impacts.isEmpty())
                .ifPresent(it -> columns.add(new Column(
                        it.heading(),
                        it.byRisk() ? "The risk to a group is its chance of falling to its own threshold." : "",
                        IntStream.range(0, plans.size()).mapToObj(it::cell).toList())));
        if (impacts.isEmpty() && doStartsDiffer()) {
            add(
                    "at the start",
                    "The scenarios start with different numbers of animals, and each one's change and growth are from its own start.",
                    plan -> Phrases.animals(plan.startingMean()));
        }
        add(
                isOfAnEarlierYear
                        ? (hasChance ? "mean in " : "number in ") + plans.get(0).endYear()
                        : hasChance ? "final mean" : "final number",
                hasChance ? "The mean is of the animals at the last census." : "",
                plan -> Phrases.animals(plan.finalMean()));
        if (impacts.isEmpty()) {
            add(
                    hasChance ? "median change" : "change",
                    hasChance
                            ? "The median change is that of the middle replicate, from the first census to the last."
                            : "",
                    Headlines::change);
        }
        growth(byMean);
        if (!riskLeads) {
            risk();
        }
        if (plans.stream().anyMatch(plan -> plan.outlook().foundedAt() > 0)) {
            add(
                    "years at risk",
                    "The years at risk follow the founding.",
                    plan -> Integer.toString(plan.outlook().yearsAtRisk()));
        }
        if (needsRedListColumn()) {
            add(
                    "Red List",
                    "The Red List category is by criterion E. Where it is undetermined, no threat shows within these years, but only 100 years could rule one out.",
                    plan -> plan.summary().category().replace("none", "not threatened"));
        }
    }

    /** A sentence names a few threatened plans, so a column that would say "undetermined" of the others adds nothing. */
    private boolean needsRedListColumn() {
        List<String> categories =
                plans.stream().map(plan -> plan.summary().category()).distinct().toList();
        long threatened = plans.stream().filter(PlanResult::isThreatened).count();
        return categories.size() > 1 && threatened > (categories.contains("undetermined") ? RunFindings.MOST_NAMED : 0);
    }

    /** A plan that loses habitat may start with fewer animals, and so decline less. */
    private boolean doStartsDiffer() {
        DoubleSummaryStatistics starts =
                plans.stream().mapToDouble(PlanResult::startingMean).summaryStatistics();
        return starts.getMin() < ALIKE_STARTS * starts.getMax();
    }

    private boolean doesRiskTellThemApart() {
        PlanResult first = plans.get(0);
        long differing = plans.stream()
                .skip(1)
                .filter(plan -> plan.compare(Measure.EXTINCTION_RISK, first) != 0)
                .count();
        return plans.stream().anyMatch(plan -> plan.risk() >= LEADING_RISK)
                && (2 * differing >= plans.size() - 1
                        || plans.stream().allMatch(plan -> plan.risk() > 1 - LEADING_RISK));
    }

    /** At the last three horizons. */
    private void groupsLeft(GroupsLeft left) {
        int last = left.horizons().size() - 1;
        IntStream.rangeClosed(Math.max(0, last - 2), last)
                .forEach(horizon -> add(
                        "groups left in " + plans.get(0).year(left.horizons().get(horizon)),
                        horizon < last
                                ? ""
                                : "The groups left are the mean number, of " + left.groups()
                                        + ", that have not fallen to their thresholds.",
                        plan -> left.shown(plan, horizon)));
    }

    private void ratios(ImpactFindings impacts, boolean withGrowth) {
        String year = plans.get(0).year(impacts.year());
        ratio(
                "size ratio in " + year,
                "The size ratio is the median, over pairs of replicates, of a scenario's animals divided by the baseline's.",
                plan -> impacts.of(plan).map(Impact::size),
                3);
        if (withGrowth) {
            ratio(
                    "growth ratio",
                    "The growth ratio is the same for the yearly growth from "
                            + plans.get(0).referenceYear() + " to " + year + ".",
                    plan -> impacts.of(plan).map(Impact::growth),
                    4);
        }
        impacts.worseYear()
                .ifPresent(then -> add(
                        "size ratio in " + plans.get(0).year(then),
                        "",
                        plan -> impacts.of(plan, then)
                                .map(it -> shown(it.size().median(), 3))
                                .orElse("")));
    }

    private void ratio(String heading, String key, Function<PlanResult, Optional<Ratios>> ratios, int decimals) {
        DoubleFunction<String> form = value -> shown(value, decimals);
        add(
                heading,
                key,
                plan -> ratios.apply(plan).map(it -> form.apply(it.median())).orElse(""));
        add(
                "95% of pairs",
                "",
                plan -> ratios.apply(plan)
                        .map(it -> span(it.q025(), it.q975(), form))
                        .orElse(""));
    }

    private static String shown(double ratio, int decimals) {
        return Double.isInfinite(ratio) ? "infinite" : Numbers.fixed(ratio, decimals);
    }

    private void growth(boolean byMean) {
        if (byMean) {
            add(
                    "lambda",
                    "Lambda is the yearly growth of the mean, which is below 1 in a decline.",
                    plan -> Phrases.rate(plan.summary().get("lambda")));
            add(
                    "95% interval",
                    "",
                    plan -> span(
                            plan.summary().get("lambda_low"), plan.summary().get("lambda_high"), Phrases::rate));
        } else {
            add(
                    hasChance ? "median growth (lambda)" : "lambda",
                    "Lambda is the yearly growth from the first census to the last, which is below 1 in a decline.",
                    plan -> Phrases.ownRate(plan.summary().get("growth_median")));
            add(
                    "95% of replicates",
                    "",
                    plan -> span(
                            plan.summary().get("growth_q025"), plan.summary().get("growth_q975"), Phrases::ownRate));
        }
    }

    private void risk() {
        if (plans.stream().anyMatch(plan -> plan.risk() > 0)) {
            boolean alike = plans.stream().map(PlanResult::riskOf).distinct().count() == 1;
            add(
                    "extinction risk"
                            + (isOfAnEarlierYear ? " by " + plans.get(0).endYear() : ""),
                    "The extinction risk is the chance of "
                            + (alike ? plans.get(0).riskOf() : "counting as extinct") + " in any year"
                            + (!hasChance
                                    ? "."
                                    : ", with the 95% interval of the simulation's noise."
                                            + (plans.stream().allMatch(plan -> plan.risk() > 0)
                                                    ? ""
                                                    : " Where no replicate was lost, only the interval's upper end is given.")),
                    plan -> Phrases.risk(plan.projection().extinctionRisk()));
            add("half lost by", "", plan -> {
                double years = plan.summary().get("median_years_to_extinction");
                return Double.isNaN(years) || plan.outlook().startsExtinct()
                        ? ""
                        : plan.year(plan.projection().schedule().start() + (int) years);
            });
        }
    }

    /** Where nothing varies there is no range to show. */
    private static String span(double low, double high, DoubleFunction<String> form) {
        return low == high ? "" : Phrases.span(low, high, form);
    }

    private static String change(PlanResult plan) {
        double change = plan.outlook().change();
        return change >= MANY_TIMES
                ? Phrases.animals(change + 1) + "-fold"
                : (change >= 0.005 ? "+" : "") + Phrases.wholePercent(change);
    }

    private void add(String heading, String key, Function<PlanResult, String> cell) {
        List<String> cells = plans.stream().map(cell).toList();
        if (!cells.stream().allMatch(text -> text.isEmpty() || text.equals("undefined"))) {
            columns.add(new Column(heading, key, cells));
        }
    }

    OutputTable table(Function<PlanResult, String> name) {
        return new OutputTable(
                "The scenarios",
                Stream.concat(Stream.of("scenario"), columns.stream().map(Column::heading))
                        .toList(),
                rows -> IntStream.range(0, plans.size())
                        .forEach(row -> rows.add(Stream.concat(
                                        Stream.of(name.apply(plans.get(row))),
                                        columns.stream().map(column -> column.cells.get(row)))
                                .toArray())));
    }

    String key() {
        return Stream.concat(plans.get(0).counting().stream(), columns.stream().map(Column::key))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
