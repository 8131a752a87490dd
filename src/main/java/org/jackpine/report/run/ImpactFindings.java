package org.jackpine.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.analysis.Impact;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Ratios;
import org.jackpine.report.Phrases;
import org.jackpine.scenario.settings.Assessment;

/** The sentences of an assessment, which measures scenarios against the baseline and does not rank them. */
final class ImpactFindings {
    private final PlanResult baseline;
    private final List<PlanResult> others;
    /** On the whole population and on every group, at every horizon. */
    private final List<Effect> all;
    /** The horizon that the answer speaks of. */
    private final int year;

    private ImpactFindings(List<PlanResult> plans, List<Effect> all, int year) {
        this.baseline = plans.get(0);
        this.others = plans.subList(1, plans.size());
        this.all = all;
        this.year = year;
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
                        .map(impact -> new Effect(plan, impact)))
                .toList();
        NavigableMap<Integer, List<Effect>> byYear = all.stream()
                .filter(Effect::isOfWhole)
                .collect(Collectors.groupingBy(Effect::year, TreeMap::new, Collectors.toList()));
        return byYear.descendingMap().entrySet().stream()
                .filter(horizon -> Effect.leftOut(horizon.getValue()) < Effect.MANY_LEFT_OUT)
                .findFirst()
                .or(() -> Optional.ofNullable(byYear.firstEntry()))
                .map(horizon -> new ImpactFindings(plans, all, horizon.getKey()));
    }

    private static int benefit(PlanResult plan, PlanResult baseline) {
        int byRisk = plan.countsRiskAs(baseline) ? -plan.compare(Measure.EXTINCTION_RISK, baseline) : 0;
        return byRisk != 0 ? byRisk : plan.compare(Measure.FINAL_MEAN, baseline);
    }

    int year() {
        return year;
    }

    /** The earlier horizon at which a loss is greater, if there is one. */
    Optional<Integer> worseYear() {
        return all.stream()
                .filter(effect -> effect.isOfWhole()
                        && effect.year() < year
                        && effect.isClear()
                        && recovery(effect) >= Effect.NOTABLE)
                .max(Comparator.comparingDouble(this::recovery).thenComparingInt(effect -> -effect.year()))
                .map(Effect::year);
    }

    /** How much of a loss at an earlier horizon is made good by the answer's. */
    private double recovery(Effect earlier) {
        double last = of(earlier.plan()).map(impact -> impact.size().median()).orElse(0.0);
        return Math.min(1, last) - earlier.ratio();
    }

    private List<Effect> ofWholeIn(int horizon) {
        return all.stream()
                .filter(effect -> effect.isOfWhole() && effect.year() == horizon)
                .toList();
    }

    Optional<Impact> of(PlanResult plan, int horizon) {
        return ofWhole(plan)
                .map(Effect::impact)
                .filter(impact -> impact.year() == horizon)
                .findFirst();
    }

    Optional<Impact> of(PlanResult plan) {
        return of(plan, year);
    }

    private Stream<Effect> ofWhole(PlanResult plan) {
        return all.stream().filter(effect -> effect.isOfWhole() && effect.plan().isSame(plan));
    }

    /** How much smaller the population is. Then comes whatever that would hide, and last the groups that remain or else the growth. */
    List<String> answer(Optional<String> groupsLeft) {
        List<Effect> effects = ofWholeIn(year);
        List<Effect> measured = Effect.rising(effects);
        String when = "In " + baseline.year(year);
        if (measured.isEmpty()) {
            return List.of(when + " no animals are left, under " + baseline.quoted() + " or any other scenario.");
        }
        return Stream.of(
                        Optional.of(when + " the population is " + Effect.each(measured, Effect::size)
                                + ", compared with " + baseline.quoted()
                                + (Effect.leftOut(effects) < Effect.MANY_LEFT_OUT
                                        ? earlierLoss() + "."
                                        : ", but that leaves out the pairs in which neither has any animals left, which are up to "
                                                + Phrases.wholePercent(Effect.leftOut(effects)) + " of them.")
                                + whyNoLater() + judgedApart()),
                        risk(),
                        new HardestHit(baseline, all).sentence(),
                        deepestLoss(),
                        groupsLeft,
                        growth(measured).filter(any -> groupsLeft.isEmpty()))
                .flatMap(Optional::stream)
                .toList();
    }

    private String earlierLoss() {
        return worseYear()
                .map(then -> "; in " + baseline.year(then) + " it is "
                        + Effect.each(Effect.rising(ofWholeIn(then)), Effect::size))
                .orElse("");
    }

    private String whyNoLater() {
        List<Effect> later = all.stream()
                .filter(effect -> effect.isOfWhole() && effect.year() > year)
                .toList();
        return later.isEmpty()
                ? ""
                : " A later ratio would say little, since in up to " + Phrases.wholePercent(Effect.leftOut(later))
                        + " of the pairs neither has any animals by then.";
    }

    /** The scenarios that lack the answer's horizon. */
    private String judgedApart() {
        return others.stream()
                .filter(plan -> of(plan).isEmpty())
                .map(plan -> ofWhole(plan)
                        .reduce((earlier, later) -> later)
                        .map(last -> " Under " + plan.quoted() + ", which lacks that horizon, it is " + last.size()
                                + " in " + baseline.year(last.year()) + ".")
                        .orElse(" " + plan.quoted()
                                + " is not compared, since it shares no horizon with the baseline."))
                .collect(Collectors.joining());
    }

    private Optional<String> risk() {
        return Effect.risks(
                all.stream()
                        .filter(effect -> effect.isOfWhole() && effect.plan().countsRiskAs(baseline))
                        .filter(effect ->
                                effect.isRiskApart() || effect.plan().compare(Measure.EXTINCTION_RISK, baseline) != 0)
                        .toList(),
                "the risk of " + baseline.riskOf() + (baseline.isExtinctByFormula() ? "," : ""));
    }

    private record Dip(PlanResult plan, int year, double ratio) {}

    /** The years before the answer's in which a scenario's loss is clearly deeper than at any horizon. */
    private Stream<Dip> dips(PlanResult plan) {
        double caught = ofWhole(plan)
                .mapToDouble(Effect::ratio)
                .filter(Double::isFinite)
                .reduce(1, Math::min);
        Map<Integer, Ratios> yearly = Impact.yearly(plan.projection(), baseline.projection());
        int most = yearly.values().stream().mapToInt(Ratios::pairs).max().orElse(0);
        ToDoubleFunction<Ratios> upperEnd = plan.isDeterministic() ? Ratios::median : Ratios::high;
        return yearly.entrySet().stream()
                .filter(then -> then.getKey() < year && then.getValue().pairs() > (1 - Effect.MANY_LEFT_OUT) * most)
                .filter(then -> upperEnd.applyAsDouble(then.getValue()) <= caught - Effect.NOTABLE)
                .map(then -> new Dip(plan, then.getKey(), then.getValue().median()));
    }

    /** A passing loss that no horizon catches. */
    private Optional<String> deepestLoss() {
        return others.stream()
                .filter(plan -> ofWhole(plan).findAny().isPresent())
                .flatMap(this::dips)
                .min(Comparator.comparingDouble(Dip::ratio))
                .map(dip -> "The ratios at the horizons miss the deepest loss under " + dip.plan.quoted() + ": in "
                        + baseline.year(dip.year) + " the population is "
                        + Effect.change(dip.ratio, "smaller", "larger") + ".");
    }

    private Optional<String> growth(List<Effect> measured) {
        ToDoubleFunction<Effect> ratio = effect -> effect.impact().growth().median();
        return measured.stream().mapToDouble(ratio).allMatch(value -> value > 0 && Double.isFinite(value))
                        && measured.stream().anyMatch(effect -> ratio.applyAsDouble(effect) != 1 && effect.isClear())
                ? Optional.of("Its yearly growth rate since " + baseline.referenceYear() + " is "
                        + Effect.each(
                                measured.stream()
                                        .sorted(Comparator.comparingDouble(ratio))
                                        .toList(),
                                effect -> Effect.change(ratio.applyAsDouble(effect), "lower", "higher"))
                        + ".")
                : Optional.empty();
    }

    List<String> cautions() {
        return new ImpactCautions(baseline, ofWholeIn(year)).all();
    }
}
