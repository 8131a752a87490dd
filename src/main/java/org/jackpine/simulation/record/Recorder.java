package org.jackpine.simulation.record;

import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.io.Limits;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Extinction;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.ReplicateClock;

/** Adds a replicate's counts to the tallies as its years go by. */
public final class Recorder {
    private final ReplicateClock clock;
    private final Abundance abundance;
    private final Quantity capacity;
    private final long[] byPatch;

    /** These take the sums when patches are not followed, and are never read. */
    private final long[] unkeptSums;

    private final int[] unkeptCounts;
    private final boolean allCounted;
    private final Extinction extinction;
    private final TotalTracker course;
    private Tally tally = Tally.empty();
    private ReplicateResults byReplicate = ReplicateResults.of(0, 0);
    private int replicate;
    private int run;
    private final Ledger ledger;
    private long total;
    private long multiplied;
    private boolean cut;

    public Recorder(ReplicateClock clock, Abundance abundance, Environment environment) {
        this.extinction = new Extinction(clock, abundance, environment);
        this.course = new TotalTracker(
                clock.scenario().risk().skippedYears(), clock.scenario().lastRelease());
        this.clock = clock;
        this.ledger = new Ledger(clock);
        this.abundance = abundance;
        this.capacity = environment.capacity();
        this.byPatch = new long[clock.model().landscape().mostPatches()];
        this.unkeptSums = new long[byPatch.length];
        this.unkeptCounts = new int[byPatch.length];
        this.allCounted = IntStream.range(0, abundance.stages()).allMatch(abundance::isCounted);
    }

    public void begin(int number, Tally sums, ReplicateResults each) {
        replicate = number;
        run = number / clock.scenario().schedule().replicates();
        tally = sums;
        byReplicate = each;
        cut = false;
        ledger.open(sums.flows());
        takeCensus();
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Records the animals in their new patches. Any that are missing were lost with their habitat. */
    public void carried() {
        ledger.add(Flow.LOST_WITH_HABITAT, -recount(tally.patches().carried()));
    }

    /** Notes the counted animals that a catastrophe's multiplier above 1 added. */
    public void multiplied(long gained) {
        multiplied = gained;
        ledger.add(Flow.ADDED, gained);
    }

    /** Records the animals after births and deaths. The deaths are whatever the gains leave unexplained. */
    public void grown(long births, boolean cutRates) {
        cut |= cutRates;
        ledger.add(Flow.BIRTHS, births);
        ledger.add(Flow.DEATHS, births + multiplied - recount(tally.patches().grown()));
        if (total > Limits.ANIMALS || !allCounted) {
            requireLimit();
        }
    }

    public void takeCensus() {
        int step = clock.step();
        PatchSums patches = tally.patches();
        recount(patches.animals());
        if (total > Limits.ANIMALS) {
            requireLimit();
        }
        int occupied = 0;
        int[] held = patches.isKept() ? patches.occupied()[step] : unkeptCounts;
        for (int patch = 0; patch < abundance.patches(); patch++) {
            int here = (int) (-byPatch[patch] >>> 63);
            occupied += here;
            held[patch] += here;
        }
        if (tally.capacity().length > 0) {
            for (int patch = 0; patch < abundance.patches(); patch++) {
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
        if (step == clock.scenario().schedule().years()) {
            course.finish(byReplicate, replicate);
            tally.countCut(cut);
        }
    }

    private long recount(long[][] sums) {
        long before = total;
        abundance.totals(byPatch);
        long[] year = sums.length > 0 && sums[clock.step()].length > 0 ? sums[clock.step()] : unkeptSums;
        long all = 0;
        for (int patch = 0; patch < abundance.patches(); patch++) {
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
        for (int stage = 0; stage < abundance.stages(); stage++) {
            for (int patch = 0; patch < abundance.patches(); patch++) {
                long here = abundance.at(stage, patch);
                all = Math.min(all + here, Limits.ANIMALS + 1);
                largest = here > most ? patch : largest;
                most = Math.max(most, here);
            }
        }
        if (all > Limits.ANIMALS) {
            throw clock.tooMany(largest);
        }
    }
}
