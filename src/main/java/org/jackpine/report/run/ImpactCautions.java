package org.jackpine.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jackpine.analysis.Impact;
import org.jackpine.io.Numbers;
import org.jackpine.report.Phrases;

/** What must be known before the ratios of one horizon are quoted. */
record ImpactCautions(PlanResult baseline, List<Effect> effects) {
    /** Fewer pairs than this, left out, move no median that anyone would quote. */
    private static final double FEW_LEFT_OUT = 0.02;

    List<String> all() {
        return Stream.of(steepFalls(), earlyImpact(), emptyPairs(), noise())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> noise() {
        ToDoubleFunction<Effect> width =
                effect -> effect.impact().size().high() - effect.impact().size().low();
        return effects.stream()
                .filter(effect ->
                        Double.isFinite(width.applyAsDouble(effect)) && width.applyAsDouble(effect) >= Effect.NOTABLE)
                .max(Comparator.comparingDouble(width))
                .map(effect -> "By the simulation's noise alone, the size ratio under "
                        + effect.plan().quoted()
                        + " could be from "
                        + Phrases.span(
                                effect.impact().size().low(),
                                effect.impact().size().high(),
                                ratio -> Numbers.fixed(ratio, 3))
                        + " (a 95% interval). Run more replicates before you quote it closely.");
    }

    private Optional<String> earlyImpact() {
        return effects.stream()
                .flatMap(effect -> Impact.beforeReference(effect.plan().projection(), baseline.projection())
                        .filter(ratio -> ratio != 1)
                        .map(
                                ratio -> "By the reference year, " + baseline.referenceYear()
                                        + ", the population is already "
                                        + Effect.change(ratio, "smaller", "larger") + " under "
                                        + effect.plan().quoted()
                                        + ". The growth ratio leaves that out, so make the reference year the last before the impact begins.")
                        .stream())
                .findFirst();
    }

    private Optional<String> emptyPairs() {
        double share = Effect.leftOut(effects);
        return share >= FEW_LEFT_OUT && share < Effect.MANY_LEFT_OUT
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
                                : falling.size() > Effect.MOST_TOLD
                                        ? falling.size() + " of the scenarios"
                                        : Phrases.names(falling.stream()
                                                .map(PlanResult::label)
                                                .toList()))
                        + ".");
    }
}
