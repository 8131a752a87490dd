package org.jackpine.simulation.horizons;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * When the patches and groups that start empty first hold an animal. For each, by its name, the first number is the replicates
 * in which it starts empty, and the others are those in which it is first colonised at each step.
 */
public record Colonisations(Map<String, int[]> patches, Map<String, int[]> groups) {
    public static Colonisations blank() {
        return new Colonisations(new TreeMap<>(), new TreeMap<>());
    }

    public void add(Colonisations other) {
        other.patches.forEach((name, counts) -> patches.merge(name, counts, Colonisations::sum));
        other.groups.forEach((name, counts) -> groups.merge(name, counts, Colonisations::sum));
    }

    private static int[] sum(int[] own, int[] more) {
        Arrays.setAll(own, step -> own[step] + more[step]);
        return own;
    }
}
