package org.jackpine.simulation.record;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.formula.Quantity;
import org.jackpine.io.Limits;
import org.jackpine.simulation.environment.CarriedVariables;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.Extinction;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.model.Sums;
import org.jspecify.annotations.Nullable;

/** Adds a replicate's counts to the tallies as its years go by. */
public final class Recorder {
    private final ReplicateClock clock;
    private final Abundance abundance;
    private final Quantity capacity;
    /** This takes the occupancy when patches are not followed, and is never read. */
    private final int[] unkeptCounts;

    private final List<Follower> followers = new ArrayList<>();
    private final CarriedVariables variables;
    private final double limit;
    private @Nullable Breakdown stages;
    private @Nullable Breakdown seasons;
    private @Nullable Breakdown carried;
    private final boolean allCounted;
    private final Extinction extinction;
    private final TotalTracker course;
    private final Releases releases;
    private final ColonisationFollower colonisation;
    private final HorizonRecorder horizons;
    /** This takes the years of a burn-in, and is never read. */
    private @Nullable Tally unkept;

    private Tally tally = Tally.empty();
    private ReplicateResults byReplicate = ReplicateResults.of(0, 0, false, false);
    private int replicate;
    private int run;
    private final Ledger ledger;
    private double total;
    private double multiplied;
    private boolean cut;

    public Recorder(ReplicateClock clock, Abundance abundance, Environment environment) {
        this.extinction = new Extinction(clock, abundance, environment);
        this.releases = new Releases(clock, abundance);
        this.course = new TotalTracker(clock, extinction, releases);
        this.clock = clock;
        this.ledger = new Ledger(clock);
        this.abundance = abundance;
        this.capacity = environment.capacity();
        this.unkeptCounts = new int[clock.model().landscape().mostPatches()];
        this.variables = environment.carried();
        this.limit = clock.scenario().isContinuous() ? Limits.CONTINUOUS_ANIMALS : (double) Limits.ANIMALS;
        this.colonisation = new ColonisationFollower(clock, abundance);
        followers.add(colonisation);
        GroupFollower groups = new GroupFollower(clock, abundance, environment, releases);
        if (clock.scenario().records().followsGroups()) {
            followers.add(groups);
        }
        this.horizons = new HorizonRecorder(clock, groups, course);
        this.allCounted = IntStream.range(0, abundance.stages()).allMatch(abundance::isCounted);
    }

    public void add(Follower follower) {
        followers.add(follower);
    }

    /** Records nothing until the replicate begins. */
    public void pause() {
        unkept = unkept == null ? Tally.of(clock.model(), false) : unkept;
        tally = unkept;
        ledger.open(tally);
    }

    public void begin(int number, Tally sums, ReplicateResults each) {
        replicate = number;
        run = number / clock.scenario().schedule().replicates();
        tally = sums;
        byReplicate = each;
        cut = false;
        stages = sums.breakdown(Breakdown.Kind.STAGES).orElse(null);
        seasons = sums.breakdown(Breakdown.Kind.SEASONS).orElse(null);
        carried = sums.breakdown(Breakdown.Kind.VARIABLES).orElse(null);
        ledger.open(sums);
        takeCensus();
    }

    /** Whether the population counts as extinct at this census, though it may yet recover. */
    public boolean isExtinct() {
        return extinction.holds(total);
    }

    public Releases releases() {
        return releases;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Records the animals in their new patches. Any that are missing were lost with their habitat. */
    public void carried() {
        ledger.add(Flow.LOST_WITH_HABITAT, -recount(tally.patches().carried(), 1));
        colonisation.followHabitat(tally);
    }

    /** Notes the counted animals that a catastrophe's multiplier above 1 added. */
    public void multiplied(double gained) {
        multiplied = gained;
        ledger.add(Flow.ADDED, gained);
    }

    /** Records the animals after births and deaths. The deaths are whatever the gains leave unexplained. */
    public void grown(double births, boolean cutRates) {
        cut |= cutRates;
        ledger.add(Flow.BIRTHS, births);
        ledger.add(Flow.DEATHS, births + multiplied - recount(tally.patches().grown(), 1));
        if (!(total <= limit) || !allCounted) {
            requireLimit();
        }
    }

    /** Ends a season that is not the year's last. */
    public void endSeason(int season) {
        recount(tally.patches().grown(), -1);
        if (seasons != null) {
            seasons.add(clock.step(), season, 0, total);
        }
    }

    public void takeCensus() {
        int step = clock.step();
        PatchSums patches = tally.patches();
        recount(patches.animals(), 1);
        if (total > limit) {
            requireLimit();
        }
        int occupied = abundance.addOccupied(patches.isKept() ? patches.occupied()[step] : unkeptCounts);
        breakDown(step);
        if (tally.capacity().size() > 0) {
            for (int patch = 0; patch < abundance.patches(); patch++) {
                tally.capacity().add(step, capacity.at(patch));
                if (patches.isKept()) {
                    patches.capacity()[step].add(patch, capacity.at(patch));
                }
            }
        }
        tally.record(run, step, total, occupied);
        if (step == 0) {
            course.begin(total);
        } else {
            course.add(step, total);
        }
        if (tally.horizons().isKept()) {
            horizons.takeCensus(replicate, total, tally, byReplicate);
        }
        if (step == clock.scenario().schedule().years()) {
            course.finish(byReplicate, replicate);
            tally.countCut(cut);
        }
    }

    private void breakDown(int step) {
        if (stages != null) {
            // The last counted stage is what the others leave, which spares a pass over the patches.
            double rest = total;
            for (int stage = 0; stage < abundance.stages(); stage++) {
                double animals = allCounted && stage == abundance.stages() - 1 && !tally.isContinuous()
                        ? rest
                        : abundance.total(stage);
                stages.add(step, stage, 0, animals);
                rest -= animals;
            }
        }
        if (seasons != null) {
            seasons.add(step, seasons.names().size() - 1, 0, total);
        }
        for (int variable = 0; carried != null && variable < carried.names().size(); variable++) {
            carried.add(step, variable, 0, variables.mean(variable));
        }
        for (int i = 0; i < followers.size(); i++) {
            followers.get(i).takeCensus(replicate, tally, byReplicate);
        }
    }

    private double recount(Sums[] sums, int sign) {
        double before = total;
        total = abundance.addTotals(sums.length > 0 ? sums[clock.step()] : Sums.NONE, sign);
        return total - before;
    }

    private void requireLimit() {
        double all = 0;
        double most = 0;
        int largest = 0;
        for (int stage = 0; stage < abundance.stages(); stage++) {
            for (int patch = 0; patch < abundance.patches(); patch++) {
                double here = abundance.at(stage, patch);
                all += here;
                largest = here > most ? patch : largest;
                most = Math.max(most, here);
            }
        }
        if (!(all <= limit)) {
            throw clock.tooMany(largest);
        }
    }
}
