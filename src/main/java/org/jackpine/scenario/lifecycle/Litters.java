package org.jackpine.scenario.lifecycle;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * The sizes of litters, clutches or broods.
 *
 * @param chances of each size from 0, summing to 1
 * @param exact whether the share that breeds is rounded to whole animals, where by default each breeds by chance
 */
public record Litters(double[] chances, boolean exact) {
    private static final int LARGEST = 10_000;

    /** From a map of size to chance, or a table of the two. Counts of litters serve as well as chances. */
    public static Litters read(YamlNode given, ValueReader reader) {
        YamlNode node = given.has("sizes") || given.has("exact")
                ? given.only("sizes", "exact").get("sizes")
                : given;
        NavigableMap<Integer, Double> weights = new TreeMap<>();
        if (node.isMap()) {
            node.entries()
                    .forEach((size, chance) -> weights.merge(
                            reader.integer(new YamlNode(chance.place(), "a litter's size", size), 0, LARGEST),
                            reader.number(chance, 0, Double.POSITIVE_INFINITY),
                            Double::sum));
        } else {
            Table table = reader.table(node);
            Column sizes = table.column("size", "young", "litter", "litter_size", "clutch", "brood", "eggs");
            Column chances = table.column("probability", "chance", "share", "frequency", "count", "litters", "percent");
            int[] listed = sizes.integers(0, LARGEST);
            double[] values = chances.numbers();
            for (int row = 0; row < listed.length; row++) {
                if (values[row] < 0 || weights.put(listed[row], values[row]) != null) {
                    throw values[row] < 0
                            ? chances.error(row, "cannot be negative")
                            : sizes.error(row, listed[row] + " is given twice");
                }
            }
        }
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        if (weights.tailMap(1).values().stream().allMatch(weight -> weight == 0)) {
            throw node.error("needs a size above 0 that has some chance");
        }
        if (sum < 0.98 && weights.size() > 1) {
            throw node.error(
                    "has chances that sum to " + Numbers.brief(sum) + "; give the rest to a size, which may be 0");
        }
        return new Litters(
                IntStream.rangeClosed(0, weights.lastKey())
                        .mapToDouble(size -> weights.getOrDefault(size, 0.0) / sum)
                        .toArray(),
                given.find("exact").map(YamlNode::flag).orElse(false));
    }

    public double mean() {
        return IntStream.range(0, chances.length)
                .mapToDouble(size -> size * chances[size])
                .sum();
    }
}
