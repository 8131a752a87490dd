package org.jackpine.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jackpine.analysis.Impact;
import org.jackpine.io.Numbers;
import org.jackpine.report.Phrases;

/** What a scenario does to the population, or to a group, by a horizon, and the words for that. */
record Effect(PlanResult plan, Impact impact) {
    static final int MOST_TOLD = 3;
    /** With more pairs left out, a ratio says little of the impact. */
    static final double MANY_LEFT_OUT = 0.2;
    /** A difference in a size ratio that a reader would want to know of. */
    static final double NOTABLE = 0.02;

    String group() {
        return impact.group();
    }

    boolean isOfWhole() {
        return group().isEmpty();
    }

    int year() {
        return impact.year();
    }

    double ratio() {
        return impact.size().median();
    }

    boolean isClear() {
        return plan.isDeterministic() || impact.isClear();
    }

    double addedRisk() {
        return impact.risk().value() - impact.baselineRisk().value();
    }

    /** Whether the risk's interval and the baseline's do not meet. */
    boolean isRiskApart() {
        return impact.risk().low() > impact.baselineRisk().high()
                || impact.risk().high() < impact.baselineRisk().low();
    }

    /** The risks to one unit, at the horizon at which one differs most from the baseline's. A rise comes before a fall. */
    static Optional<String> risks(List<Effect> effects, String subject) {
        List<Effect> differing = effects.stream()
                .filter(effect -> effect.addedRisk() != 0)
                .sorted(Comparator.comparingDouble(effect -> -effect.addedRisk()))
                .toList();
        return differing.stream()
                .max(Comparator.<Effect, Boolean>comparing(effect -> effect.addedRisk() > 0)
                        .thenComparingDouble(effect -> Math.abs(effect.addedRisk()))
                        .thenComparingInt(Effect::year))
                .map(most -> "By " + most.plan.year(most.year()) + " " + subject + " is "
                        + each(
                                differing.stream()
                                        .filter(effect -> effect.year() == most.year())
                                        .toList(),
                                effect -> Phrases.percent(effect.impact.risk().value()))
                        + ", against "
                        + Phrases.percent(most.impact.baselineRisk().value()) + " in the baseline.");
    }

    /** The greatest share of any scenario's pairs in which neither has animals. */
    static double leftOut(List<Effect> effects) {
        return effects.stream()
                .mapToDouble(effect -> 1 - (double) effect.impact.size().pairs() / effect.impact.pairs())
                .max()
                .orElseThrow();
    }

    /** From the smallest size ratio to the largest, without any that is undefined. */
    static List<Effect> rising(List<Effect> effects) {
        return effects.stream()
                .filter(effect -> !Double.isNaN(effect.ratio()))
                .sorted(Comparator.comparingDouble(Effect::ratio))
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

    String size() {
        double ratio = ratio();
        if (ratio == 1 || isClear()) {
            return change(ratio, "smaller", "larger");
        }
        return ratio > 0 && Double.isFinite(ratio)
                ? change(ratio, "smaller", "larger") + " (which is within the simulation's noise)"
                : "not clearly different";
    }

    static String change(double ratio, String down, String up) {
        if (ratio == 1 || Double.isInfinite(ratio)) {
            return ratio == 1 ? "unchanged" : up + " without limit, as the baseline's is mostly gone,";
        }
        return ratio >= 3
                ? Numbers.brief(ratio, 2) + " times as large"
                : Phrases.percent(Math.abs(ratio - 1)) + " " + (ratio < 1 ? down : up);
    }
}
