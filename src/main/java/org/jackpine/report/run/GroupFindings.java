package org.jackpine.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.Projection;
import org.jackpine.io.Names;
import org.jackpine.report.Phrases;
import org.jackpine.simulation.record.Breakdown;
import org.jackpine.simulation.record.GroupFollower;
import org.jackpine.simulation.record.Tally;

/** The sentences on groups of patches. A plan can be best for the whole and worst for a part, so each group's own fate is told. */
final class GroupFindings {
    private static final int MOST_TOLD = 3;
    private static final int MOST_FIGURES = 6;

    /** One group under one plan. */
    private record Part(PlanResult plan, Breakdown yearly, Breakdown fates, int index) {
        Projection projection() {
            return plan.projection();
        }

        /** Replicates that share draws are not independent, and the sums cannot tell the runs apart. */
        boolean hasNoise() {
            return !projection().metadata().sharedWithinRuns()
                    && !projection().metadata().traits().deterministic();
        }

        String ending() {
            int last = projection().schedule().years();
            double mean = projection().mean(yearly.get(last, index, 0));
            double variance =
                    Math.max(0, projection().mean(yearly.get(last, index, GroupFollower.SQUARE)) - mean * mean);
            double half =
                    Estimate.Z * Math.sqrt(variance / projection().byReplicate().count());
            return Phrases.animals(mean)
                    + (hasNoise() && half > 1e-6 * mean
                            ? bracket(new Estimate(mean, Math.max(0, mean - half), mean + half), Phrases::animals)
                            : "");
        }

        double fallen() {
            return projection().mean(fates.get(0, index, GroupFollower.FALLEN));
        }

        String risk() {
            return GroupFollower.isNeverFounded(fates, index)
                    ? "100% (it is never founded)"
                    : Phrases.percent(fallen())
                            + (hasNoise()
                                    ? bracket(
                                            Estimate.wilson(
                                                    fallen(),
                                                    projection().byReplicate().count()),
                                            Phrases::percent)
                                    : "");
        }

        double foundedAt() {
            return GroupFollower.foundedAt(fates, index);
        }

        boolean isFounded() {
            return foundedAt() > 0;
        }

        String yearsAtRisk() {
            return Names.count(Math.round(projection().schedule().years() - foundedAt()), "year");
        }

        private static String bracket(Estimate estimate, DoubleFunction<String> form) {
            return " (" + Phrases.span(estimate.low(), estimate.high(), form) + ")";
        }
    }

    private GroupFindings() {}

    static List<String> of(List<PlanResult> plans, Optional<String> alreadyTold) {
        Map<String, List<Part>> byName = new LinkedHashMap<>();
        for (PlanResult plan : plans) {
            Tally tally = plan.projection().tally();
            tally.breakdown(Breakdown.Kind.GROUPS)
                    .ifPresent(yearly -> IntStream.range(0, yearly.names().size())
                            .forEach(index -> byName.computeIfAbsent(
                                            yearly.names().get(index), name -> new ArrayList<>())
                                    .add(new Part(
                                            plan,
                                            yearly,
                                            tally.breakdown(Breakdown.Kind.GROUP_FATES)
                                                    .orElseThrow(),
                                            index))));
        }
        alreadyTold.ifPresent(name -> byName.computeIfPresent(
                name, (same, parts) -> parts.stream().anyMatch(Part::isFounded) ? parts : null));
        return byName.size() > MOST_TOLD || plans.size() * byName.size() > MOST_FIGURES
                ? weakest(
                        byName,
                        alreadyTold.filter(name -> !byName.containsKey(name)).isPresent() ? "other " : "",
                        plans.get(0).endYear())
                : byName.entrySet().stream()
                        .map(group -> tell(group.getKey(), group.getValue(), plans.size() > 1))
                        .toList();
    }

