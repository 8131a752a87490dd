package org.jackpine.simulation.record;

import java.util.List;
import org.jackpine.simulation.model.Sums;

/**
 * Sums over replicates for some named things, such as the stages.
 *
 * @param measures how many sums each thing has
 * @param rows usually one for each step
 */
public record Breakdown(List<String> names, int measures, Sums[] rows) {
    /** The breakdowns that a tally may hold. */
    public enum Kind {
        STAGES,
        SEASONS,
        GROUPS,
        GROUP_FATES,
        VARIABLES,
        GENES,
        PATCH_GENES
    }

    public static Breakdown of(List<String> names, int measures, int rows, boolean real) {
        return new Breakdown(names, measures, Sums.table(rows, names.size() * measures, real));
    }

    public void add(int row, int thing, int measure, double value) {
        rows[row].add(thing * measures + measure, value);
    }

    public double get(int row, int thing, int measure) {
        return rows[row].get(thing * measures + measure);
    }
}
