package org.jackpine.simulation.model;

import org.jackpine.scenario.population.Action;

/**
 * The animals of one replicate, and what each step of a year does to them. A way of holding animals implements the
 * steps, and never decides their order. Each step books its own gains and losses.
 */
public interface Population {
    /** Places the animals of the first census. */
    void found();

    /** Moves the animals to this year's patches, if the habitat has changed. */
    void followHabitat();

    void sufferCatastrophes();

    void breedAndSurvive();

    void cullToCapacity();

    /** Carries out the actions that are due at this point of the year, in order. */
    void manage(Action.Timing timing);

    void disperse();
}