    /** Where there is too much to tell, the table of horizons has it all. A group that is still to be founded has nothing to lose, so it is told apart. */
    private static List<String> weakest(Map<String, List<Part>> byName, String other, String end) {
        ToDoubleFunction<String> worst = name -> alike(Objects.requireNonNull(byName.get(name)), name).stream()
                .mapToDouble(Part::fallen)
                .max()
                .orElseThrow();
        Function<Boolean, List<String>> ranked = founded -> byName.entrySet().stream()
                .filter(group ->
                        startsLow(group.getKey(), group.getValue().get(0).projection()) == founded
                                && worst.applyAsDouble(group.getKey()) > 0)
                .sorted(Comparator.comparingDouble(group -> -worst.applyAsDouble(group.getKey())))
                .limit(MOST_TOLD)
                .map(group -> Names.quote(group.getKey()) + " (" + range(group.getValue(), group.getKey()) + ")")
                .toList();
        List<String> standing = ranked.apply(false);
        List<String> founded = ranked.apply(true);
        return Stream.of(
                        standing.isEmpty()
                                ? ""
                                : "Among the " + other
                                        + "groups, the risk of falling to the threshold by " + end + " is greatest for "
                                        + Phrases.joined(standing) + ".",
                        founded.isEmpty()
                                ? ""
                                : "A group that starts at or below its threshold must first be founded, and the risk that this fails or does not last is greatest for "
                                        + Phrases.joined(founded) + ".",
                        unevenYears(byName))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    /** A group's risk counts afresh from its last release, which flatters the scenario that releases latest. */
    private static String unevenYears(Map<String, List<Part>> byName) {
        return byName.entrySet().stream()
                .map(group -> Map.entry(
                        group.getKey(),
                        group.getValue().stream()
                                .filter(Part::isFounded)
                                .sorted(Comparator.comparingDouble(Part::foundedAt))
                                .toList()))
                .filter(group -> group.getValue().stream()
                                .map(Part::yearsAtRisk)
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .map(group -> {
                    Part first = group.getValue().get(0);
                    Part last = group.getValue().get(group.getValue().size() - 1);
                    return "The risk to " + Names.quote(group.getKey())
                            + " counts only from when it is founded, or last restocked. Where it is founded at all, that on average leaves "
                            + first.yearsAtRisk()
                            + " under " + first.plan.quoted() + " and " + last.yearsAtRisk() + " under "
                            + last.plan.quoted()
                            + ". A later start hides any earlier failure, so compare the numbers of animals too.";
                })
                .orElse("");
    }

    /** Those whose risk is counted as the first one's is, from the lowest risk to the highest. */
    private static List<Part> alike(List<Part> parts, String group) {
        PlanResult first = parts.get(0).plan;
        return parts.stream()
                .filter(part -> part.plan.endsWith(first) && part.plan.hasThresholdOf(first, group))
                .sorted(Comparator.comparingDouble(Part::fallen))
                .toList();
    }

    /** The first scenario's risk, and how far the others go above and below it. */
    private static String range(List<Part> parts, String group) {
        Part first = parts.get(0);
        List<Part> alike = alike(parts, group);
        Function<Part, String> told = part -> Phrases.percent(part.fallen()) + " under " + part.plan.quoted();
        Part least = alike.get(0);
        Part most = alike.get(alike.size() - 1);
        if (least.fallen() == most.fallen() && alike.size() == parts.size()) {
            return Phrases.percent(first.fallen());
        }
        return told.apply(first)
                + (most.fallen() > first.fallen() ? ", up to " + told.apply(most) : "")
                + (least.fallen() < first.fallen() ? ", down to " + told.apply(least) : "");
    }

    private static boolean startsLow(String group, Projection projection) {
        Breakdown yearly = projection.tally().breakdown(Breakdown.Kind.GROUPS).orElseThrow();
        return projection.mean(yearly.get(0, yearly.names().indexOf(group), 0))
                <= projection.metadata().groupThresholds().getOrDefault(group, Double.NaN);
    }

    private static String tell(String name, List<Part> parts, boolean namesPlans) {
        BiFunction<List<Part>, Function<Part, String>, String> each = (some, figure) -> Phrases.joined(some.stream()
                .map(part -> figure.apply(part) + (namesPlans ? " under " + part.plan.quoted() : ""))
                .toList());
        List<Part> founded = parts.stream().filter(Part::isFounded).toList();
        long spans = founded.stream().map(Part::yearsAtRisk).distinct().count();
        return "The group " + Names.quote(name) + " ends with a mean of " + each.apply(parts, Part::ending) + "."
                + (parts.stream().noneMatch(part -> part.fallen() > 0)
                        ? ""
                        : " Its risk of " + fall(name, parts.stream().map(Part::projection)) + " is "
                                + each.apply(parts, Part::risk) + "."
                                + (founded.isEmpty()
                                        ? ""
                                        : " That is counted from its founding, over "
                                                + (spans == 1
                                                        ? founded.get(0).yearsAtRisk()
                                                        : each.apply(founded, Part::yearsAtRisk))
                                                + "."))
                + (parts.stream().anyMatch(Part::hasNoise)
                        ? " The brackets are 95% intervals of the simulation's noise."
                        : "");
    }

    /** What a group's risk is of, which goes by how it starts under the first plan. */
    static String riskOf(String group, List<PlanResult> plans) {
        return "risk of "
                + (startsLow(group, plans.get(0).projection())
                        ? "never being founded, or of not lasting,"
                        : fall(group, plans.stream().map(PlanResult::projection)));
    }

    private static String fall(String name, Stream<Projection> projections) {
        double[] thresholds = projections
                .mapToDouble(
                        projection -> projection.metadata().groupThresholds().getOrDefault(name, Double.NaN))
                .distinct()
                .toArray();
        return thresholds.length > 1 || Double.isNaN(thresholds[0])
                ? "falling to its threshold"
                : Phrases.fall(thresholds[0]);
    }
}
