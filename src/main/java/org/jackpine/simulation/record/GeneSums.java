package org.jackpine.simulation.record;

import java.util.Collections;
import java.util.List;

/** The sums kept of genes in each year, over the replicates that are not extinct. The first five are also kept by patch. */
public final class GeneSums {
    public static final int EXTANT = 0;
    public static final int DIVERSITY = 1;
    public static final int DIVERSITY_SQUARE = 2;
    public static final int INBREEDING = 3;
    public static final int ALLELES = 4;
    public static final int LETHALS = 5;
    public static final int PARENT_AGES = 6;
    public static final int BIRTHS = 7;
    /** The replicates with animals in more than one patch. */
    public static final int DIVIDED = 8;

    public static final int DIFFERENTIATION = 9;

    private GeneSums() {}

    static Breakdown whole(int steps) {
        return Breakdown.of(List.of("all"), DIFFERENTIATION + 1, steps, true);
    }

    static Breakdown byPatch(int patches, int steps) {
        return Breakdown.of(Collections.nCopies(patches, ""), ALLELES + 1, steps, true);
    }

    /** A measure's mean over the replicates that have animals there. */
    public static double mean(Breakdown sums, int step, int thing, int measure) {
        return sums.get(step, thing, measure) / sums.get(step, thing, EXTANT);
    }
}
