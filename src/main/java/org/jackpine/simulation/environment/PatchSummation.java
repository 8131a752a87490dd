package org.jackpine.simulation.environment;

import java.util.function.UnaryOperator;
import org.jackpine.formula.Quantity;
import org.jackpine.io.Place;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.ReplicateClock;

/** The functions of a formula that sum over patches. */
final class PatchSummation {
    private PatchSummation() {}

    /** One sum over all the patches. */
    static Quantity total(ReplicateClock clock, Quantity each) {
        return clock.graph().single(each.causes() | Cause.HABITAT, () -> {
            double sum = 0;
            for (int patch = 0; patch < clock.patches().count(); patch++) {
                sum += each.at(patch);
            }
            return sum;
        });
    }

    /** For each patch, the sum over itself and those whose centres are within a length of its own. */
    static UnaryOperator<Quantity> within(ReplicateClock clock, double metres, Place user) {
        return each -> clock.graph()
                .quantity(
                        true,
                        Cause.HABITAT,
                        (sums, width) -> {
                            int[][] neighbours = clock.model().neighbours(clock.step(), metres, user);
                            double[] values = each.values();
                            int mask = each.mask();
                            for (int patch = 0; patch < width; patch++) {
                                double sum = 0;
                                for (int other : neighbours[patch]) {
                                    sum += values[other & mask];
                                }
                                sums[patch] = sum;
                            }
                        },
                        each);
    }
}
