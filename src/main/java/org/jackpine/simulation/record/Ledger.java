package org.jackpine.simulation.record;

import org.jackpine.simulation.model.ReplicateClock;

/** Adds one year's gains and losses to the sums over replicates. */
public final class Ledger {
    private final ReplicateClock clock;
    private long[][] sums = new long[0][];

    Ledger(ReplicateClock clock) {
        this.clock = clock;
    }

    void open(long[][] byStep) {
        sums = byStep;
    }

    @SuppressWarnings("EnumOrdinal")
    public // The sums are a plain array because this runs in the year loop.
    void add(Flow flow, long animals) {
        sums[clock.step()][flow.ordinal()] += animals;
    }
}
