package org.jackpine.landscape;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.table.SquareTable;
import org.jackpine.landscape.connectivity.Geography;
import org.jackpine.scenario.population.PairValues;

/**
 * The patches of one year. Arrays have a value for each patch; what the source does not give is NaN, or 0 for cells.
 *
 * @param capacity rounded, unless the animals are continuous
 * @param variables what formulas can use, by name
 * @param faults for a variable that cannot be used, why not
 * @param fileOrder each patch's position in its source
 * @param listed how many the source has, with any that are too small to count
 */
public record Patches(
        List<String> ids,
        PatchLabels labels,
        double[] capacity,
        double[] unroundedCapacity,
        double[] hectares,
        int[] cells,
        Map<String, double[]> variables,
        Map<String, InputException> faults,
        int[] fileOrder,
        int listed,
        Geography geography) {
    public int count() {
        return ids.size();
    }

    /** The patch with an id, or that holds a named place, or whose number that is; −1 if there is none. */
    int indexOf(String id) {
        return ids.contains(id)
                ? ids.indexOf(id)
                : labels.places().getOrDefault(id, labels.numbers().indexOf(id));
    }

    public double totalCapacity() {
        return Arrays.stream(capacity).sum();
    }

    /** For each patch, its row in a square table: by name, or else by the order of the patches' own file. */
    public int[] rowsOf(SquareTable table) {
        Place place = table.lines().get(0);
        if (table.values().length != listed && table.names().isEmpty()) {
            throw place.error(
                    "the matrix has " + table.values().length + " rows, and there are " + listed + " patches");
        }

        int[] rows = new int[count()];
        Map<String, Integer> byName = new HashMap<>();
        table.names().forEach(name -> byName.put(name, byName.size()));
        for (int patch = 0; patch < rows.length; patch++) {
            rows[patch] = byName.isEmpty() ? fileOrder[patch] : byName.getOrDefault(ids.get(patch), -1);
            if (rows[patch] < 0) {
                throw place.error("the matrix has no row for the patch " + Names.quote(ids.get(patch)));
            }
        }
        return rows;
    }

    /** As {@link #rowsOf(SquareTable)}, with −1 for a patch that a list of pairs leaves out. */
    public int[] rowsOf(PairValues pairs) {
        return pairs.listsAll()
                ? rowsOf(pairs.table())
                : ids.stream().mapToInt(pairs.table().names()::indexOf).toArray();
    }

    /** Checks the patches' capacities, and gives them as the animals can fill them. */
    static double[] inAnimals(double[] capacity, boolean whole, List<String> ids, Place place) {
        for (int patch = 0; patch < capacity.length; patch++) {
            if (!(capacity[patch] >= 0 && capacity[patch] <= Limits.ANIMALS)) {
                throw place.error("the capacity of patch " + Names.quote(ids.get(patch)) + " is "
                        + Numbers.brief(capacity[patch]) + "; it must be from 0 to the limit of " + Limits.ANIMALS);
            }
        }
        return whole ? Arrays.stream(capacity).map(Patches::rounded).toArray() : capacity;
    }

    static double rounded(double capacity) {
        return (double) Math.round(raised(capacity));
    }

    static boolean reaches(double capacity, double smallest) {
        return raised(capacity) >= smallest;
    }

    /** Summing many cells can leave a round figure a hair short. */
    private static double raised(double capacity) {
        return capacity + Math.min(1e-6, capacity * 1e-11);
    }

    /** Some of a table's patches. Those with less than the smallest capacity this year have none. */
    Patches only(int[] kept, double smallest) {
        UnaryOperator<double[]> pick = values ->
                Arrays.stream(kept).mapToDouble(patch -> values[patch]).toArray();
        UnaryOperator<double[]> room = values -> Arrays.stream(kept)
                .mapToDouble(patch -> reaches(capacity[patch], smallest) ? values[patch] : 0)
                .toArray();
        Map<String, double[]> picked = new LinkedHashMap<>();
        variables.forEach((name, values) -> picked.put(name, pick.apply(values)));
        return new Patches(
                Arrays.stream(kept).mapToObj(ids::get).toList(),
                labels,
                room.apply(capacity),
                room.apply(unroundedCapacity),
                pick.apply(hectares),
                new int[kept.length],
                picked,
                faults,
                Arrays.stream(kept).map(patch -> fileOrder[patch]).toArray(),
                listed,
                geography.only(kept));
    }
}
