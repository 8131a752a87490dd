package org.jackpine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.IucnCriterion;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.Projection;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** A run's comparison in plain sentences. A difference is called one only when its interval leaves out 0. */
final class RunFindings {

    /** A band that should hold 95% of the counts misses the point if it holds fewer than this. */
    private static final double POOR_COVERAGE = 0.5;

    private RunFindings() {}

    /** The scenarios of a comparison are rival models, so they are not ranked as plans. */
    static List<String> ofComparison(List<PlanResult> models, Census census) {
        ToDoubleFunction<PlanResult> miss =
                model -> census.fit(model.projection()).rmse();
        PlanResult best = models.stream().min(Comparator.comparingDouble(miss)).orElseThrow();
        Census.Fit fit = census.fit(best.projection());
        List<String> level = models.stream()
                .filter(model -> !model.label().equals(best.label()))
                .filter(model -> miss.applyAsDouble(model) - fit.rmse()
                        <= Math.hypot(census.noise(model.projection()), census.noise(best.projection())))
                .map(PlanResult::label)
                .toList();
        return List.of(
                best.quoted()
                        + (models.size() == 1
                                ? " was set beside the census"
                                : level.isEmpty()
                                        ? " follows the census best"
                                        : " follows the census as well as any, within the simulation's noise of "
                                                + Phrases.names(level))
                        + ": over " + fit.years() + " counted years"
                        + (census.hasStart(best.projection().schedule()) ? ", one of which is the start," : "")
                        + " its mean misses the counts by "
                        + Phrases.animals(fit.rmse())
                        + " animals (RMSE), and " + Phrases.percent(fit.coverage())
                        + " of the counts lie inside its 95% band."
                        + (fit.coverage() < POOR_COVERAGE
                                ? " That is a poor fit, so check the start, the rates and --scale before you rely on it."
                                : ""),
                baseline(models));
    }

    static List<String> of(List<PlanResult> plans) {
        List<String> sentences = new ArrayList<>(List.of(baseline(plans)));
        if (plans.size() > 1) {
            int longest = Outlook.longest(plans.stream().map(PlanResult::outlook));
            sentences.addAll(ranking(plans.stream()
                    .filter(plan -> !plan.outlook().isLate(longest))
                    .toList()));
        }
        sentences.addAll(PlanResult.caveats(plans).timing());
        sentences.addAll(PlanResult.caveats(plans).falling());
        if (plans.size() > 1) {
            sentences.addAll(againstBaseline(plans));
            sentences.addAll(unequal(plans));
        }
        sentences.addAll(DetailFindings.of(plans));

        List<PlanResult> threatened = plans.stream()
                .filter(plan -> plan.summary().category().matches("CR|EN.*|VU.*")
                        && plan.projection().totals(0).max() > 0)
                .toList();
        if (!threatened.isEmpty()) {
            sentences.add("By the IUCN's criterion E the population is threatened under "
                    + listed(threatened, PlanResult::category) + ".");
        }

        sentences.addAll(cautions(plans));
        return sentences;
    }

    private static String baseline(List<PlanResult> plans) {
        PlanResult first = plans.get(0);
        Projection projection = first.projection();
        Estimate risk = projection.extinctionRisk();
        return (plans.size() > 1 ? "In the baseline, " + first.quoted() + ", mean" : "Mean") + " abundance goes from "
                + Phrases.animals(projection.totals(0).mean()) + " to " + Phrases.animals(first.finalMean()) + " in "
                + Names.count(projection.schedule().years(), "year")
                + (first.summary().get("final_median") < 0.8 * first.finalMean()
                        ? ", but the median replicate ends at "
                                + Phrases.animals(first.summary().get("final_median"))
                        : "")
                + ". The risk of "
                + first.riskOf() + (projection.metadata().traits().extinctByFormula() ? "," : "") + " is "
                + Phrases.percent(risk.value()) + Phrases.interval(risk, Phrases::percent) + ".";
    }

