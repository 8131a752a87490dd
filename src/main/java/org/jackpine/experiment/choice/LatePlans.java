package org.jackpine.experiment.choice;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jackpine.analysis.Outlook;

/**
 * The plans that a search sets aside, because their options found the population too late for it to be judged. Shards
 * store it, so the names of its fields are part of their format.
 *
 * @param longest the most years at risk among the plans that were tried
 * @param withNoOption the years at risk of the plan that takes no option
 * @param count how many plans were set aside
 * @param examples the first few of them
 */
public record LatePlans(int longest, int withNoOption, int count, List<Example> examples) {
    public static final LatePlans NONE = new LatePlans(0, 0, 0, List.of());

    private static final int EXAMPLES = 3;

    /** A plan that was set aside. */
    public record Example(int[] options, double cost, int yearsAtRisk) {}

    /** The first trial is of the plan that takes no option. */
    static LatePlans among(Collection<Trial> trials) {
        LatePlans rule = new LatePlans(
                Outlook.longest(trials.stream().map(trial -> trial.score().outlook())),
                trials.iterator().next().score().outlook().yearsAtRisk(),
                0,
                List.of());
        List<Trial> late =
                trials.stream().filter(trial -> !rule.admits(trial.score())).toList();
        return new LatePlans(
                rule.longest,
                rule.withNoOption,
                late.size(),
                late.stream()
                        .limit(EXAMPLES)
                        .map(trial -> new Example(
                                trial.plan().stream().toArray(),
                                trial.cost(),
                                trial.score().outlook().yearsAtRisk()))
                        .toList());
    }

    /** A release that the scenario makes whatever is chosen is no reason to prefer one plan to another. */
    boolean admits(Score plan) {
        return !plan.outlook().isLate(longest) || plan.outlook().yearsAtRisk() >= withNoOption;
    }

    /** Adds another shard's. */
    LatePlans and(LatePlans other) {
        return new LatePlans(
                Math.max(longest, other.longest),
                withNoOption,
                count + other.count,
                Stream.concat(examples.stream(), other.examples.stream())
                        .limit(EXAMPLES)
                        .toList());
    }
}
