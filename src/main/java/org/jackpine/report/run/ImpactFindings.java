package org.jackpine.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.analysis.Impact;
import org.jackpine.analysis.Measure;
import org.jackpine.io.Numbers;
import org.jackpine.report.Phrases;
import org.jackpine.scenario.settings.Assessment;

/** The sentences of an assessment, which measures scenarios against the baseline and does not rank them. */
final class ImpactFindings {
    private static final int MOST_TOLD = 3;
    /** Fewer pairs than this, left out, move no median that anyone would quote. */
    private static final double FEW_LEFT_OUT = 0.02;
    /** With more, a ratio says little of the impact, and the answer speaks of an earlier horizon if there is one. */
    static final double MANY_LEFT_OUT = 0.2;
    /** A difference in a size ratio that a reader would want to know of. */
    private static final double NOTABLE = 0.02;

    /** A scenario, and what it does by a horizon. */
    record Effect(PlanResult plan, Impact impact) {
        boolean isClear() {
            return plan.isDeterministic() || impact.isClear();
        }
    }

    private final PlanResult baseline;
    /** On the whole population, at the horizon that the answer speaks of. */
    private final List<Effect> effects;
    /** The effects at an earlier horizon, if a loss is greater there, which the last alone would hide. */
    private final List<Effect> worseEarlier;

