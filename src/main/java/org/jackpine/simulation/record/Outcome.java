package org.jackpine.simulation.record;

/** What a range of replicates came to. */
public record Outcome(Tally tally, ReplicateResults byReplicate) {}
