package org.jackpine.simulation.record;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Carried;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.horizons.Colonisations;
import org.jackpine.simulation.horizons.HorizonSums;
import org.jackpine.simulation.model.Histogram;
import org.jackpine.simulation.model.Model;
import org.jackpine.simulation.model.Sums;

/** Sums over replicates, by step. The order in which threads and shards add them cannot matter. */
public final class Tally {
    /** Past so many continuous totals, each is rounded to a part in 2,000 for the quantiles, so that they fit in memory. */
    private static final double MOST_EXACT = 2e6;

    private static final long ROUNDED_BITS = 1L << 42;

    /** Where animals are continuous, these count the bits of each total, which sort as the totals do. */
    private final Histogram[] totals;

    private final boolean continuous;
    private final boolean rounded;
    private final Sums[] byRun;
    private final long[] occupied;
    private final Sums capacity;
    private final Sums[] flows;
    private final Map<Breakdown.Kind, Breakdown> breakdowns = new TreeMap<>();
    private PatchSums patches = PatchSums.NONE;
    private LinkSums links = LinkSums.NONE;
    private HorizonSums horizons = HorizonSums.NONE;
    private final Colonisations colonisations = Colonisations.blank();
    private int withCuts;

    private Tally(int steps, int runs, int replicates, boolean withCapacity, boolean continuous) {
        this.totals = Stream.generate(Histogram::new).limit(steps).toArray(Histogram[]::new);
        this.continuous = continuous;
        this.rounded = continuous && (double) steps * runs * replicates > MOST_EXACT;
        this.byRun = Sums.table(runs, steps, continuous);
        this.occupied = new long[steps];
        this.capacity = new Sums(withCapacity ? steps : 0, continuous);
        this.flows = Sums.table(steps, Flow.values().length, continuous);
    }

    static Tally empty() {
        return new Tally(0, 0, 0, false, false);
    }

    /** Without the details, it holds only what a summary needs. */
    public static Tally of(Model model, boolean withDetails) {
        Scenario scenario = model.scenario();
        boolean withCapacity = scenario.capacity().isPresent()
                || !scenario.catastrophes().isEmpty()
                || scenario.drawsChangeStructure();
        Schedule schedule = scenario.schedule();
        int steps = schedule.years() + 1;
        Tally tally = new Tally(steps, schedule.runs(), schedule.replicates(), withCapacity, scenario.isContinuous());
        scenario.genetics().ifPresent(genes -> tally.breakdowns.put(Breakdown.Kind.GENES, GeneSums.whole(steps)));
        if (!withDetails) {
            return tally;
        }
        tally.patches = PatchSums.of(model.landscape(), schedule.years(), withCapacity, tally.continuous);
        tally.links = LinkSums.of(model);
        tally.horizons = HorizonSums.of(scenario);
        tally.breakdowns.put(
                Breakdown.Kind.STAGES, Breakdown.of(scenario.stages().names(), 1, steps, tally.continuous));
        if (scenario.genetics().isPresent() && model.landscape().mostPatches() > 1) {
            tally.breakdowns.put(
                    Breakdown.Kind.PATCH_GENES,
                    GeneSums.byPatch(model.landscape().mostPatches(), steps));
        }
        if (scenario.seasons().size() > 1) {
            tally.breakdowns.put(
                    Breakdown.Kind.SEASONS,
                    Breakdown.of(scenario.seasons().stream().map(Season::name).toList(), 1, steps, tally.continuous));
        }
        if (!scenario.variables().isEmpty()) {
            tally.breakdowns.put(
                    Breakdown.Kind.VARIABLES,
                    Breakdown.of(
                            scenario.variables().stream().map(Carried::name).toList(), 1, steps, true));
        }
        if (scenario.records().followsGroups()) {
            GroupFollower.prepare(scenario, tally.breakdowns);
        }
        return tally;
    }

    public Histogram totals(int step) {
        return totals[step];
    }

    public boolean isContinuous() {
        return continuous;
    }

    /** The total abundance, by run and step. */
    public Sums[] byRun() {
        return byRun;
    }

    public long[] occupied() {
        return occupied;
    }

    /** The total capacity at each step; empty where it is always the landscape's. */
    public Sums capacity() {
        return capacity;
    }

    /** By step and {@link Flow}. */
    public Sums[] flows() {
        return flows;
    }

    public PatchSums patches() {
        return patches;
    }

    public LinkSums links() {
        return links;
    }

    public HorizonSums horizons() {
        return horizons;
    }

    public Colonisations colonisations() {
        return colonisations;
    }

    public Optional<Breakdown> breakdown(Breakdown.Kind kind) {
        return Optional.ofNullable(breakdowns.get(kind));
    }

    /** The replicates in which a rate fell outside its range and was cut. */
    public int withCuts() {
        return withCuts;
    }

    void countCut(boolean cut) {
        withCuts += cut ? 1 : 0;
    }

    public void dropPatches() {
        patches = PatchSums.NONE;
        links = LinkSums.NONE;
        breakdowns.remove(Breakdown.Kind.PATCH_GENES);
    }

    /** A total as a histogram counts it. */
    long keyOf(double total) {
        long bits = Double.doubleToRawLongBits(total);
        return !continuous ? (long) total : rounded ? (bits + ROUNDED_BITS / 2) & -ROUNDED_BITS : bits;
    }

    void record(int run, int step, double total, int occupiedPatches) {
        totals[step].add(keyOf(total), 1);
        byRun[run].add(step, total);
        occupied[step] += occupiedPatches;
    }

    /** Adds another's sums to these. */
    public Tally add(Tally other) {
        for (int step = 0; step < totals.length; step++) {
            totals[step].add(other.totals[step]);
            occupied[step] += other.occupied[step];
        }
        capacity.add(other.capacity);
        Sums.add(byRun, other.byRun);
        Sums.add(flows, other.flows);
        if (!other.patches.isKept()) {
            dropPatches();
        }
        patches.add(other.patches);
        horizons.add(other.horizons);
        colonisations.add(other.colonisations);
        Sums.add(links.animals(), other.links.animals());
        breakdowns.forEach((kind, own) ->
                Sums.add(own.rows(), other.breakdown(kind).orElseThrow().rows()));
        withCuts += other.withCuts;
        return this;
    }
}
