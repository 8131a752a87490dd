package org.jackpine.simulation.record;

import org.jackpine.simulation.environment.Extinction;

/**
 * Follows one replicate's total from census to census. Its minimum and its extinction count from its founding. Where only
 * a part is being founded, the minimum and the loss of the rest count from the start.
 */
final class TotalTracker {
    private final int skippedYears;
    private final Extinction extinction;
    private final Founding founding;
    private double founders;
    private double initial;
    private double last;
    private double lowest;
    private double summed;
    private boolean ofPart;
    private final FirstFall fall = new FirstFall();
    private final FirstFall fallOfRest = new FirstFall();

    /** The first step at which something counted as extinct, after the skipped years and with none skipped; 0 for none. */
    private final class FirstFall {
        private int step;
        private int unskipped;

        void note(int now, boolean extinct) {
            step = step == 0 && extinct && now > skippedYears ? now : step;
            unskipped = unskipped == 0 && extinct ? now : unskipped;
        }

        void forget() {
            step = 0;
            unskipped = 0;
        }
    }

    /** The yearly ratios of an unbroken run of totals above 0 multiply to its last over its first. */
    private double runStart;

    private double logRatios;
    private int ratios;

    TotalTracker(int skippedYears, Extinction extinction, Founding founding) {
        this.extinction = extinction;
        this.founding = founding;
        this.skippedYears = skippedYears;
    }

    void begin(double total) {
        initial = total;
        last = total;
        summed = total;
        runStart = total;
        logRatios = 0;
        ratios = 0;
        founders = total;
        founding.begin(extinction.holds(total));
        ofPart = extinction.beginsWithPart(total);
        lowest = Double.MAX_VALUE;
        fall.forget();
        fallOfRest.forget();
    }

    void add(int step, double total) {
        boolean extinct = ofPart ? extinction.holdsOfPart() : extinction.holds(total);
        if (founding.restartsAt(step, extinct)) {
            founders = total;
            lowest = ofPart ? lowest : Double.MAX_VALUE;
            fall.forget();
        }
        lowest = step > skippedYears ? Math.min(lowest, total) : lowest;
        fall.note(step, extinct);
        fallOfRest.note(step, ofPart && extinction.holdsOfRest(total));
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
        byReplicate.extinctAt()[i] = earlier(fall.step, fallOfRest.step);
        byReplicate.unskippedExtinctAt()[i] = earlier(fall.unskipped, fallOfRest.unskipped);
        byReplicate.logGrowth()[i] = ratios == 0 ? Double.NaN : (logRatios + openRun()) / ratios;
    }

    private double openRun() {
        return last == 0 ? 0 : StrictMath.log(last / runStart);
    }

    private static int earlier(int step, int other) {
        return step == 0 || other == 0 ? step + other : Math.min(step, other);
    }
}
