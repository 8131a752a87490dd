package org.jackpine.simulation;

import org.jackpine.scenario.Risk;

/**
 * What became of each replicate in a range. Threads fill different entries.
 *
 * @param first the number of the first replicate, over all runs
 * @param lowest total after the start and any skipped years
 * @param summed totals over all censuses
 * @param extinctAt the first step at or below the threshold; 0 for none
 */
public record Fates(int first, long[] initial, long[] last, long[] lowest, long[] summed, int[] extinctAt) {
    static final int BYTES_EACH = 36;

    public static Fates of(int first, int count) {
        return new Fates(first, new long[count], new long[count], new long[count], new long[count], new int[count]);
    }

    public int count() {
        return last.length;
    }

    void record(int replicate, int step, long total, Risk risk) {
        int i = replicate - first;
        if (step == 0) {
            initial[i] = total;
            lowest[i] = Long.MAX_VALUE;
        } else if (step > risk.skippedYears()) {
            lowest[i] = Math.min(lowest[i], total);
            extinctAt[i] = extinctAt[i] == 0 && total <= risk.threshold() ? step : extinctAt[i];
        }
        last[i] = total;
        summed[i] += total;
    }

    /** Copies in a part of this range. */
    public void include(Fates part) {
        int at = part.first - first;
        System.arraycopy(part.initial, 0, initial, at, part.count());
        System.arraycopy(part.last, 0, last, at, part.count());
        System.arraycopy(part.lowest, 0, lowest, at, part.count());
        System.arraycopy(part.summed, 0, summed, at, part.count());
        System.arraycopy(part.extinctAt, 0, extinctAt, at, part.count());
    }
}
