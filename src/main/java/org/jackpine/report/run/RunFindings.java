package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.IucnCriterion;
import org.jackpine.analysis.Measure;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.report.Caveats;
import org.jackpine.report.Phrases;

/** A run's comparison in plain sentences. A difference is called one only when its interval leaves out 0. */
final class RunFindings {

    /** A band that should hold 95% of the counts misses the point if it holds fewer than this. */
    private static final double POOR_COVERAGE = 0.5;

    static final int MOST_NAMED = 3;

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

    /** The answer, in two sentences at most, and then all else that must be known. */
    record Told(List<String> answer, List<String> rest) {}

    static Told of(List<PlanResult> plans, Optional<ImpactFindings> impacts, Optional<GroupContrast> group) {
        Caveats caveats = PlanResult.caveats(plans);
        Optional<String> groupsLeft = GroupsLeft.of(plans).map(GroupsLeft::sentence);
        List<String> verdict = impacts.map(it -> it.answer(groupsLeft)).orElseGet(() -> Ranking.of(plans));
        List<String> sentences = new ArrayList<>(verdict.isEmpty() ? List.of(baseline(plans)) : verdict);
        sentences.addAll(caveats.timing());
        if (impacts.isPresent()) {
            // The table has the risks, unless they are all 0.
            sentences.add(plans.stream().anyMatch(plan -> plan.risk() > 0) ? course(plans) : baseline(plans));
            sentences.addAll(impacts.get().cautions());
            plans.get(0).counting().ifPresent(sentences::add);
        } else {
            groupsLeft.ifPresent(sentences::add);
            sentences.addAll(
                    plans.stream().allMatch(PlanResult::isDeterministic) ? certainFalls(plans) : caveats.falling());
        }
        group.ifPresent(it -> sentences.add(it.sentence(plans)));
        if (sentences.size() == 1 && !verdict.isEmpty()) {
            sentences.add(course(plans));
        }
        // The baseline's own account is two sentences already.
        int answered = Math.min(sentences.size(), verdict.isEmpty() ? 1 : 2);
        if (plans.size() > 1) {
            sentences.addAll(againstBaseline(plans));
            sentences.addAll(unequal(plans));
        }
        sentences.addAll(DetailFindings.of(plans, group.map(GroupContrast::group)));
        redList(plans).ifPresent(sentences::add);
        sentences.addAll(cautions(plans));
        return new Told(
                List.copyOf(sentences.subList(0, answered)),
                List.copyOf(sentences.subList(answered, sentences.size())));
    }

    /** With no chance there is no median, and no risk to be low. A lone plan's fall is in its own account. */
    private static List<String> certainFalls(List<PlanResult> plans) {
        List<PlanResult> falling =
                plans.stream().filter(PlanResult::declinesSteeply).toList();
        if (falling.isEmpty() || plans.size() == 1) {
            return List.of();
        }
        return List.of("The population falls by half or more under "
                + (falling.size() > MOST_NAMED
                        ? falling.size() + " of the " + plans.size() + " scenarios"
                        : listed(
                                falling,
                                plan -> "by "
                                        + Phrases.wholePercent(-plan.outlook().change())))
                + ".");
    }

    /** Where the plans' categories differ, the table has them, and this says only what was taken as extinct. */
    private static Optional<String> redList(List<PlanResult> plans) {
        List<PlanResult> threatened =
                plans.stream().filter(PlanResult::isThreatened).toList();
        if (threatened.isEmpty()) {
            return Optional.empty();
        }
        boolean alike = threatened.size() == plans.size()
                && threatened.stream().map(PlanResult::category).distinct().count() == 1;
        return Optional.of("By the IUCN's criterion E the population is threatened"
                + (alike
                        ? " (" + threatened.get(0).category() + ")" + (plans.size() > 1 ? " in every scenario" : "")
                        : threatened.size() > MOST_NAMED
                                ? " in " + (threatened.size() == plans.size() ? "all" : threatened.size() + " of the")
                                        + " " + plans.size() + " scenarios, such as "
                                        + listed(threatened.subList(0, 1), PlanResult::category)
                                : " under " + listed(threatened, PlanResult::category))
                + ".");
    }

    private static String baseline(List<PlanResult> plans) {
        return course(plans) + " " + fate(plans.get(0));
    }

    private static String course(List<PlanResult> plans) {
        PlanResult first = plans.get(0);
        String subject = first.isDeterministic() ? "abundance" : "mean abundance";
        return Phrases.sentence(
                (plans.size() > 1 ? "in the baseline, " + first.quoted() + ", " : "") + subject + " goes from "
                        + Phrases.animals(first.startingMean()) + " to "
                        + Phrases.animals(first.finalMean()) + " in "
                        + Names.count(first.projection().schedule().years(), "year")
                        + (first.summary().get("final_median") < 0.8 * first.finalMean()
                                ? ", but the median replicate ends at "
                                        + Phrases.animals(first.summary().get("final_median"))
                                : ""));
    }

    private static String fate(PlanResult plan) {
        Estimate risk = plan.projection().extinctionRisk();
        if (plan.isDeterministic() && risk.value() == 0) {
            return "Nothing in this model is left to chance, so it measures no risk.";
        }
        return "The risk of " + plan.riskOf() + (plan.isExtinctByFormula() ? "," : "") + " is "
                + Phrases.percent(risk.value()) + Phrases.interval(risk, Phrases::percent) + ".";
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

    /** What the table would hide: differences that are only noise, and gains that mislead. */
    private static List<String> againstBaseline(List<PlanResult> plans) {
        PlanResult baseline = plans.get(0);
        List<String> sentences = new ArrayList<>();
        Map<Integer, List<PlanResult>> bySign = plans.stream()
                .skip(1)
                .filter(baseline::endsWith)
                .sorted(Comparator.comparingDouble(plan -> -plan.finalMean()))
                .collect(Collectors.groupingBy(plan -> plan.compare(Measure.FINAL_MEAN, baseline)));
        List<PlanResult> level = bySign.getOrDefault(0, List.of()).stream()
                .filter(plan -> plan.finalMean() != baseline.finalMean())
                .toList();
        if (!level.isEmpty()) {
            sentences.add("Final abundance cannot be told from the baseline's under "
                    + listed(level, plan -> Phrases.animals(plan.finalMean())) + ".");
        }
        List<PlanResult> flattered = bySign.getOrDefault(1, List.of()).stream()
                .filter(plan ->
                        plan.summary().get("final_median") <= baseline.summary().get("final_median")
                                && plan.summary().get("final_median") < plan.finalMean())
                .toList();
        if (!flattered.isEmpty()) {
            sentences.add(
                    "A mean that ends larger can rest on a few large replicates: the median replicate ends no larger than the baseline's ("
                            + Phrases.animals(baseline.summary().get("final_median")) + ") under "
                            + listed(
                                    flattered,
                                    plan -> Phrases.animals(plan.summary().get("final_median"))) + ".");
        }
        List<PlanResult> riskier = bySign.getOrDefault(1, List.of()).stream()
                .filter(plan -> plan.countsRiskAs(baseline) && plan.compare(Measure.EXTINCTION_RISK, baseline) > 0)
                .toList();
        if (!riskier.isEmpty()) {
            sentences.add("Though the population ends larger, the risk is higher than the baseline's under "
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
