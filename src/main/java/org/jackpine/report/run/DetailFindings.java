package org.jackpine.report.run;

import org.jackpine.scenario.settings.Assessment;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jackpine.io.Names;
import java.util.Optional;
import org.jackpine.report.Phrases;
import java.util.ArrayList;
import java.util.List;
import org.jackpine.analysis.RiskSpread;

/** The sentences on what only some models have: groups, drawn rates and continuous numbers. */
final class DetailFindings {
    private static final int FEW_ANIMALS = 100;
    private static final int MOST_TOLD = 3;
private static final double LIKELY = 0.9;

    private DetailFindings() {}

    /** The group, if any, is one that has been told of already. */
static List<String> of(List<PlanResult> plans, Optional<String> group) {
        List<String> sentences = new ArrayList<>(GroupFindings.of(plans, group));
redundancy(plans).ifPresent(sentences::add);
        plans.stream()
                .filter(plan -> Math.min(plan.risk(), 1 - plan.risk()) >= RiskSpread.LEAST_DOUBT
                        && Double.isFinite(plan.projection().metadata().spread().share()))
                .limit(MOST_TOLD)
                .forEach(plan -> sentences.add(
                        (plans.size() > 1 ? "Under " + plan.quoted() + " the" : "The") + uncertainty(plan)));
        GeneResults.finding(plans).ifPresent(sentences::add);
        if (plans.stream()
                .anyMatch(plan -> plan.projection().tally().isContinuous()
                        && plan.summary().get("expected_minimum") < FEW_ANIMALS)) {
            sentences.add(
                    "These numbers are continuous, so the risk leaves out the chance in each animal's fate, which matters in a population this small.");
        }
        return sentences;
    }

    /** How many of the groups can be counted on at the last horizon, in the baseline and at the extremes of the other scenarios. */
private static Optional<String> redundancy(List<PlanResult> plans) {
    PlanResult first = plans.get(0);
    Assessment assessment = first.projection().metadata().assessment();
    int groups = first.projection().tally().horizons().groups();
    if (!assessment.isGiven() || groups < 2) { return Optional.empty(); }
    int last = assessment.horizons().size() - 1;
    Map<Integer, List<PlanResult>> byCount = plans.stream()
        .filter(plan -> plan.projection().groups().equals(first.projection().groups()) && plan.projection().metadata().assessment().horizons().equals(assessment.horizons()))
        .collect(Collectors.groupingBy(plan -> (int) IntStream.rangeClosed(1, groups)
            .filter(count -> plan.projection().mean(plan.projection().tally().horizons().withAtLeast(last, count)) >= LIKELY).count(), LinkedHashMap::new, Collectors.toList()));
    return Optional.of("Of the " + groups + " groups, the number that lasts to " + first.year(assessment.horizons().get(last)) + " in at least " + Phrases.percent(LIKELY) + " of the replicates is "
        + Phrases.joined(byCount.entrySet().stream().map(count -> count.getKey()
            + (count.getValue().size() == plans.size() ? "" : " under " + count.getValue().get(0).quoted() + (count.getValue().size() > 1 ? " (and " + Names.count(count.getValue().size() - 1, "other") + ")" : ""))).toList()) + ".");
}

private static String uncertainty(PlanResult plan) {
        RiskSpread spread = plan.projection().metadata().spread();
        String opening = " risk of " + Phrases.percent(plan.risk()) + " includes not knowing the rates.";
        if (spread.isUnknown(plan.risk())) {
            return opening + " How much of it comes from that doubt is not known: " + spread.byDraw().length
                    + " of their draws, with " + spread.each()
                    + " further replicates each, differed by no more than luck would make them.";
        }
        return opening + " At their means it would be " + Phrases.percent(spread.atMeans())
                + ", and over 95% of their draws it runs from about "
                + Phrases.wholePercent(spread.quantile(0.025, plan.risk())) + " to "
                + Phrases.wholePercent(spread.quantile(0.975, plan.risk())) + ". Better data could remove very roughly "
                + Phrases.wholePercent(spread.share()) + " of the doubt about the population's fate.";
    }
}
