package org.jackpine.report;

import java.util.ArrayList;
import java.util.List;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.RiskSpread;
import org.jackpine.io.Names;
import org.jackpine.simulation.record.Breakdown;
import org.jackpine.simulation.record.GroupFollower;

/** The sentences on what only some models have: groups, drawn rates and continuous numbers. */
final class DetailFindings {
    private static final int FEW_ANIMALS = 100;
    private static final int MOST_TOLD = 3;

    private DetailFindings() {}

    static List<String> of(List<PlanResult> plans) {
        List<String> sentences = new ArrayList<>();
        plans.stream()
                .flatMap(plan -> plan.projection().tally().breakdown(Breakdown.Kind.GROUPS).stream())
                .flatMap(groups -> groups.names().stream())
                .distinct()
                .limit(MOST_TOLD)
                .forEach(name -> sentences.add(group(name, plans)));
        plans.stream()
                .filter(plan -> plan.risk() >= 0.005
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

    /** A plan can be best for the whole and worst for a part, so each group's own ending is told. */
    private static String group(String name, List<PlanResult> plans) {
        return "The group " + Names.quote(name) + " ends with a mean of "
                + Phrases.joined(plans.stream()
                        .flatMap(plan -> plan.projection().tally().breakdown(Breakdown.Kind.GROUPS).stream()
                                .filter(sums -> sums.names().contains(name))
                                .map(sums -> {
                                    Projection projection = plan.projection();
                                    int last = projection.schedule().years();
                                    double mean = projection.mean(
                                            sums.get(last, sums.names().indexOf(name), 0));
                                    double variance = Math.max(
                                            0,
                                            projection.mean(sums.get(
                                                            last, sums.names().indexOf(name), GroupFollower.SQUARE))
                                                    - mean * mean);
                                    double half = projection.metadata().sharedWithinRuns()
                                            ? 0
                                            : Estimate.Z
                                                    * Math.sqrt(variance
                                                            / projection
                                                                    .byReplicate()
                                                                    .count());
                                    return Phrases.animals(mean)
                                            + (half > 1e-6 * mean
                                                    ? " (give or take " + Phrases.animals(half) + ")"
                                                    : "")
                                            + (plans.size() > 1 ? " under " + plan.quoted() : "");
                                }))
                        .toList())
                + ".";
    }

    private static String uncertainty(PlanResult plan) {
        RiskSpread spread = plan.projection().metadata().spread();
        return " risk of " + Phrases.percent(plan.risk())
                + " includes not knowing the rates. At their means it would be " + Phrases.percent(spread.atMeans())
                + ", and over 95% of their draws it runs from about "
                + Phrases.wholePercent(spread.quantile(0.025, plan.risk())) + " to "
                + Phrases.wholePercent(spread.quantile(0.975, plan.risk())) + ". Better data could remove "
                + Phrases.wholePercent(spread.share()) + " of the doubt about the population's fate.";
    }
}
