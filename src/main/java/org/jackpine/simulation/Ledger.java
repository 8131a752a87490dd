package org.jackpine.simulation;

/** Adds one year's gains and losses to the sums over replicates. */
final class Ledger {
    private long[] sums = new long[0];

    void turnTo(long[] year) {
        sums = year;
    }

    @SuppressWarnings("EnumOrdinal") // The sums are a plain array because this runs in the year loop.
    void add(Flow flow, long animals) {
        sums[flow.ordinal()] += animals;
    }
}
