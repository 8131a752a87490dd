package org.jackpine.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jackpine.analysis.Projection;
import org.jackpine.io.Numbers;
import org.jackpine.report.Phrases;
import org.jackpine.simulation.horizons.HorizonSums;

/** How many of an assessment's groups are expected to remain, where some of them fall. */
record GroupsLeft(List<PlanResult> plans) {
    private static final int MOST_TOLD = 3;

    /** Empty unless all the scenarios have the same groups and horizons. */
    static Optional<GroupsLeft> of(List<PlanResult> plans) {
        Projection first = plans.get(0).projection();
        GroupsLeft left = new GroupsLeft(plans);
        boolean alike = plans.stream()
                .map(PlanResult::projection)
                .allMatch(other -> other.groups().equals(first.groups())
                        && other.metadata().assessment().horizons().equals(left.horizons()));
        return first.metadata().assessment().isGiven()
                        && alike
                        && left.groups() > 1
                        && plans.stream()
                                .anyMatch(plan -> IntStream.range(
                                                0, left.horizons().size())
                                        .anyMatch(horizon -> left.mean(plan, horizon) < left.groups() - 0.05))
                ? Optional.of(left)
                : Optional.empty();
    }

    List<Integer> horizons() {
        return plans.get(0).projection().metadata().assessment().horizons();
    }

    int groups() {
        return plans.get(0).projection().tally().horizons().groups();
    }

    private double mean(PlanResult plan, int horizon) {
        HorizonSums sums = plan.projection().tally().horizons();
        return plan.projection()
                .mean(IntStream.rangeClosed(1, groups())
                        .mapToDouble(count -> sums.withAtLeast(horizon, count))
                        .sum());
    }

    String shown(PlanResult plan, int horizon) {
        return Numbers.fixed(mean(plan, horizon), 1);
    }

    String sentence() {
        int last = horizons().size() - 1;
        Function<PlanResult, String> figure =
                plan -> shown(plan, last) + (plans.size() > 1 ? " under " + plan.quoted() : "");
        List<PlanResult> rising = plans.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(plan -> mean(plan, last)))
                .toList();
        return "Of the " + groups() + " groups, the number that remains in "
                + plans.get(0).year(horizons().get(last)) + " is on average "
                + (plans.size() > MOST_TOLD
                        ? "from " + figure.apply(rising.get(0)) + " to " + figure.apply(rising.get(rising.size() - 1))
                                + ", against " + shown(plans.get(0), last) + " in the baseline"
                        : Phrases.joined(plans.stream().map(figure).toList()))
                + (plans.stream()
                                .anyMatch(plan ->
                                        plan.projection().metadata().traits().groupsOverlap())
                        ? ", but some groups hold the same animals, so that overstates the separate units."
                        : ".");
    }
}
