package org.jackpine.report.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.analysis.Impact;
import org.jackpine.io.Names;
import org.jackpine.report.Phrases;
import org.jackpine.report.run.ImpactFindings.Effect;

/** The groups that an impact costs much more than it costs the whole population, whose total would hide that. */
final class HardestHit {
    /** How far a group's size ratio must be below the whole population's, or below 1 if that grows. */
    private static final double NOTABLE = 0.1;

    private static final int MOST_OTHERS = 3;

    private final PlanResult baseline;
    private final int lastYear;
    /** On the whole population and on every group, at every horizon. */
    private final List<Effect> effects;

    private HardestHit(PlanResult baseline, List<PlanResult> others, int lastYear) {
        this.baseline = baseline;
        this.lastYear = lastYear;
        this.effects = others.stream()
                .flatMap(plan -> Impact.of(plan.projection(), baseline.projection()).stream()
                        .map(impact -> new Effect(plan, impact)))
                .toList();
    }

    /** Each group is told at the horizon of its greatest loss, and the one whose risk rises most by the last year comes first. */
    static Optional<String> sentence(PlanResult baseline, List<PlanResult> others, int lastYear) {
        return baseline.projection().groups().isEmpty()
                ? Optional.empty()
                : new HardestHit(baseline, others, lastYear).sentence();
    }

    private Optional<String> sentence() {
        List<Effect> worst = effects.stream()
                .filter(this::isNotable)
                .sorted(Comparator.comparingDouble(HardestHit::ratio))
                .collect(Collectors.toMap(
                        part -> part.impact().group(), part -> part, (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(part -> -at(part.impact().group(), lastYear)
                        .mapToDouble(this::addedRisk)
                        .max()
                        .orElse(0)))
                .toList();
        return worst.stream()
                .findFirst()
                .map(first ->
                        loss(first.impact()) + risk(first.impact().group()) + others(worst.subList(1, worst.size())));
    }

    private Stream<Effect> at(String group, int year) {
        return effects.stream()
                .filter(effect ->
                        effect.impact().group().equals(group) && effect.impact().year() == year);
    }

    private boolean isNotable(Effect part) {
        return !part.impact().group().isEmpty()
                && ImpactFindings.leftOut(List.of(part)) < ImpactFindings.MANY_LEFT_OUT
                && part.isClear()
                && at("", part.impact().year())
                        .anyMatch(whole ->
                                whole.plan().isSame(part.plan()) && ratio(part) <= Math.min(1, ratio(whole)) - NOTABLE);
    }

    private static double ratio(Effect effect) {
        return effect.impact().size().median();
    }

    private double addedRisk(Effect part) {
        return part.plan().riskTo(part.impact().group(), lastYear)
                - baseline.riskTo(part.impact().group(), lastYear);
    }

    private String loss(Impact worst) {
        return "The group " + Names.quote(worst.group()) + " loses more than the whole: in "
                + baseline.year(worst.year()) + " it is "
                + ImpactFindings.each(
                        ImpactFindings.rising(at(worst.group(), worst.year()).toList()), ImpactFindings::size)
                + ".";
    }

    private String risk(String group) {
        List<Effect> differing = at(group, lastYear)
                .filter(part -> addedRisk(part) != 0)
                .sorted(Comparator.comparingDouble(part -> -addedRisk(part)))
                .toList();
        return differing.isEmpty()
                ? ""
                : " By " + baseline.year(lastYear) + " its risk of "
                        + (GroupFindings.startsLow(group, baseline.projection())
                                ? "never being founded, or of not lasting,"
                                : GroupFindings.fall(
                                        group,
                                        Stream.concat(
                                                        Stream.of(baseline),
                                                        differing.stream().map(Effect::plan))
                                                .map(PlanResult::projection)))
                        + " is "
                        + ImpactFindings.each(
                                differing, part -> Phrases.percent(part.plan().riskTo(group, lastYear)))
                        + ", against " + Phrases.percent(baseline.riskTo(group, lastYear)) + " in the baseline.";
    }

    private String others(List<Effect> others) {
        List<String> told = Stream.concat(
                        others.stream()
                                .limit(MOST_OTHERS)
                                .map(part -> Names.quote(part.impact().group()) + " (" + ImpactFindings.size(part)
                                        + " in " + baseline.year(part.impact().year()) + " under "
                                        + part.plan().quoted() + ")"),
                        others.size() > MOST_OTHERS
                                ? Stream.of(Names.count(others.size() - MOST_OTHERS, "other group"))
                                : Stream.empty())
                .toList();
        return told.isEmpty() ? "" : " The loss is also greater for " + Phrases.joined(told) + ".";
    }
}
