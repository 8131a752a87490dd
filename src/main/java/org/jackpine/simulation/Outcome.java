package org.jackpine.simulation;

/** What a range of replicates came to. */
public record Outcome(Tally tally, Fates fates) {}
