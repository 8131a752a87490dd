package org.jackpine.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a call or an experiment changes in a scenario. The changes take effect as its values are worked out, before its landscape is
 * built, so no later step has to know of them.
 *
 * @param parameters values that replace the scenario's own
 * @param chosen for a group of options, the patches or features that take the place of its "chosen"
 * @param replicates in each run
 */
public record Changes(
        Map<String, Double> parameters,
        Map<String, List<String>> chosen,
        Optional<RemovedPatch> removed,
        Optional<Integer> replicates,
        Optional<Integer> runs,
        Optional<Long> seed) {
    public static final Changes NONE = setting(Map.of());

    public static Changes setting(Map<String, Double> parameters) {
        return picking(parameters, Map.of());
    }

    /** Some options are parameters, and others are members of a group. */
    public static Changes picking(Map<String, Double> parameters, Map<String, List<String>> chosen) {
        return new Changes(parameters, chosen, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Changes removing(RemovedPatch patch) {
        return new Changes(
                Map.of(), Map.of(), Optional.of(patch), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Changes repeating(int replicates, int runs, long seed) {
        return new Changes(
                Map.of(), Map.of(), Optional.empty(), Optional.of(replicates), Optional.of(runs), Optional.of(seed));
    }

    /** These changes and then some later ones, which win where both change the same thing. */
    Changes then(Changes later) {
        return new Changes(
                merged(parameters, later.parameters),
                merged(chosen, later.chosen),
                later.removed.or(() -> removed),
                later.replicates.or(() -> replicates),
                later.runs.or(() -> runs),
                later.seed.or(() -> seed));
    }

    private static <T> Map<String, T> merged(Map<String, T> first, Map<String, T> second) {
        Map<String, T> both = new HashMap<>(first);
        both.putAll(second);
        return both;
    }
}
