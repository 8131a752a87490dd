package org.jackpine.landscape;

/** The patches of a scenario. */
public record Landscape(Patches patches) {
    /** The patches at a census, counted from 0. */
    public Patches at(int step) {
        return patches;
    }

    public int mostPatches() {
        return patches.count();
    }
}
