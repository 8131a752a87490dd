package org.jackpine.analysis.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** Reads which entries of a bare matrix are fecundity. */
final class FecundityEntries {
    private FecundityEntries() {}

    /** With no items: the first row after its first entry. */
    static boolean[][] read(List<String> items, List<String> stages) {
        int size = stages.size();
        boolean[][] births = new boolean[size][size];
        Arrays.fill(births[0], 1, size, items.isEmpty());
        for (String item : items) {
            String[] ends = (item.equals("first-row") ? "1:*" : item).split(":", -1);
            if (ends.length > 2) {
                throw new InputException(
                        "--fecundity " + Names.quote(item) + " must be first-row, above-diagonal, a row, or TO:FROM");
            }
            for (int to = 0; to < size; to++) {
                for (int from = 0; from < size; from++) {
                    births[to][from] |= item.equals("above-diagonal")
                            ? from > to
                            : matches(ends[0], to, stages) && (ends.length == 1 || matches(ends[1], from, stages));
                }
            }
        }
        return births;
    }

    private static boolean matches(String text, int stage, List<String> stages) {
        if (text.equals("*")) {
            return true;
        }
        Optional<String> named = Names.match(text.strip(), stages);
        double number = Numbers.parse(text.strip());
        if (named.isEmpty() && !(number >= 1 && number <= stages.size() && number % 1 == 0)) {
            throw new InputException(
                    "--fecundity: there is no stage " + Names.quote(text) + Names.suggest(text, stages));
        }
        return named.map(name -> name.equals(stages.get(stage))).orElse(number == stage + 1);
    }
}
