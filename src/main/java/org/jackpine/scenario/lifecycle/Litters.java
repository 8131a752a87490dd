package org.jackpine.scenario.lifecycle;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jackpine.io.Numbers;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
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

    private static final Section KEYS = new Section("Litters", "life-cycles.md#litters");
    private static final Key<double[]> SIZES = KEYS.addShort(
            Key.of(
                            "sizes",
                            new ValueKind<>(
                                    "a chance for each size, or a file",
                                    Shape.either(Shape.Single.FILE, Shape.named(Shape.Single.FORMULA)),
                                    (node, around) -> chances(node, around.reader())),
                            "Sizes",
                            "The chance of each size, as in `{1: 0.1, 2: 0.6, 3: 0.3}`, or a table of `size` and `probability`. Counts of litters serve as well as chances. This may be written alone, in place of the whole map.")
                    .told("The sizes of litters are those of {}.")
                    .toldAsMap("The chance of each size of litter is in proportion to these weights: {}.")
                    .required(),
            Litters::isSizes);
    private static final Key<Boolean> EXACT = KEYS.add(Key.of(
                    "exact",
                    ValueKinds.FLAG,
                    "Exact share",
                    "Whether the share that breeds is rounded to whole animals. If not, each animal breeds by chance.")
            .toldAlways()
            .toldAs(
                    "true",
                    "Exactly the share that breeds has a litter. A part of an animal is rounded up or down by chance, which keeps the mean.")
            .toldAs("false", "Each animal has a litter by chance.")
            .byDefault("false")
            .onlyWith(Animals.COUNTS, Animals.INDIVIDUALS));

    public static final Key<Litters> KEY = Key.of(
                    "litters",
                    KEYS.reading(keys -> new Litters(keys.get(SIZES), keys.get(EXACT))),
                    "Litters",
                    "The sizes of litters, clutches or broods, for a model that has `breeding`.")
            .toldAsMap("The young come in litters.");

    private static boolean isSizes(YamlNode node) {
        return SIZES.under(node).isEmpty() && EXACT.under(node).isEmpty();
    }

    private static double[] chances(YamlNode node, ValueReader reader) {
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
        return IntStream.rangeClosed(0, weights.lastKey())
                .mapToDouble(size -> weights.getOrDefault(size, 0.0) / sum)
                .toArray();
    }

    public double mean() {
        return IntStream.range(0, chances.length)
                .mapToDouble(size -> size * chances[size])
                .sum();
    }
}
