package org.jackpine.report.run;

import java.util.Comparator;
import java.util.function.Function;
import org.jackpine.analysis.Impact;
import java.util.List;
import org.jackpine.analysis.Measure;
import org.jackpine.io.Numbers;
import java.util.Optional;
import org.jackpine.report.Phrases;
import org.jackpine.analysis.Standing;
import java.util.stream.Stream;
/** The sentences of an assessment, which measures scenarios against the baseline and does not rank them. */
final class ImpactFindings {
    private static final int MOST_TOLD = 3;
    /** Fewer pairs than this, left out, move no median that anyone would quote. */
    private static final double FEW_LEFT_OUT = 0.02;

    /** A scenario, and what it does to the whole population by the last horizon that it shares with the baseline. */
    record Effect(PlanResult plan, Impact impact) {}

    private final PlanResult baseline;
    private final List<Effect> effects;

    private ImpactFindings(PlanResult baseline, List<Effect> effects) {
        this.baseline = baseline;
        this.effects = effects;
    }

    /** Empty without an assessment, and where every scenario that clearly differs from the baseline does better, as plans are meant to. */
    static Optional<ImpactFindings> of(List<PlanResult> plans) {
        PlanResult baseline = plans.get(0);
        if (plans.stream().noneMatch(plan -> plan.projection().metadata().assessment().isGiven())) {
            return Optional.empty();
        }
        List<PlanResult> others = plans.subList(1, plans.size());
        List<Integer> signs = others.stream().map(plan -> benefit(plan, baseline)).toList();
        if (signs.contains(1) && !signs.contains(-1)) {
            return Optional.empty();
        }
        List<Integer> horizons = baseline.projection().metadata().assessment().horizons();
        int last = horizons.get(horizons.size() - 1);
        List<Effect> effects = others.stream()
                .flatMap(plan -> Impact.of(plan.projection(), baseline.projection()).stream()
                        .filter(impact -> impact.group().isEmpty() && impact.year() == last)
                        .map(impact -> new Effect(plan, impact)))
                .toList();
        return effects.isEmpty() ? Optional.empty() : Optional.of(new ImpactFindings(baseline, effects));
    }

    private static int benefit(PlanResult plan, PlanResult baseline) {
        int byRisk = plan.countsRiskAs(baseline) ? -plan.compare(Measure.EXTINCTION_RISK, baseline) : 0;
        return byRisk != 0 ? byRisk : plan.compare(Measure.FINAL_MEAN, baseline);
    }

    int year() {
        return effects.get(0).impact.year();
    }

    Optional<Impact> of(PlanResult plan) {
        return effects.stream().filter(effect -> effect.plan.isSame(plan)).map(Effect::impact).findFirst();
    }

    /** How much smaller the population is, and then the risk if that differs, or else the growth. */
    List<String> answer() {
        List<Effect> measured = effects.stream()
                .filter(effect -> !Double.isNaN(effect.impact.size().median()))
                .sorted(Comparator.comparingDouble(effect -> effect.impact.size().median()))
                .toList();
        String when = "In " + baseline.year(year());
        if (measured.isEmpty()) {
            return List.of(when + " no animals are left, in " + baseline.quoted() + " or in any other scenario.");
        }
        Effect worst = measured.get(0);
        Effect best = measured.get(measured.size() - 1);
        String size = measured.size() > MOST_TOLD
                ? "from " + size(worst) + " to " + size(best)
                : Phrases.joined(measured.stream().map(ImpactFindings::size).toList());
        return Stream.concat(
                        Stream.of(when + " the population is " + size + ", compared with " + baseline.quoted() + "."),
                        risk().or(() -> growth(worst)).stream())
                .toList();
    }

    private static String size(Effect effect) {
        return change(effect.impact.size().median(), "smaller", "larger") + " under " + effect.plan.quoted();
    }

    private static String change(double ratio, String down, String up) {
        if (ratio == 1 || Double.isInfinite(ratio)) {
            return ratio == 1 ? "no " + down : "mostly alive where the baseline's is gone,";
        }
        return ratio >= 3 ? Numbers.brief(ratio, 2) + " times as large" : Phrases.percent(Math.abs(ratio - 1)) + " " + (ratio < 1 ? down : up);
    }

    private Optional<String> risk() {
        Function<PlanResult, Double> atHorizon = plan -> Standing.of(plan.projection()).stream()
                .filter(unit -> unit.group().isEmpty() && unit.year() == year())
                .findFirst()
                .orElseThrow()
                .risk()
                .value();
        return effects.stream()
                .map(Effect::plan)
                .filter(plan -> plan.countsRiskAs(baseline) && plan.compare(Measure.EXTINCTION_RISK, baseline) > 0)
                .max(Comparator.comparing(atHorizon))
                .filter(plan -> atHorizon.apply(plan) > atHorizon.apply(baseline))
                .map(plan -> "By then the risk of " + baseline.riskOf() + (baseline.isExtinctByFormula() ? ", is " : " is ") + Phrases.percent(atHorizon.apply(plan)) + " under " + plan.quoted()
                        + ", against " + Phrases.percent(atHorizon.apply(baseline)) + " in the baseline.");
    }

    private Optional<String> growth(Effect worst) {
        double ratio = worst.impact.growth().median();
        return ratio > 0 && ratio != 1 && Double.isFinite(ratio)
                ? Optional.of("Under " + worst.plan.quoted() + " its yearly growth rate since " + baseline.year(baseline.projection().metadata().assessment().referenceYear())
                        + " is " + change(ratio, "lower", "higher") + ".")
                : Optional.empty();
    }

    List<String> cautions() {
        return effects.stream()
                .mapToDouble(effect -> 1 - (double) effect.impact.size().pairs() / effect.impact.pairs())
                .max()
                .stream()
                .filter(share -> share >= FEW_LEFT_OUT && share < 1)
                .mapToObj(share -> "In up to " + Phrases.percent(share) + " of the pairs of replicates, neither has any animals left. The ratios leave those pairs out, so read them beside the risk.")
                .toList();
    }
}
