package org.jackpine.simulation.record;

import org.jackpine.simulation.model.ReplicateClock;
import org.jackpine.simulation.model.Sums;

/** Adds one year's gains and losses to the sums over replicates. */
public final class Ledger {
    private final ReplicateClock clock;
    private Sums[] sums = new Sums[0];
    private LinkSums links = LinkSums.NONE;

    Ledger(ReplicateClock clock) {
        this.clock = clock;
    }

    void open(Tally tally) {
        sums = tally.flows();
        links = tally.links();
    }

    @SuppressWarnings("EnumOrdinal") // The sums are a plain array because this runs in the year loop.
    public void add(Flow flow, double animals) {
        sums[clock.step()].add(flow.ordinal(), animals);
    }

    /** Books the counted animals that left one patch for another, and those of them that arrived. */
    public void travelled(int from, int to, double left, double arrived) {
        links.add(clock.step(), from, to, left, arrived);
        if (left > arrived) {
            add(Flow.DEATHS, left - arrived);
            add(Flow.DEATHS_IN_DISPERSAL, left - arrived);
        }
    }
}
