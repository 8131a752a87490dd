package org.jackpine.simulation.record;

import org.jackpine.simulation.horizons.KeptTotals;

/**
 * What became of each replicate in a range. Threads fill different entries.
 *
 * @param first the number of the first replicate, over all runs
 * @param foundedAt the step from which its risk counts: 0 unless it starts extinct, and {@link #NEVER_FOUNDED} if it stays so
 * @param founders the total at that step
 * @param lowest total after the start, the founding and any skipped years
 * @param summed totals over all censuses
 * @param extinctAt the first step after the skipped ones at which it counts as extinct; 0 for none
 * @param unskippedExtinctAt the same with no year skipped
 * @param logGrowth the mean log of N(t+1) / N(t) over the years in which both are above 0; NaN if there are none
 * @param series on request, each replicate's totals by step, with those of its groups after each
 * @param diversityKept where genes are followed, 1 if it ends with the gene diversity that is to be kept, and otherwise 0
 * @param atHorizons its totals in the reference year and at the horizons, where it is to be paired with another scenario's
 * @param yearly likewise its total at every census
 */
public record ReplicateResults(
        int first,
        double[] initial,
        int[] foundedAt,
        double[] founders,
        double[] last,
        double[] lowest,
        double[] summed,
        int[] extinctAt,
        int[] unskippedExtinctAt,
        double[] logGrowth,
        double[][] series,
        double[] diversityKept,
        KeptTotals atHorizons,
        KeptTotals yearly) {
    public static final int BYTES_EACH = 60;
    public static final int NEVER_FOUNDED = -1;

    public static ReplicateResults of(int first, int count, boolean withSeries, boolean withGenes) {
        return of(first, count, withSeries, withGenes, KeptTotals.NONE, KeptTotals.NONE);
    }

    public static ReplicateResults of(
            int first, int count, boolean withSeries, boolean withGenes, KeptTotals atHorizons, KeptTotals yearly) {
        return new ReplicateResults(
                first,
                new double[count],
                new int[count],
                new double[count],
                new double[count],
                new double[count],
                new double[count],
                new int[count],
                new int[count],
                new double[count],
                new double[withSeries ? count : 0][],
                new double[withGenes ? count : 0],
                atHorizons.range(first, first + count),
                yearly.range(first, first + count));
    }

    /** Room for all of a scenario's replicates, with this part of them in place. */
    public ReplicateResults widened(int total, boolean withSeries, boolean withGenes) {
        ReplicateResults all = of(0, total, withSeries, withGenes, atHorizons, yearly);
        all.include(this);
        return all;
    }

    public int count() {
        return last.length;
    }

    /** Copies in a part of this range. */
    public void include(ReplicateResults part) {
        int at = part.first - first;
        System.arraycopy(part.initial, 0, initial, at, part.count());
        System.arraycopy(part.foundedAt, 0, foundedAt, at, part.count());
        System.arraycopy(part.founders, 0, founders, at, part.count());
        System.arraycopy(part.last, 0, last, at, part.count());
        System.arraycopy(part.lowest, 0, lowest, at, part.count());
        System.arraycopy(part.summed, 0, summed, at, part.count());
        System.arraycopy(part.extinctAt, 0, extinctAt, at, part.count());
        System.arraycopy(part.unskippedExtinctAt, 0, unskippedExtinctAt, at, part.count());
        System.arraycopy(part.logGrowth, 0, logGrowth, at, part.count());
        atHorizons.include(part.atHorizons);
        yearly.include(part.yearly);
        if (part.diversityKept.length > 0) {
            System.arraycopy(part.diversityKept, 0, diversityKept, at, part.count());
        }
        if (part.series.length > 0) {
            System.arraycopy(part.series, 0, series, at, part.count());
        }
    }
}
