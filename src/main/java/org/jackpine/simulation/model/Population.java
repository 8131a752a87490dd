package org.jackpine.simulation.model;

import org.jackpine.scenario.population.Action;

/**
 * The animals of one replicate, and what each step of a year does to them. A way of holding animals implements the steps,
 * and never decides their order. Each step books its own gains and losses. Seasons count from 0, and a plain year is one season.
 */
public interface Population {
    /** Places the animals of the first census. */
    void found();

    /** Places these in their stead, by patch and stage, rounded if the animals are whole. */
    void found(double[][] animals);

    /** Moves the animals to this year's patches, if the habitat has changed. */
    void followHabitat();

    void sufferCatastrophes(int season);

    void breedAndSurvive(int season);

    void cullToCapacity(int season);

    /** Carries out the actions that are due at this point of the season, in order. */
    void manage(int season, Action.Timing timing);

    void disperse(int season);
}
