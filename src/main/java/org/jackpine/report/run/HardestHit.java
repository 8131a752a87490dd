package org.jackpine.report.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.report.Phrases;

/**
 * The groups that an impact costs much more than it costs the whole population, whose total would hide that.
 *
 * @param effects on the whole population and on every group, at every horizon
 */
record HardestHit(PlanResult baseline, List<Effect> effects) {
    /** How much more of its size a group must lose than the whole population does, or how much more its risk must rise. */
    private static final double NOTABLE = 0.1;

    /** Each group is told at the horizon of its greatest loss, and the one whose risk rises most comes first. */
    Optional<String> sentence() {
        List<Effect> whole = effects.stream().filter(Effect::isOfWhole).toList();
        List<Effect> worst = effects.stream()
                .filter(part -> isNotable(part, whole))
                .sorted(Comparator.comparingDouble(Effect::ratio))
                .collect(Collectors.toMap(Effect::group, part -> part, (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(part -> -atOneThreshold(part.group())
                        .mapToDouble(Effect::addedRisk)
                        .max()
                        .orElse(0)))
                .toList();
        return worst.stream()
                .findFirst()
                .map(first -> loss(first) + risk(first.group()) + others(worst.subList(1, worst.size())));
    }

    private Stream<Effect> on(String group) {
        return effects.stream().filter(effect -> effect.group().equals(group));
    }

    private Stream<Effect> atOneThreshold(String group) {
        return on(group).filter(part -> part.plan().hasThresholdOf(baseline, group));
    }

    private boolean isNotable(Effect part, List<Effect> whole) {
        return whole.stream()
                .filter(all -> all.plan().isSame(part.plan()) && all.year() == part.year())
                .anyMatch(all -> losesMore(part, all) || risksMore(part, all));
    }

    private static boolean losesMore(Effect part, Effect whole) {
        return Effect.leftOut(List.of(part)) < Effect.MANY_LEFT_OUT
                && part.isClear()
                && part.ratio() <= Math.min(1, whole.ratio()) - NOTABLE;
    }

    /** A group can fall in a passing harm, and be as large as ever by the horizon. */
    private boolean risksMore(Effect part, Effect whole) {
        return part.plan().hasThresholdOf(baseline, part.group())
                && part.isRiskApart()
                && part.addedRisk() >= Math.max(0, whole.addedRisk()) + NOTABLE;
    }

    private String loss(Effect worst) {
        String group = worst.group();
        return "The total hides what happens to the group " + Names.quote(group) + ": in " + baseline.year(worst.year())
                + " it is "
                + Effect.each(
                        Effect.rising(on(group)
                                .filter(part -> part.year() == worst.year())
                                .toList()),
                        Effect::size)
                + ".";
    }

    private String risk(String group) {
        return Effect.risks(atOneThreshold(group).toList(), "its " + GroupFindings.riskOf(group, List.of(baseline)))
                .map(" "::concat)
                .orElse("");
    }

    private String others(List<Effect> others) {
        List<String> told = Stream.concat(
                        others.stream()
                                .limit(Effect.MOST_TOLD)
                                .map(part -> Names.quote(part.group()) + " (" + part.size() + " in "
                                        + baseline.year(part.year()) + " under "
                                        + part.plan().quoted()
                                        + greatestRisk(part.group()) + ")"),
                        others.size() > Effect.MOST_TOLD
                                ? Stream.of(Names.count(others.size() - Effect.MOST_TOLD, "other group"))
                                : Stream.empty())
                .toList();
        return told.isEmpty() ? "" : " It also hides the harm to " + Phrases.joined(told) + ".";
    }

    private String greatestRisk(String group) {
        return atOneThreshold(group)
                .filter(part -> part.isRiskApart() && part.addedRisk() > 0)
                .max(Comparator.comparingDouble(Effect::addedRisk))
                .map(part -> "; its risk by " + baseline.year(part.year()) + " is "
                        + Phrases.percent(part.impact().risk().value()) + " under "
                        + part.plan().quoted() + ", against "
                        + Phrases.percent(part.impact().baselineRisk().value()))
                .orElse("");
    }
}
