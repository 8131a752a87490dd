package org.jackpine.simulation.counts;

import org.jackpine.random.Destinations;
import org.jackpine.simulation.record.Ledger;

/** Books the animals that {@link BulkDispersal} sends along each link. It draws nothing, so recording the flows changes no result. */
final class FlowLog {
    private final Ledger ledger;
    private final long[] arrivals;

    FlowLog(Ledger ledger, int mostPatches) {
        this.ledger = ledger;
        this.arrivals = new long[mostPatches];
    }

    /** Where one patch's leavers are to be put, by the patch that they reach, until they are booked. */
    long[] arrivals() {
        return arrivals;
    }

    /** Books the arrivals from a patch, and moves them on to the next counts. */
    void book(int from, Destinations links, long[] next) {
        for (int link = 0; link < links.size(); link++) {
            int to = links.place(link);
            if (arrivals[to] > 0) {
                ledger.travelled(from, to, (double) arrivals[to], (double) arrivals[to]);
                next[to] += arrivals[to];
                arrivals[to] = 0;
            }
        }
    }

    void bookOne(int from, int to) {
        ledger.travelled(from, to, 1, 1);
    }
}
