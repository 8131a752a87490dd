package org.jackpine.simulation.record;

/** Records something beside the totals at each census. A model has only the followers that it needs. */
public interface Follower {
    /** The replicate counts over all runs. */
    void takeCensus(int replicate, Tally tally, ReplicateResults byReplicate);
}
