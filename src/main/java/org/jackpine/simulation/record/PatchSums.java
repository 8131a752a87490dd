package org.jackpine.simulation.record;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.landscape.Landscape;

/**
 * Sums over replicates, by step and patch. All the arrays are empty when patches are not followed.
 *
 * @param carried the animals at the start of a step in which the patches changed; empty for other steps
 * @param grown the animals after births and deaths, before the ceiling and dispersal
 * @param capacity only where it differs from the landscape's
 */
public record PatchSums(long[][] animals, int[][] occupied, long[][] carried, long[][] grown, long[][] capacity) {
    public static final int BYTES_EACH = 36;
    static final PatchSums NONE =
            new PatchSums(new long[0][], new int[0][], new long[0][], new long[0][], new long[0][]);

    static PatchSums of(Landscape landscape, int years, boolean withCapacity) {
        Function<IntPredicate, long[][]> blank = wanted -> IntStream.rangeClosed(0, years)
                .mapToObj(
                        step -> new long[wanted.test(step) ? landscape.at(step).count() : 0])
                .toArray(long[][]::new);
        return new PatchSums(
                blank.apply(step -> true),
                IntStream.rangeClosed(0, years)
                        .mapToObj(step -> new int[landscape.at(step).count()])
                        .toArray(int[][]::new),
                blank.apply(step -> landscape.transferAt(step).isPresent()),
                blank.apply(step -> step > 0),
                withCapacity ? blank.apply(step -> true) : new long[0][]);
    }

    public boolean isKept() {
        return animals.length > 0;
    }

    /** The animals that a step's births and deaths started from. */
    public long before(int step, int patch) {
        return carried[step].length > 0 ? carried[step][patch] : animals[step - 1][patch];
    }

    PatchSums add(PatchSums other) {
        if (!isKept() || !other.isKept()) {
            return NONE;
        }
        Tally.addTo(animals, other.animals);
        Tally.addTo(carried, other.carried);
        Tally.addTo(grown, other.grown);
        Tally.addTo(capacity, other.capacity);
        for (int step = 0; step < occupied.length; step++) {
            for (int patch = 0; patch < occupied[step].length; patch++) {
                occupied[step][patch] += other.occupied[step][patch];
            }
        }
        return this;
    }
}
