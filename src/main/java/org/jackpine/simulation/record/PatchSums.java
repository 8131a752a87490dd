package org.jackpine.simulation.record;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.landscape.Landscape;
import org.jackpine.simulation.model.Sums;

/**
 * Sums over replicates, by step and patch. All the arrays are empty when patches are not followed.
 *
 * @param carried the animals at the start of a step in which the patches changed; empty for other steps
 * @param grown the animals after births and deaths, before the ceiling and dispersal; with seasons, the year's first animals and what each season's births and deaths added
 * @param capacity only where it differs from the landscape's
 */
public record PatchSums(Sums[] animals, int[][] occupied, Sums[] carried, Sums[] grown, Sums[] capacity) {
    public static final int BYTES_EACH = 40;
    static final PatchSums NONE = new PatchSums(new Sums[0], new int[0][], new Sums[0], new Sums[0], new Sums[0]);

    static PatchSums of(Landscape landscape, int years, boolean withCapacity, boolean real) {
        Function<IntPredicate, Sums[]> blank = wanted -> IntStream.rangeClosed(0, years)
                .mapToObj(
                        step -> new Sums(wanted.test(step) ? landscape.at(step).count() : 0, real))
                .toArray(Sums[]::new);
        return new PatchSums(
                blank.apply(step -> true),
                IntStream.rangeClosed(0, years)
                        .mapToObj(step -> new int[landscape.at(step).count()])
                        .toArray(int[][]::new),
                blank.apply(step -> landscape.transferAt(step).isPresent()),
                blank.apply(step -> step > 0),
                withCapacity ? blank.apply(step -> true) : new Sums[0]);
    }

    public boolean isKept() {
        return animals.length > 0;
    }

    /** The animals that a step's births and deaths started from. */
    public double before(int step, int patch) {
        return (carried[step].size() > 0 ? carried[step] : animals[step - 1]).get(patch);
    }

    void add(PatchSums other) {
        Sums.add(animals, other.animals);
        Sums.add(carried, other.carried);
        Sums.add(grown, other.grown);
        Sums.add(capacity, other.capacity);
        for (int step = 0; step < occupied.length; step++) {
            for (int patch = 0; patch < occupied[step].length; patch++) {
                occupied[step][patch] += other.occupied[step][patch];
            }
        }
    }
}
