package org.jackpine.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Cause;
import org.jackpine.simulation.model.Chance;
import org.jackpine.simulation.model.ReplicateClock;

/** Samples the shares and probabilities that vary, with the animals held as they start, for how often they pass 1. */
public final class ExcessChances {
    private static final int REPLICATES = 200;

    /** Sampling stops after the replicate that reaches so many patch-years. */
    private static final int SAMPLED = 20_000;

    private static final double ROUNDING = 1e-9;

    /** A share or probability, and the part of its values that lie above 1. */
    public record Excess(Chance chance, double share) {}

    private ExcessChances() {}

    /** One that rests on a catastrophe's history or on one animal has no value that can be sampled so. */
    static List<Excess> of(Replicate replicate) {
        ReplicateClock clock = replicate.clock();
        List<Chance> chances = clock.chances().stream()
                .filter(chance -> !chance.uncut().dependsOn(Cause.HAZARD | Cause.INDIVIDUAL | Cause.SAMPLE))
                .toList();
        if (chances.isEmpty()) {
            return List.of();
        }
        long[] used = new long[chances.size()];
        long[] above = new long[chances.size()];
        int runs = clock.scenario().schedule().runs();
        long sampled = 0;
        for (int i = 0; i < REPLICATES && sampled < SAMPLED; i++) {
            clock.begin(i % runs, i / runs);
            if (i == 0) {
                replicate.found();
            }
            while (clock.nextYear()) {
                replicate.environment().drawDrivers();
                sampled += clock.patches().count();
                for (int which = 0; which < used.length; which++) {
                    for (double value : inUse(chances.get(which), replicate)) {
                        used[which]++;
                        above[which] += value > 1 + ROUNDING ? 1 : 0;
                    }
                }
            }
        }
        return IntStream.range(0, used.length)
                .filter(which -> above[which] > 0)
                .mapToObj(which -> new Excess(chances.get(which), (double) above[which] / (double) used[which]))
                .toList();
    }

    /** A value that goes by the animals says nothing in a patch that starts without them. */
    private static double[] inUse(Chance chance, Replicate replicate) {
        Abundance animals = replicate.abundance();
        boolean[] counted = replicate.clock().scenario().counted();
        try {
            return IntStream.range(0, replicate.clock().patches().count())
                    .filter(patch -> chance.used().at(patch) != 0)
                    .filter(patch -> !chance.uncut().dependsOn(Cause.ANIMALS)
                            || (patch < animals.patches() && animals.in(patch, counted) > 0))
                    .mapToDouble(chance.uncut()::at)
                    .toArray();
        } catch (InputException inAStateThatNoReplicateNeedReach) {
            return new double[0];
        }
    }
}
