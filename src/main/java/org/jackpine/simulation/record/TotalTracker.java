package org.jackpine.simulation.record;

/**
 * Follows one replicate's total from census to census. A population that would count as extinct at the start is being
 * founded, so its minimum and its extinction count from the first census at which it does not, and afresh from
 * any later one at which it does not until the releases end.
 */
final class TotalTracker {
    private final int skippedYears;
    private final int lastRelease;
    private boolean founded;
    private double initial;
    private double last;
    private double lowest;
    private double summed;
    private int extinctAt;
    private int unskippedExtinctAt;
    private boolean founding;

    /** The yearly ratios of an unbroken run of totals above 0 multiply to its last over its first. */
    private double runStart;

    private double logRatios;
    private int ratios;

    TotalTracker(int skippedYears, int lastRelease) {
        this.lastRelease = lastRelease;
        this.skippedYears = skippedYears;
    }

    void begin(double total, boolean extinct) {
        initial = total;
        last = total;
        summed = total;
        runStart = total;
        logRatios = 0;
        ratios = 0;
        founding = extinct;
        founded = extinct;
        resetRisk();
    }

    void add(int step, double total, boolean extinct) {
        if (!extinct && (founding || (founded && step <= lastRelease))) {
            founding = false;
            resetRisk();
        }
        if (step > skippedYears) {
            lowest = Math.min(lowest, total);
            extinctAt = extinctAt == 0 && extinct ? step : extinctAt;
        }
        unskippedExtinctAt = unskippedExtinctAt == 0 && extinct ? step : unskippedExtinctAt;
        if (last == 0) {
            runStart = total;
        } else if (total == 0) {
            logRatios += openRun();
        } else {
            ratios++;
        }
        last = total;
        summed += total;
    }

    void finish(ReplicateResults byReplicate, int replicate) {
        int i = replicate - byReplicate.first();
        byReplicate.initial()[i] = initial;
        byReplicate.last()[i] = last;
        byReplicate.lowest()[i] = lowest;
        byReplicate.summed()[i] = summed;
        byReplicate.extinctAt()[i] = extinctAt;
        byReplicate.unskippedExtinctAt()[i] = unskippedExtinctAt;
        byReplicate.logGrowth()[i] = ratios == 0 ? Double.NaN : (logRatios + openRun()) / ratios;
    }

    private double openRun() {
        return last == 0 ? 0 : StrictMath.log(last / runStart);
    }

    private void resetRisk() {
        lowest = Double.MAX_VALUE;
        extinctAt = 0;
        unskippedExtinctAt = 0;
    }
}