    /** By risk first. Among the plans that share the lowest, one that collapses is set aside, and abundance decides. */
    private static List<String> ranking(List<PlanResult> plans) {
        if (plans.size() < 2) {
            return List.of();
        }
        if (!plans.stream().allMatch(plans.get(0)::countsRiskAs)) {
            return List.of(
                    "The scenarios count risk over different years or at different thresholds, so they are not ranked.");
        }
        if (plans.stream()
                        .map(plan -> plan.projection().tally().isContinuous())
                        .distinct()
                        .count()
                > 1) {
            return List.of(
                    "Some scenarios hold whole animals and some continuous numbers, which lowers their risk, so they are not ranked.");
        }
        PlanResult least =
                plans.stream().min(Comparator.comparingDouble(PlanResult::risk)).orElseThrow();
        List<PlanResult> tied = plans.stream()
                .filter(plan -> plan.compare(Measure.EXTINCTION_RISK, least) <= 0)
                .toList();
        List<PlanResult> falling =
                tied.stream().filter(PlanResult::declinesSteeply).toList();
        List<PlanResult> safest = falling.size() == tied.size()
                ? tied
                : tied.stream().filter(plan -> !plan.declinesSteeply()).toList();
        List<String> sentences = new ArrayList<>();
        Function<PlanResult, String> risk = plan -> Phrases.percent(plan.risk());
        if (tied.size() == 1) {
            sentences.add("The risk is lowest under " + listed(tied, risk) + ", by more than the simulation's noise"
                    + (least.outlook().yearsAtRisk()
                                    < Outlook.longest(plans.stream().map(PlanResult::outlook))
                            ? ", but it is watched for fewer years than a rival."
                            : "."));
        } else if (safest.size() == plans.size()) {
            sentences.add("No plan's risk can be told from the lowest, which is " + risk.apply(least) + ".");
        } else if (tied.size() == plans.size()) {
            sentences.add("No plan's risk can be told from the lowest, but only " + listed(safest, risk)
                    + (safest.size() == 1 ? " avoids" : " avoid") + " a steep fall.");
        } else {
            sentences.add("The safest "
                    + (safest.size() == 1
                            ? "plan is " + listed(safest, risk) + "."
                            : "plans are " + listed(safest, risk) + ", whose risks cannot be told apart."));
        }
        if (safest.size() > 1 && least.risk() < 1) {
            PlanResult largest = safest.stream()
                    .max(Comparator.comparingDouble(PlanResult::finalMean))
                    .orElseThrow();
            List<PlanResult> level = safest.stream()
                    .filter(plan -> plan.compare(Measure.FINAL_MEAN, largest) >= 0)
                    .toList();
            sentences.add(
                    level.size() == 1
                            ? "Of these, " + largest.quoted()
                                    + " ends with the most animals, by more than the simulation's noise."
                            : "There is no winner: "
                                    + Phrases.names(level.stream()
                                            .map(PlanResult::label)
                                            .toList())
                                    + " cannot be told apart in final abundance either.");
        }
        if (least.risk() >= Outlook.HIGH_RISK) {
            sentences.add("No plan brings the risk below " + Phrases.percent(Outlook.HIGH_RISK) + ".");
        }
        return sentences;
    }

    /** The plans that cannot be set beside the baseline, and those whose changes do nothing. */
    private static List<String> unequal(List<PlanResult> plans) {
        List<String> sentences = new ArrayList<>();
        List<PlanResult> apart = plans.stream()
                .filter(plan -> !plan.countsRiskAs(plans.get(0)) || !plan.endsWith(plans.get(0)))
                .toList();
        if (!apart.isEmpty()) {
            sentences.add("The years or the threshold are not the baseline's under "
                    + listed(
                            apart,
                            plan -> "to the year "
                                    + plan.projection().schedule().end() + ", with a threshold of "
                                    + Numbers.full(
                                            plan.projection().metadata().risk().threshold())
                                    + (plan.hasFormulaOf(plans.get(0)) ? "" : " and another \"extinct\" formula"))
                    + ", so do not set those figures beside it.");
        }
        IntStream.range(1, plans.size())
                .boxed()
                .flatMap(
                        i -> plans.subList(0, i).stream()
                                .filter(earlier ->
                                        earlier.finalMean() > 0 && plans.get(i).repeats(earlier))
                                .limit(1)
                                .map(
                                        earlier -> "Every replicate has the same totals under "
                                                + plans.get(i).quoted() + " as under " + earlier.quoted()
                                                + "; if they are meant to differ, check that the change reaches a rate or the habitat."))
                .limit(3)
                .forEach(sentences::add);
        return sentences;
    }

