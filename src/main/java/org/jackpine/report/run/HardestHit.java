package org.jackpine.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.analysis.Impact;
import org.jackpine.io.Names;
import org.jackpine.report.Phrases;
import org.jackpine.report.run.ImpactFindings.Effect;

/** The group that an impact costs much more than it costs the whole population, whose total would hide that. */
final class HardestHit {
    /** How far a group's size ratio must be below the whole population's, or below 1 if that grows. */
    private static final double NOTABLE = 0.1;

    private HardestHit() {}

    /** The effects are those on the whole population, at one horizon. */
    static Optional<String> sentence(PlanResult baseline, List<Effect> whole) {
        List<Effect> parts = whole.stream()
                .flatMap(effect -> Impact.of(effect.plan().projection(), baseline.projection()).stream()
                        .filter(part -> !part.group().isEmpty()
                                && part.year() == effect.impact().year())
                        .map(part -> new Effect(effect.plan(), part)))
                .filter(part -> ImpactFindings.leftOut(List.of(part)) < ImpactFindings.MANY_LEFT_OUT)
                .toList();
        return parts.stream()
                .filter(part -> part.plan().isDeterministic() || part.impact().isClear())
                .filter(part -> whole.stream()
                        .anyMatch(all ->
                                all.plan().isSame(part.plan()) && ratio(part) <= Math.min(1, ratio(all)) - NOTABLE))
                .min(Comparator.comparingDouble(HardestHit::ratio))
                .map(worst -> "The group " + Names.quote(worst.impact().group()) + " loses more than the whole: it is "
                        + ImpactFindings.each(
                                ImpactFindings.rising(parts.stream()
                                        .filter(part -> part.impact()
                                                .group()
                                                .equals(worst.impact().group()))
                                        .toList()),
                                ImpactFindings::size)
                        + "." + risk(baseline, worst));
    }

    private static double ratio(Effect effect) {
        return effect.impact().size().median();
    }

    private static String risk(PlanResult baseline, Effect worst) {
        String group = worst.impact().group();
        double with = worst.plan().riskTo(group, worst.impact().year());
        double without = baseline.riskTo(group, worst.impact().year());
        return with == without || GroupFindings.startsLow(group, baseline.projection())
                ? ""
                : " Its risk of "
                        + GroupFindings.fall(
                                group,
                                Stream.of(baseline.projection(), worst.plan().projection()))
                        + " is " + Phrases.percent(with) + " under "
                        + worst.plan().quoted() + ", against "
                        + Phrases.percent(without) + " in the baseline.";
    }
}
