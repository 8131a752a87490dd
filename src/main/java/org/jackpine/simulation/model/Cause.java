package org.jackpine.simulation.model;

/** The causes for which a model's quantities change, as bits. A quantity is worked out again only after one of its own. */
public final class Cause {
    public static final int REPLICATE = 1;
    public static final int HABITAT = 2;
    public static final int YEAR = 4;
    public static final int HAZARD = 8;
    public static final int ANIMALS = 16;

    /** The next point of a sample of the drivers, while a mean over them is taken. */
    public static final int SAMPLE = 32;

    /** The next animal, where a rate uses an individual's own age or inbreeding. */
    public static final int INDIVIDUAL = 64;

    private Cause() {}
}
