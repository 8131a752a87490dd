package org.jackpine.experiment.choice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a search found. Shards store it, so the names of its fields are part of their format.
 *
 * @param exhaustive whether every plan was tried
 * @param replicates the fresh ones of each finalist
 */
public record Choice(
        Question question,
        Origin origin,
        List<String> options,
        double[] costs,
        List<Site> sites,
        boolean exhaustive,
        int tried,
        int replicates,
        List<Finalist> finalists,
        List<Good> good,
        LatePlans late) {
    /** A plan with the score that ranks it, and the one from fresh replicates that is reported. */
    public record Finalist(int[] options, double cost, Score race, Score fresh) {}

    /** One of the best plans of the screening. */
    public record Good(int[] options, double merit) {}

    /**
     * What a scenario file of the winners needs.
     *
     * @param changes the scenario's own keys, with any that the call set
     * @param dropped the file's scenarios but its first
     */
    public record Origin(String file, Map<String, Object> changes, List<String> dropped) {}

    /** Adds another shard's search. */
    public Choice and(Choice other) {
        Set<String> seen = new HashSet<>();
        Set<String> known = new HashSet<>();
        LatePlans both = late.and(other.late);
        return new Choice(
                question,
                origin,
                options,
                costs,
                sites,
                exhaustive,
                exhaustive ? tried : tried + other.tried,
                replicates,
                Stream.concat(admitted(both), other.admitted(both))
                        .filter(plan -> seen.add(plan.race.key()))
                        .toList(),
                Stream.concat(good.stream(), other.good.stream())
                        .filter(plan -> known.add(Arrays.toString(plan.options)))
                        .sorted(Comparator.comparingDouble(plan -> -plan.merit))
                        .limit(Math.max(good.size(), other.good.size()))
                        .toList(),
                both);
    }

    /** A plan can be late beside a rival that only another shard tried. */
    private Stream<Finalist> admitted(LatePlans all) {
        return finalists.stream()
                .filter(plan -> all.longest() == late.longest() || plan.options.length == 0 || all.admits(plan.race));
    }

    /** The finalists within a budget, the best first. */
    public List<Finalist> ranked(double budget) {
        return finalists.stream()
                .filter(plan -> plan.cost <= budget)
                .sorted(Comparator.comparingDouble((Finalist plan) -> -plan.race.merit())
                        .thenComparingDouble(Finalist::cost)
                        .thenComparingInt(plan -> plan.options.length)
                        .thenComparing(plan -> plan.race.key()))
                .toList();
    }

    /** The least cost at which the race left no doubt of the target. */
    public OptionalDouble sufficient() {
        return finalists.stream()
                .filter(plan -> question.isSurelyMetBy(plan.race.value()))
                .mapToDouble(Finalist::cost)
                .min();
    }

    public double[] budgets() {
        return Question.levels(sufficient().orElse(question.budget()), costs);
    }

    public List<String> names(Finalist plan) {
        return names(plan.options);
    }

    public List<String> names(int[] taken) {
        return Arrays.stream(taken).mapToObj(options::get).toList();
    }

    public double shareOfGood(int option) {
        return good.stream()
                        .filter(plan -> Arrays.stream(plan.options).anyMatch(own -> own == option))
                        .count()
                / (double) good.size();
    }
}
