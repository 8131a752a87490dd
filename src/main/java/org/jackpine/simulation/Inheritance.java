package org.jackpine.simulation;

import java.util.Optional;
import org.jackpine.landscape.Transfer;

/** Passes what a patch remembers, such as the years since a fire, to the patches that succeed it. */
final class Inheritance {
    private Inheritance() {}

    /** Rearranges the values if the patches changed this year. A patch with no predecessor takes the given value. */
    static void apply(Moment moment, double[] values, double[] scratch, double otherwise) {
        Optional<Transfer> transfer = moment.model().landscape().transferAt(moment.step());
        if (transfer.isPresent()) {
            int[] predecessors = transfer.get().predecessors();
            System.arraycopy(values, 0, scratch, 0, values.length);
            for (int patch = 0; patch < predecessors.length; patch++) {
                values[patch] = predecessors[patch] < 0 ? otherwise : scratch[predecessors[patch]];
            }
        }
    }
}
