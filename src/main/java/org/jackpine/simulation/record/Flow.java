package org.jackpine.simulation.record;

/** The ways in which animals are gained and lost. Deaths in catastrophes and in dispersal are also among the deaths. */
public enum Flow {
    BIRTHS,
    DEATHS,
    LOST_TO_CEILING,
    LOST_WITH_HABITAT,
    REMOVED,
    ADDED,
    DEATHS_IN_CATASTROPHES,
    DEATHS_IN_DISPERSAL
}
