package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jackpine.analysis.RiskSpread;
import org.jackpine.report.Phrases;

/** The sentences on what only some models have: groups, drawn rates and continuous numbers. */
final class DetailFindings {
    private static final int FEW_ANIMALS = 100;
    private static final int MOST_TOLD = 3;

    private DetailFindings() {}

    /** The group, if any, is one that has been told of already. */
    static List<String> of(List<PlanResult> plans, Optional<String> group) {
        List<String> sentences = new ArrayList<>(GroupFindings.of(plans, group));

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
                + Phrases.wholePercent(spread.share()) + " of the doubt about the population's fate."
                + (spread.isRough()
                        ? " That rests on only " + spread.byDraw().length
                                + " draws and can be far too narrow, so run 2,000 replicates or more before you quote it."
                        : "");
    }
}
