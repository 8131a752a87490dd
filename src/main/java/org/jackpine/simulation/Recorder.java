package org.jackpine.simulation;

import java.util.stream.IntStream;
import org.jackpine.formula.Cell;
import org.jackpine.io.Limits;

/** Adds a replicate's counts to the tallies as its years go by. */
final class Recorder {
    private final Moment moment;
    private final Census census;
    private final Cell capacity;
    private final long[] byPatch;

    /** These take the sums when patches are not followed, and are never read. */
    private final long[] unkeptSums;

    private final int[] unkeptCounts;
    private final boolean allCounted;
    private final Extinction extinction;
    private final TotalTracker course;
    private Tally tally = Tally.empty();
    private Fates fates = Fates.of(0, 0);
    private int replicate;
    private int run;
    private long total;

    Recorder(Moment moment, Census census, Environment environment) {
        this.extinction = new Extinction(moment, census, environment);
        this.course = new TotalTracker(
                moment.scenario().risk().skippedYears(), moment.scenario().lastRelease());
        this.moment = moment;
        this.census = census;
        this.capacity = environment.capacity();
        this.byPatch = new long[moment.model().landscape().mostPatches()];
        this.unkeptSums = new long[byPatch.length];
        this.unkeptCounts = new int[byPatch.length];
        this.allCounted = IntStream.range(0, census.stages()).allMatch(census::counts);
    }

    void begin(int number, Tally sums, Fates each) {
        replicate = number;
        run = number / moment.scenario().schedule().replicates();
        tally = sums;
        fates = each;
        census();
    }

    /** Records the animals in their new patches, and gives the change in their total. */
    long carried() {
        return recount(tally.patches().carried());
    }

    /** Records the animals after births and deaths, and gives the change in their total. */
    long grown() {
        long change = recount(tally.patches().grown());
        if (total > Limits.ANIMALS || !allCounted) {
            requireLimit();
        }
        return change;
    }

    void census() {
        int step = moment.step();
        PatchSums patches = tally.patches();
        recount(patches.animals());
        if (total > Limits.ANIMALS) {
            requireLimit();
        }
        int occupied = 0;
        int[] held = patches.isKept() ? patches.occupied()[step] : unkeptCounts;
        for (int patch = 0; patch < census.patches(); patch++) {
            int here = (int) (-byPatch[patch] >>> 63);
            occupied += here;
            held[patch] += here;
        }
        if (tally.capacity().length > 0) {
            for (int patch = 0; patch < census.patches(); patch++) {
                tally.capacity()[step] += capacity.at(patch) > 0 ? (long) capacity.at(patch) : 0;
                if (patches.isKept()) {
                    patches.capacity()[step][patch] += (long) capacity.at(patch);
                }
            }
        }
        tally.record(run, step, total, occupied);
        if (step == 0) {
            course.begin(total, extinction.holds(total));
        } else {
            course.add(step, total, extinction.holds(total));
        }
        if (step == moment.scenario().schedule().years()) {
            course.finish(fates, replicate);
        }
    }

    private long recount(long[][] sums) {
        long before = total;
        census.totals(byPatch);
        long[] year = sums.length > 0 && sums[moment.step()].length > 0 ? sums[moment.step()] : unkeptSums;
        long all = 0;
        for (int patch = 0; patch < census.patches(); patch++) {
            year[patch] += byPatch[patch];
            all += byPatch[patch];
        }
        total = all;
        return total - before;
    }

    private void requireLimit() {
        long all = 0;
        long most = 0;
        int largest = 0;
        for (int stage = 0; stage < census.stages(); stage++) {
            for (int patch = 0; patch < census.patches(); patch++) {
                long here = census.of(stage)[patch];
                all = Math.min(all + here, Limits.ANIMALS + 1);
                largest = here > most ? patch : largest;
                most = Math.max(most, here);
            }
        }
        if (all > Limits.ANIMALS) {
            throw Demography.tooMany(moment, largest);
        }
    }
}
