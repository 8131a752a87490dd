package org.jackpine.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an experiment changes in a scenario. The scenario is read again with them, before its landscape is built, so no
 * later step has to know of them.
 *
 * @param parameters values that replace the scenario's own
 * @param chosen for a group of options, the patches or features that take the place of its "chosen"
 */
public record Changes(
        Map<String, Double> parameters, Map<String, List<String>> chosen, Optional<RemovedPatch> removed) {
    public static final Changes NONE = setting(Map.of());

    public static Changes setting(Map<String, Double> parameters) {
        return new Changes(parameters, Map.of(), Optional.empty());
    }

    public static Changes removing(RemovedPatch patch) {
        return new Changes(Map.of(), Map.of(), Optional.of(patch));
    }

    /** These changes and then some later ones, which win where both change the same thing. */
    Changes then(Changes later) {
        return new Changes(
                merged(parameters, later.parameters), merged(chosen, later.chosen), later.removed.or(() -> removed));
    }

    private static <T> Map<String, T> merged(Map<String, T> first, Map<String, T> second) {
        Map<String, T> both = new HashMap<>(first);
        both.putAll(second);
        return both;
    }
}
