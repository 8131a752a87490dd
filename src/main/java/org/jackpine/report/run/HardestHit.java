package org.jackpine.report.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

    /** Each group is told at the horizon of its greatest loss, and the one whose risk rises most comes first. Then comes any scenario's worst loss that is still untold. */
    Optional<String> sentence() {
        List<Effect> whole = effects.stream().filter(Effect::isOfWhole).toList();
        List<Effect> notable = effects.stream()
                .filter(part -> isNotable(part, whole))
                .sorted(Comparator.comparingDouble(Effect::ratio))
                .toList();
        List<Effect> worst = firstOfEach(notable, Effect::group)
                .sorted(Comparator.comparingDouble(part -> -atOneThreshold(part.group())
                        .mapToDouble(Effect::addedRisk)
                        .max()
                        .orElse(0)))
                .toList();
        if (worst.isEmpty()) {
            return Optional.empty();
        }
        Effect first = worst.get(0);
        List<Effect> others = worst.subList(1, worst.size());
        String untold = firstOfEach(notable, part -> part.plan().projection().name())
                .filter(part -> !beside(first).contains(part) || beside(first).size() > Effect.MOST_TOLD)
                .filter(part -> !part.equals(first)
                        && others.stream().limit(Effect.MOST_TOLD).noneMatch(part::equals))
                .map(part -> " Under " + part.plan().quoted() + ", " + Names.quote(part.group()) + " is " + part.size()
                        + " in " + baseline.year(part.year())
                        + greatestRisk(atOneThreshold(part.group())
                                .filter(own -> own.plan().isSame(part.plan()))) + ".")
                .collect(Collectors.joining());
        return Optional.of(loss(first) + risk(first.group()) + others(others) + untold);
    }

    private static Stream<Effect> firstOfEach(List<Effect> parts, Function<Effect, String> key) {
        return parts.stream()
                .collect(Collectors.toMap(key, part -> part, (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream();
    }

    /** What every scenario does to the same group by the same horizon. */
    private List<Effect> beside(Effect worst) {
        return Effect.rising(
                on(worst.group()).filter(part -> part.year() == worst.year()).toList());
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
        return "In " + baseline.year(worst.year()) + " the group " + Names.quote(worst.group()) + " is "
                + Effect.each(beside(worst), Effect::size) + ".";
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
                                        + greatestRisk(atOneThreshold(part.group())) + ")"),
                        others.size() > Effect.MOST_TOLD
                                ? Stream.of(Names.count(others.size() - Effect.MOST_TOLD, "other group"))
                                : Stream.empty())
                .toList();
        return told.isEmpty() ? "" : " Harm also comes to " + Phrases.joined(told) + ".";
    }

    private String greatestRisk(Stream<Effect> parts) {
        return parts.filter(part -> part.isRiskApart() && part.addedRisk() > 0)
                .max(Comparator.comparingDouble(Effect::addedRisk))
                .map(part -> "; its risk by " + baseline.year(part.year()) + " is "
                        + Phrases.percent(part.impact().risk().value()) + " under "
                        + part.plan().quoted() + ", against "
                        + Phrases.percent(part.impact().baselineRisk().value()))
                .orElse("");
    }
}
