package org.jackpine.simulation.environment;

import java.util.Optional;
import org.jackpine.landscape.Transfer;
import org.jackpine.simulation.model.ReplicateClock;

/** Passes what a patch remembers, such as the years since a fire, to the patches that succeed it. */
final class PatchMemory {
    private PatchMemory() {}

    /** Rearranges the values if the patches changed this year. A patch with no predecessor takes the given value. */
    static void apply(ReplicateClock clock, double[] values, double[] scratch, double otherwise) {
        Optional<Transfer> transfer = clock.model().landscape().transferAt(clock.step());
        if (transfer.isPresent()) {
            int[] predecessors = transfer.get().predecessors();
            System.arraycopy(values, 0, scratch, 0, values.length);
            for (int patch = 0; patch < predecessors.length; patch++) {
                values[patch] = predecessors[patch] < 0 ? otherwise : scratch[predecessors[patch]];
            }
        }
    }
}
