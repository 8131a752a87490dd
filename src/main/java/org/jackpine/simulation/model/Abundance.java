package org.jackpine.simulation.model;

/** The animals of one replicate as formulas and records see them, however they are held. */
public interface Abundance {
    int stages();

    int patches();

    /** Whether a stage is in the totals. */
    boolean isCounted(int stage);

    /** The animals of one stage in one patch. */
    double at(int stage, int patch);

    double in(int patch, boolean[] stages);

    /** The counted animals in all patches. */
    double total();

    double total(int stage);

    /** Adds each patch's counted animals, times 1 or −1, to its sum if there are sums, and gives their total. */
    double addTotals(Sums byPatch, int sign);

    /** Adds 1 for each patch that had at least one counted animal at the last {@link #addTotals}, and gives their number. */
    int addOccupied(int[] byPatch);
}
