package org.jackpine.simulation.record;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import org.jackpine.simulation.environment.Extinction;
import org.jackpine.simulation.model.ReplicateClock;

/**
 * Follows one replicate's total from census to census. Its minimum and its extinction count from its founding. Where a
 * formula speaks of parts, such as new sites and their donor, each has a founding of its own, and the first to fall counts.
 */
final class TotalTracker {
    private final ReplicateClock clock;
    private final int skippedYears;
    private final Extinction extinction;
    private final Fate whole;

    /** One for each of the formula's conditions. */
    private final List<Fate> parts;

    private boolean byParts;
    private double founders;
    private double initial;
    private double last;
    private double lowest;
    private double summed;
    /** The first step since its founding at which something counted as extinct, after the skipped years and with none skipped; 0 for none. */
    private final class Fate {
        private final Founding founding;
        private int step;
        private int unskipped;

        Fate(Founding founding) {
            this.founding = founding;
        }

        void begin(boolean extinct) {
            founding.begin(extinct);
            step = 0;
            unskipped = 0;
        }

        /** Takes a census, and says whether the risk counts afresh from it. */
        boolean note(int now, boolean extinct) {
            boolean restarts = founding.restartsAt(now, extinct);
            step = restarts ? 0 : step == 0 && extinct && now > skippedYears ? now : step;
            unskipped = restarts ? 0 : unskipped == 0 && extinct ? now : unskipped;
            return restarts;
        }
    }

    /** The yearly ratios of an unbroken run of totals above 0 multiply to its last over its first. */
    private double runStart;

    private double logRatios;
    private int ratios;

    TotalTracker(ReplicateClock clock, Extinction extinction, Releases releases) {
        this.clock = clock;
        this.skippedYears = clock.scenario().risk().skippedYears();
        this.extinction = extinction;
        this.whole = new Fate(releases.followPatches(patch -> true));
        this.parts = extinction.terms().stream()
                .map(term -> new Fate(releases.followCondition(term)))
                .toList();
    }

    void begin(double total) {
        initial = total;
        last = total;
        summed = total;
        runStart = total;
        logRatios = 0;
        ratios = 0;
        founders = total;
        lowest = Double.MAX_VALUE;
        byParts = extinction.foundsParts(total);
        whole.begin(isLost(total));
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).begin(byParts && holds(i));
        }
    }

    private boolean isLost(double total) {
        return byParts ? extinction.isGone(total) : extinction.holds(total);
    }

    private boolean holds(int term) {
        clock.animalsChanged();
        return extinction.terms().get(term).at(0) != 0;
    }

    void add(int step, double total) {
        if (whole.note(step, isLost(total))) {
            founders = total;
            lowest = Double.MAX_VALUE;
        }
        for (int i = 0; byParts && i < parts.size(); i++) {
            founders = parts.get(i).note(step, holds(i)) ? total : founders;
        }
        lowest = step > skippedYears ? Math.min(lowest, total) : lowest;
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

    /** Whether it would count as extinct if the projection ended at the last census. */
    boolean hasFallen() {
        return ofAll(fate -> fate.step, TotalTracker::earlier) > 0;
    }

    void finish(ReplicateResults byReplicate, int replicate) {
        int i = replicate - byReplicate.first();
        byReplicate.initial()[i] = initial;
        byReplicate.foundedAt()[i] = ofAll(fate -> fate.founding.step(), TotalTracker::later);
        byReplicate.founders()[i] = founders;
        byReplicate.last()[i] = last;
        byReplicate.lowest()[i] = lowest;
        byReplicate.summed()[i] = summed;
        byReplicate.extinctAt()[i] = ofAll(fate -> fate.step, TotalTracker::earlier);
        byReplicate.unskippedExtinctAt()[i] = ofAll(fate -> fate.unskipped, TotalTracker::earlier);
        byReplicate.logGrowth()[i] = ratios == 0 ? Double.NaN : (logRatios + openRun()) / ratios;
    }

    private double openRun() {
        return last == 0 ? 0 : StrictMath.log(last / runStart);
    }

    private int ofAll(ToIntFunction<Fate> value, IntBinaryOperator joined) {
        int found = value.applyAsInt(whole);
        for (Fate part : parts) {
            found = joined.applyAsInt(found, value.applyAsInt(part));
        }
        return found;
    }

    private static int later(int founding, int other) {
        return Math.min(founding, other) == ReplicateResults.NEVER_FOUNDED
                ? ReplicateResults.NEVER_FOUNDED
                : Math.max(founding, other);
    }

    private static int earlier(int step, int other) {
        return step == 0 || other == 0 ? step + other : Math.min(step, other);
    }
}
