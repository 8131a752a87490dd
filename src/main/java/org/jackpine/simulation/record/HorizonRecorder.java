package org.jackpine.simulation.record;

import java.util.Arrays;
import org.jackpine.simulation.horizons.HorizonSums;
import org.jackpine.simulation.horizons.KeptTotals;
import org.jackpine.simulation.model.ReplicateClock;

/** Records how one replicate and its groups stand at each horizon, and keeps the totals by which it is paired. */
final class HorizonRecorder {
    private final ReplicateClock clock;
    private final GroupFollower groups;
    private final TotalTracker course;
    private final int[] horizons;

    HorizonRecorder(ReplicateClock clock, GroupFollower groups, TotalTracker course) {
        this.clock = clock;
        this.groups = groups;
        this.course = course;
        this.horizons = clock.scenario().assessment().steps(clock.scenario().schedule());
    }

    /** The groups and the total must have taken this census first. */
    void takeCensus(int replicate, double total, Tally tally, ReplicateResults byReplicate) {
        keep(byReplicate.atHorizons(), replicate, total);
        keep(byReplicate.yearly(), replicate, total);
        HorizonSums sums = tally.horizons();
        int horizon = Arrays.binarySearch(horizons, clock.step());
        if (horizon < 0) {
            return;
        }
        int run = replicate / clock.scenario().schedule().replicates();
        if (course.hasFallen()) {
            sums.addFallen(horizon, run, 0);
        }
        int standing = 0;
        for (int group = 0; group < sums.groups(); group++) {
            sums.totals()[horizon][group].add(tally.keyOf(groups.total(group)), 1);
            if (groups.hasFallen(group)) {
                sums.addFallen(horizon, run, group + 1);
            } else {
                standing++;
            }
        }
        sums.standing()[horizon].add(standing, 1);
    }

    private void keep(KeptTotals kept, int replicate, double total) {
        int index = kept.indexOf(clock.step());
        for (int column = 0; index >= 0 && column < kept.columns(); column++) {
            kept.put(replicate, index, column, column == 0 ? total : groups.total(column - 1));
        }
    }
}