    private static List<String> againstBaseline(List<PlanResult> plans) {
        PlanResult baseline = plans.get(0);
        List<String> sentences = new ArrayList<>();
        Map<Integer, List<PlanResult>> bySign = plans.stream()
                .skip(1)
                .filter(baseline::endsWith)
                .sorted(Comparator.comparingDouble(plan -> -plan.finalMean()))
                .collect(Collectors.groupingBy(plan -> plan.compare(Measure.FINAL_MEAN, baseline)));
        for (int sign : new int[] {1, 0, -1}) {
            List<PlanResult> group = bySign.getOrDefault(sign, List.of());
            if (!group.isEmpty()) {
                sentences.add((sign == 0
                                ? "Final abundance cannot be told from the baseline's under "
                                : "The population ends " + (sign > 0 ? "larger" : "smaller")
                                        + " than the baseline's under ")
                        + listed(group, plan -> Phrases.animals(plan.finalMean())) + ".");
            }
        }
        List<PlanResult> flattered = bySign.getOrDefault(1, List.of()).stream()
                .filter(plan ->
                        plan.summary().get("final_median") <= baseline.summary().get("final_median")
                                && plan.summary().get("final_median") < plan.finalMean())
                .toList();
        if (!flattered.isEmpty()) {
            sentences.add(
                    "Those are means, which a few large replicates raise: the median replicate ends no larger than the baseline's ("
                            + Phrases.animals(baseline.summary().get("final_median")) + ") under "
                            + listed(
                                    flattered,
                                    plan -> Phrases.animals(plan.summary().get("final_median"))) + ".");
        }
        List<PlanResult> riskier = plans.stream()
                .skip(1)
                .filter(plan -> plan.countsRiskAs(baseline) && plan.compare(Measure.EXTINCTION_RISK, baseline) > 0)
                .toList();
        if (!riskier.isEmpty()) {
            sentences.add("The risk is higher than the baseline's under "
                    + listed(riskier, plan -> Phrases.percent(plan.risk())) + ".");
        }
        return sentences;
    }

    /** What holds whether or not the scenarios are ranked. */
    static List<String> cautions(List<PlanResult> plans) {
        Caveats caveats = PlanResult.caveats(plans);
        List<String> sentences = new ArrayList<>(caveats.own());
        sentences.addAll(caveats.growth());
        plans.stream()
                .flatMap(plan -> IucnCriterion.whyNone(plan.projection()).stream())
                .distinct()
                .limit(3)
                .map(Phrases::sentence)
                .forEach(sentences::add);
        plans.stream()
                .map(PlanResult::projection)
                .filter(it -> it.metadata().sharedWithinRuns()
                        && it.schedule().runs() > 1
                        && it.schedule().runs() < Measure.FEW_RUNS)
                .findFirst()
                .ifPresent(
                        it -> sentences.add(
                                "The " + Phrases.animals(it.byReplicate().count()) + " replicates share only "
                                        + it.schedule().runs()
                                        + " sequences of a driver, and show the risk under those. The intervals are rough, and would miss a rare disastrous sequence; for risks, let every replicate draw its own."));
        return sentences;
    }

    private static String listed(List<PlanResult> plans, Function<PlanResult, String> value) {
        return Phrases.joined(plans.stream()
                .map(plan -> plan.quoted() + " (" + value.apply(plan) + ")")
                .toList());
    }
}
