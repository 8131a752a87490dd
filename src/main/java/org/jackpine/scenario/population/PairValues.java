package org.jackpine.scenario.population;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jackpine.io.table.SquareTable;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A number for each pair of patches, from a square table or from entries such as "north -> south". Row: to; column: from.
 *
 * @param otherwise the value of a pair that the entries leave out; NaN for a table, which must have every patch
 */
public record PairValues(SquareTable table, double otherwise) {
    static PairValues read(YamlNode node, double otherwise, ValueReader reader) {
        if (!node.isMap()) {
            return new PairValues(reader.square(node), Double.NaN);
        }
        List<String> names = node.entries().values().stream()
                .flatMap(entry -> ends(entry).stream())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw node.error("names no pair of patches");
        }
        double[][] values = new double[names.size()][names.size()];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, otherwise));
        node.entries()
                .values()
                .forEach(entry ->
                        values[names.indexOf(ends(entry).get(1))][
                                names.indexOf(ends(entry).get(0))] = reader.number(entry, 0, 1));
        return new PairValues(
                new SquareTable(names, values, Collections.nCopies(names.size(), node.place())), otherwise);
    }

    private static List<String> ends(YamlNode entry) {
        List<String> ends =
                Arrays.stream(entry.key().split("->", -1)).map(String::strip).toList();
        if (ends.size() != 2) {
            throw entry.error("must name two patches, as in \"north -> south\"");
        }
        return ends;
    }

    public boolean listsAll() {
        return Double.isNaN(otherwise);
    }

    /** By rows of the table, with −1 for a patch that it leaves out. */
    public double at(int to, int from) {
        return to < 0 || from < 0 ? otherwise : table.values()[to][from];
    }
}
