package org.jackpine.simulation.record;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Says when the risk of a population, or of a group, starts to count in one replicate. One that has fallen at the start
 * is being founded. Its risk counts from the first census at which it has risen, and afresh from any later one that
 * follows a release, unless that release is part of a programme with no end.
 */
final class Founding {
    private final Supplier<Stream<DoubleSupplier>> gauges;
    private boolean startedFallen;
    private boolean stocked;
    private int step;

    /** The supplier is asked before each action, for the measures of the animals in which a gain counts as a release. */
    Founding(Supplier<Stream<DoubleSupplier>> gauges) {
        this.gauges = gauges;
    }

    void begin(boolean fallen) {
        startedFallen = fallen;
        stocked = false;
        step = fallen ? ReplicateResults.NEVER_FOUNDED : 0;
    }

    boolean startedFallen() {
        return startedFallen;
    }

    Stream<DoubleSupplier> gauges() {
        return gauges.get();
    }

    /** Notes that a programme with an end has brought it animals since the last census. */
    void stock() {
        stocked = true;
    }

    /** Takes each census in turn, and says whether the risk counts afresh from it. */
    boolean restartsAt(int census, boolean fallen) {
        boolean restarts = !fallen && (stocked || step == ReplicateResults.NEVER_FOUNDED);
        stocked = false;
        step = restarts ? census : step;
        return restarts;
    }

    /** The census from which the risk counts. */
    int step() {
        return step;
    }
}
