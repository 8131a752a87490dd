package org.jackpine.simulation.record;

/** Follows one replicate's total from census to census. Its minimum and its extinction count from its founding. */
final class TotalTracker {
    private final int skippedYears;
    private final Founding founding;
    private double founders;
    private double initial;
    private double last;
    private double lowest;
    private double summed;
    private int extinctAt;
    private int unskippedExtinctAt;

    /** The yearly ratios of an unbroken run of totals above 0 multiply to its last over its first. */
    private double runStart;

    private double logRatios;
    private int ratios;

    TotalTracker(int skippedYears, Founding founding) {
        this.founding = founding;
        this.skippedYears = skippedYears;
    }

    void begin(double total, boolean extinct) {
        initial = total;
        last = total;
        summed = total;
        runStart = total;
        logRatios = 0;
        ratios = 0;
        founders = total;
        founding.begin(extinct);
        resetRisk();
    }

    void add(int step, double total, boolean extinct) {
        if (founding.restartsAt(step, extinct)) {
            founders = total;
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
        byReplicate.foundedAt()[i] = founding.step();
        byReplicate.founders()[i] = founders;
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
