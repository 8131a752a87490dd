package org.jackpine.simulation.model;

/** The animals of one replicate as formulas and records see them, however they are held. */
public interface Abundance {
    int stages();

    int patches();

    /** Whether a stage is in the totals. */
    boolean isCounted(int stage);

    /** The animals of one stage in one patch. */
    long at(int stage, int patch);

    /** The counted animals in one patch. */
    long in(int patch);

    long in(int patch, boolean[] stages);

    /** The counted animals in all patches. */
    long total();

    long total(int stage);

    /** Fills an array with each patch's counted animals. */
    void totals(long[] byPatch);
}
