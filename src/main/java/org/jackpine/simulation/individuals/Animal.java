package org.jackpine.simulation.individuals;

import org.jspecify.annotations.Nullable;

/** One individual. When it dies the object is kept for a later one. */
final class Animal {
    static final int DEAD = -1;
    static final int[] NOTHING = new int[0];

    /** Its row among the kinships, which belongs to the object. */
    final int slot;

    int stage;
    int patch;
    /** The step of its birth. */
    int born;

    boolean male;
    double inbreeding;
    /** This changes when it dies or moves, which ends every bond to it. */
    int life;

    @Nullable
    Animal mate;

    int matesLife;
    /** How many more mates it can take this season. */
    int places;
    /** Two for each locus. */
    int[] alleles = NOTHING;
    /** Which lethal it has at each copy of a locus whose bit is set in {@link #carried}. */
    int[] lethals = NOTHING;

    int carried;

    Animal(int slot) {
        this.slot = slot;
    }

    void endBonds() {
        life++;
        mate = null;
    }
}