    private ImpactFindings(PlanResult baseline, List<Effect> effects, NavigableMap<Integer, List<Effect>> byYear) {
        this.baseline = baseline;
        this.effects = effects;
        this.worseEarlier = byYear.headMap(year()).values().stream()
                .filter(then -> then.stream().anyMatch(effect -> recovery(effect) >= NOTABLE))
                .max(Comparator.comparingDouble(then -> then.stream()
                        .mapToDouble(this::recovery)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)))
                .orElse(List.of());
    }

    /** How much of a clear loss at an earlier horizon is made good by the answer's. */
    private double recovery(Effect earlier) {
        return earlier.isClear()
                ? Math.min(1, of(earlier.plan).map(last -> last.size().median()).orElse(0.0))
                        - earlier.impact.size().median()
                : 0;
    }

    /**
     * Empty without an assessment. It is empty too for management plans that are only judged at horizons: those with no reference
     * year or matching of their own, of which some do clearly better than the baseline and none does clearly worse.
     */
    static Optional<ImpactFindings> of(List<PlanResult> plans) {
        PlanResult baseline = plans.get(0);
        if (plans.stream()
                .noneMatch(plan -> plan.projection().metadata().assessment().isGiven())) {
            return Optional.empty();
        }
        Assessment assessment = baseline.projection().metadata().assessment();
        List<PlanResult> others = plans.subList(1, plans.size());
        List<Integer> signs =
                others.stream().map(plan -> benefit(plan, baseline)).toList();
        boolean asksForImpacts =
                assessment.referenceYear() != baseline.projection().schedule().start()
                        || assessment.matching() == Assessment.Matching.ENVIRONMENT;
        if (!asksForImpacts && signs.contains(1) && !signs.contains(-1)) {
            return Optional.empty();
        }
        List<Effect> all = others.stream()
                .flatMap(plan -> Impact.of(plan.projection(), baseline.projection()).stream()
                        .filter(impact -> impact.group().isEmpty())
                        .map(impact -> new Effect(plan, impact)))
                .toList();
        NavigableMap<Integer, List<Effect>> byYear = all.stream()
                .collect(Collectors.groupingBy(effect -> effect.impact.year(), TreeMap::new, Collectors.toList()));
        return byYear.descendingMap().values().stream()
                .filter(effects -> leftOut(effects) < MANY_LEFT_OUT)
                .findFirst()
                .or(() -> byYear.values().stream().findFirst())
                .map(effects -> new ImpactFindings(baseline, effects, byYear));
    }

    /** The greatest share of any scenario's pairs in which neither has animals. */
    static double leftOut(List<Effect> effects) {
        return effects.stream()
                .mapToDouble(effect -> 1 - (double) effect.impact.size().pairs() / effect.impact.pairs())
                .max()
                .orElseThrow();
    }

    private static int benefit(PlanResult plan, PlanResult baseline) {
        int byRisk = plan.countsRiskAs(baseline) ? -plan.compare(Measure.EXTINCTION_RISK, baseline) : 0;
        return byRisk != 0 ? byRisk : plan.compare(Measure.FINAL_MEAN, baseline);
    }

    int year() {
        return effects.get(0).impact.year();
    }

    /** The earlier horizon at which a loss is greater, if there is one. */
    Optional<Integer> worseYear() {
        return worseEarlier.stream().findFirst().map(effect -> effect.impact.year());
    }

    Optional<Impact> of(PlanResult plan, int year) {
        return plan.isSame(baseline)
                ? Optional.empty()
                : Impact.of(plan.projection(), baseline.projection()).stream()
                        .filter(impact -> impact.group().isEmpty() && impact.year() == year)
                        .findFirst();
    }

    Optional<Impact> of(PlanResult plan) {
        return effects.stream()
                .filter(effect -> effect.plan.isSame(plan))
                .map(Effect::impact)
                .findFirst();
    }

    /** How much smaller the population is. Then come the risk if that differs, the group that loses most, and the groups that remain or else the growth. */
    List<String> answer(Optional<String> groupsLeft) {
        List<Effect> measured = rising(effects);
        String when = "In " + baseline.year(year());
        if (measured.isEmpty()) {
            return List.of(when + " no animals are left, under " + baseline.quoted() + " or any other scenario.");
        }
        return Stream.of(
                        Optional.of(when + " the population is " + each(measured, ImpactFindings::size)
                                + ", compared with " + baseline.quoted()
                                + (leftOut(effects) < MANY_LEFT_OUT
                                        ? earlierLoss() + "."
                                        : ", but that leaves out the pairs in which neither has any animals left, which are up to "
                                                + Phrases.wholePercent(leftOut(effects)) + " of them.")),
                        risk(),
                        HardestHit.sentence(
                                baseline, effects.stream().map(Effect::plan).toList(), year()),
                        groupsLeft,
                        growth(measured).filter(any -> groupsLeft.isEmpty()))
                .flatMap(Optional::stream)
                .toList();
    }

    private String earlierLoss() {
        return worseYear()
                .map(year -> "; a loss is greater in " + baseline.year(year) + ", when the population is "
                        + each(rising(worseEarlier), ImpactFindings::size))
                .orElse("");
    }

    /** From the smallest size ratio to the largest, without any that is undefined. */
    static List<Effect> rising(List<Effect> effects) {
        return effects.stream()
                .filter(effect -> !Double.isNaN(effect.impact.size().median()))
                .sorted(Comparator.comparingDouble(
                        effect -> effect.impact.size().median()))
                .toList();
    }

    /** Of many, only the two extremes. */
    static String each(List<Effect> rising, Function<Effect, String> figure) {
        List<String> told = rising.stream()
                .map(effect -> figure.apply(effect) + " under " + effect.plan.quoted())
                .toList();
        return told.size() > MOST_TOLD
                ? "from " + told.get(0) + " to " + told.get(told.size() - 1)
                : Phrases.joined(told);
    }

    static String size(Effect effect) {
        double ratio = effect.impact.size().median();
        if (ratio == 1 || effect.isClear()) {
            return change(ratio, "smaller", "larger");
        }
        return ratio > 0 && Double.isFinite(ratio)
                ? change(ratio, "smaller", "larger") + " (which is within the simulation's noise)"
                : "not clearly different";
    }

    private static String change(double ratio, String down, String up) {
        if (ratio == 1 || Double.isInfinite(ratio)) {
            return ratio == 1 ? "unchanged" : up + " without limit, as the baseline's is mostly gone,";
        }
        return ratio >= 3
                ? Numbers.brief(ratio, 2) + " times as large"
                : Phrases.percent(Math.abs(ratio - 1)) + " " + (ratio < 1 ? down : up);
    }

    private Optional<String> risk() {
        List<Effect> differing = effects.stream()
                .filter(effect -> effect.plan.countsRiskAs(baseline)
                        && effect.plan.compare(Measure.EXTINCTION_RISK, baseline) != 0
                        && riskOf(effect.plan) != riskOf(baseline))
                .sorted(Comparator.comparingDouble(effect -> -riskOf(effect.plan)))
                .toList();
        return differing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "By then the risk of " + baseline.riskOf() + (baseline.isExtinctByFormula() ? ", is " : " is ")
                                + each(differing, effect -> Phrases.percent(riskOf(effect.plan))) + ", against "
                                + Phrases.percent(riskOf(baseline)) + " in the baseline.");
    }

    private double riskOf(PlanResult plan) {
        return plan.riskTo("", year());
    }

    private Optional<String> growth(List<Effect> measured) {
        ToDoubleFunction<Effect> ratio = effect -> effect.impact.growth().median();
        return measured.stream().mapToDouble(ratio).allMatch(value -> value > 0 && Double.isFinite(value))
                        && measured.stream().anyMatch(effect -> ratio.applyAsDouble(effect) != 1 && effect.isClear())
                ? Optional.of("Its yearly growth rate since " + reference() + " is "
                        + each(
                                measured.stream()
                                        .sorted(Comparator.comparingDouble(ratio))
                                        .toList(),
                                effect -> change(ratio.applyAsDouble(effect), "lower", "higher"))
                        + ".")
                : Optional.empty();
    }

    private String reference() {
        return baseline.year(baseline.projection().metadata().assessment().referenceYear());
    }

    List<String> cautions() {
        return Stream.of(steepFalls(), earlyImpact(), emptyPairs(), noise())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> noise() {
        ToDoubleFunction<Effect> width =
                effect -> effect.impact.size().high() - effect.impact.size().low();
        return effects.stream()
                .filter(effect ->
                        Double.isFinite(width.applyAsDouble(effect)) && width.applyAsDouble(effect) >= NOTABLE)
                .max(Comparator.comparingDouble(width))
                .map(effect -> "By the simulation's noise alone, the size ratio under " + effect.plan.quoted()
                        + " could be from "
                        + Phrases.span(
                                effect.impact.size().low(),
                                effect.impact.size().high(),
                                ratio -> Numbers.fixed(ratio, 3))
                        + " (a 95% interval). Run more replicates before you quote it closely.");
    }

    private Optional<String> earlyImpact() {
        return effects.stream()
                .flatMap(effect -> Impact.beforeReference(effect.plan.projection(), baseline.projection())
                        .filter(ratio -> ratio != 1)
                        .map(
                                ratio -> "By the reference year, " + reference() + ", the population is already "
                                        + change(ratio, "smaller", "larger") + " under " + effect.plan.quoted()
                                        + ". The growth ratio leaves that out, so make the reference year the last before the impact begins.")
                        .stream())
                .findFirst();
    }

    private Optional<String> emptyPairs() {
        double share = leftOut(effects);
        return share >= FEW_LEFT_OUT && share < MANY_LEFT_OUT
                ? Optional.of(
                        "In up to " + Phrases.percent(share)
                                + " of the pairs of replicates, neither has any animals left. The ratios leave those pairs out, so read them beside the risk.")
                : Optional.empty();
    }

    /** A ratio near 1 would hide a fall that the baseline shares. */
    private Optional<String> steepFalls() {
        List<PlanResult> falling = Stream.concat(
                        Stream.of(baseline), effects.stream().map(Effect::plan))
                .filter(PlanResult::declinesSteeply)
                .toList();
        return falling.isEmpty()
                ? Optional.empty()
                : Optional.of("By " + baseline.endYear() + " the median population has fallen by half or more under "
                        + (falling.size() > effects.size()
                                ? "every scenario, even the baseline"
                                : falling.size() > MOST_TOLD
                                        ? falling.size() + " of the scenarios"
                                        : Phrases.names(falling.stream()
                                                .map(PlanResult::label)
                                                .toList()))
                        + ".");
    }
}
