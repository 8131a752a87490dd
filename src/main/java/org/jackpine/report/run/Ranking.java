package org.jackpine.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Outlook;
import org.jackpine.report.Phrases;

/** Says which plan does best. Risk comes first. Among the plans that share the lowest, one that collapses is set aside, and abundance decides. */
final class Ranking {
    private static final int MOST_NAMED = 3;

    private final PlanResult baseline;
    private final List<PlanResult> plans;
    private final PlanResult least;
    private final PlanResult worst;

    private Ranking(PlanResult baseline, List<PlanResult> plans) {
        this.baseline = baseline;
        this.plans = plans;
        this.least =
                plans.stream().min(Comparator.comparingDouble(PlanResult::risk)).orElseThrow();
        this.worst =
                plans.stream().max(Comparator.comparingDouble(PlanResult::risk)).orElseThrow();
    }

    /** One sentence, or two if no plan is safe. It is empty if fewer than two plans are founded in time to be judged. */
    static List<String> of(List<PlanResult> all) {
        int longest = Outlook.longest(all.stream().map(PlanResult::outlook));
        List<PlanResult> plans =
                all.stream().filter(plan -> !plan.outlook().isLate(longest)).toList();
        if (plans.size() < 2) {
            return List.of();
        }
        return whyNot(plans).map(List::of).orElseGet(() -> new Ranking(all.get(0), plans).sentences());
    }

    private static Optional<String> whyNot(List<PlanResult> plans) {
        if (!plans.stream().allMatch(plans.get(0)::countsRiskAs)) {
            return Optional.of(
                    "The scenarios count risk over different years or at different thresholds, so they are not ranked.");
        }
        return plans.stream()
                                .map(plan -> plan.projection().tally().isContinuous())
                                .distinct()
                                .count()
                        > 1
                ? Optional.of(
                        "Some scenarios hold whole animals and some continuous numbers, which lowers their risk, so they are not ranked.")
                : Optional.empty();
    }

    private List<String> sentences() {
        if (least.risk() == 1) {
            return List.of(
                    "No plan keeps the population: under every one, the risk of " + least.riskOf() + " is 100%.");
        }
        List<PlanResult> tied = plans.stream()
                .filter(plan -> plan.compare(Measure.EXTINCTION_RISK, least) <= 0)
                .toList();
        String verdict = tied.size() == 1
                ? byRisk()
                : byAbundance(tied)
                        + (worst.risk() >= Outlook.HIGH_RISK && tied.size() < plans.size()
                                ? " The risk is highest under " + worst.quoted() + " (" + Phrases.percent(worst.risk())
                                        + ")."
                                : "");
        return least.risk() >= Outlook.HIGH_RISK
                ? List.of(verdict, "No plan brings the risk below " + Phrases.percent(Outlook.HIGH_RISK) + ".")
                : List.of(verdict);
    }

    private String byRisk() {
        PlanResult rival = rivalOf(least, plans, Comparator.comparingDouble(PlanResult::risk));
        return "The risk is lowest under " + least.quoted() + ": its chance of " + least.riskOf()
                + (least.isExtinctByFormula() ? ", by " : " by ") + least.endYear() + " is "
                + Phrases.percent(least.risk()) + ", against " + Phrases.percent(rival.risk()) + " under "
                + rival.quoted()
                + (worst.compare(Measure.EXTINCTION_RISK, rival) > 0
                        ? " and " + Phrases.percent(worst.risk()) + " under " + worst.quoted()
                        : "")
                + (least.outlook().yearsAtRisk()
                                < Outlook.longest(plans.stream().map(PlanResult::outlook))
                        ? ", but it is watched for fewer years than a rival."
                        : ".");
    }

    private String byAbundance(List<PlanResult> tied) {
        List<PlanResult> steady =
                tied.stream().filter(plan -> !plan.declinesSteeply()).toList();
        List<PlanResult> safest = steady.isEmpty() ? tied : steady;
        Comparator<PlanResult> largestFirst = Comparator.comparingDouble(plan -> -plan.finalMean());
        PlanResult largest = safest.stream().min(largestFirst).orElseThrow();
        List<PlanResult> level = safest.stream()
                .filter(plan -> plan.compare(Measure.FINAL_MEAN, largest) >= 0)
                .toList();
        if (level.size() > 1) {
            return "There is no winner"
                    + (baseline.projection().groups().isEmpty() ? ": " : " for the whole population: ")
                    + (level.size() > MOST_NAMED
                            ? level.size() + " of the plans"
                            : Phrases.names(
                                    level.stream().map(PlanResult::label).toList()))
                    + " cannot be told apart, in the " + riskOf(largest) + " or in the animals at the end (about "
                    + Phrases.animals(largest.finalMean()) + ")"
                    + (level.size() < plans.size() ? ", and the others do worse." : ".");
        }
        if (safest.size() == 1) {
            return largest.quoted() + " does best: it alone avoids a steep fall"
                    + (tied.size() < plans.size() ? " among the safest plans" : "") + asSafeAsAny(largest);
        }
        PlanResult rival = rivalOf(largest, tied, largestFirst);
        boolean isLargestOfAll = plans.stream().allMatch(plan -> plan.finalMean() <= largest.finalMean());
        return largest.quoted() + " does best: " + (isLargestOfAll ? "it ends" : "of the safest plans it ends")
                + " with the most animals ("
                + (largest.isDeterministic() ? "" : "a mean of ") + Phrases.animals(largest.finalMean())
                + " in " + largest.endYear() + ", against " + Phrases.animals(rival.finalMean()) + " under "
                + (rival.isSame(baseline) || plans.size() == 2 ? "" : "the next best, ")
                + rival.quoted() + ")" + asSafeAsAny(largest);
    }

    private String asSafeAsAny(PlanResult winner) {
        if (plans.stream().anyMatch(plan -> plan.risk() > 0)) {
            return ", and no plan has a clearly lower " + riskOf(winner) + ".";
        }
        return winner.isDeterministic()
                ? "."
                : ", and under no plan does any of the "
                        + String.format(
                                Locale.ROOT,
                                "%,d",
                                winner.projection().byReplicate().count()) + " replicates count as extinct.";
    }

    private static String riskOf(PlanResult plan) {
        return "risk of " + plan.riskOf() + (plan.risk() > 0 ? " (" + Phrases.percent(plan.risk()) + ")" : "");
    }

    /** A winner is set beside the baseline, or beside the next best if it is the baseline itself. */
    private PlanResult rivalOf(PlanResult winner, List<PlanResult> among, Comparator<PlanResult> bestFirst) {
        List<PlanResult> others =
                among.stream().filter(plan -> !plan.isSame(winner)).toList();
        return others.stream().anyMatch(baseline::isSame)
                ? baseline
                : others.stream().min(bestFirst).orElseThrow();
    }
}
