package org.jackpine.simulation.record;

import java.util.stream.Stream;
import org.jackpine.scenario.Scenario;
import org.jackpine.simulation.model.Model;

/** Sums over replicates, by step. They are whole numbers, so the order in which threads and shards add them cannot matter. */
public final class Tally {
    private final Histogram[] totals;
    private final long[][] byRun;
    private final long[] occupied;
    private final long[] capacity;
    private final long[][] flows;
    private PatchSums patches;
    private int withCuts;

    private Tally(int steps, int runs, boolean withCapacity, PatchSums patches) {
        this.totals = Stream.generate(Histogram::new).limit(steps).toArray(Histogram[]::new);
        this.byRun = new long[runs][steps];
        this.occupied = new long[steps];
        this.capacity = new long[withCapacity ? steps : 0];
        this.flows = new long[steps][Flow.values().length];
        this.patches = patches;
    }

    static Tally empty() {
        return new Tally(0, 0, false, PatchSums.NONE);
    }

    public static Tally of(Model model, boolean byPatch) {
        Scenario scenario = model.scenario();
        boolean withCapacity = scenario.capacity().isPresent()
                || !scenario.catastrophes().isEmpty()
                || scenario.drawsChangeStructure();
        int years = scenario.schedule().years();
        return new Tally(
                years + 1,
                scenario.schedule().runs(),
                withCapacity,
                byPatch ? PatchSums.of(model.landscape(), years, withCapacity) : PatchSums.NONE);
    }

    public Histogram totals(int step) {
        return totals[step];
    }

    /** The total abundance, by run and step. */
    public long[][] byRun() {
        return byRun;
    }

    public long[] occupied() {
        return occupied;
    }

    /** The total capacity at each step; empty where it is always the landscape's. */
    public long[] capacity() {
        return capacity;
    }

    /** By step and {@link Flow}. */
    public long[][] flows() {
        return flows;
    }

    public PatchSums patches() {
        return patches;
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
    }

    void record(int run, int step, long total, int occupiedPatches) {
        totals[step].add(total, 1);
        byRun[run][step] += total;
        occupied[step] += occupiedPatches;
    }

    /** Adds another's sums to these. */
    public Tally add(Tally other) {
        for (int step = 0; step < totals.length; step++) {
            totals[step].add(other.totals[step]);
        }
        addTo(byRun, other.byRun);
        addTo(flows, other.flows);
        addTo(new long[][] {occupied, capacity}, new long[][] {other.occupied, other.capacity});
        patches = patches.add(other.patches);
        withCuts += other.withCuts;
        return this;
    }

    static void addTo(long[][] sums, long[][] more) {
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < sums[i].length; j++) {
                sums[i][j] += more[i][j];
            }
        }
    }
}
