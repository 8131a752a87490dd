package org.jackpine.simulation.model;

import java.util.List;

/**
 * One season's routes in every year.
 *
 * @param byStep a single entry if they never change, and none if nothing disperses
 * @param weighsTargetsYearly whether the targets' weights must be applied as the years go by, and are not in the routes
 */
public record YearlyRoutes(List<Routes> byStep, boolean weighsTargetsYearly) {
    public static final YearlyRoutes NONE = new YearlyRoutes(List.of(), false);

    public Routes at(int step) {
        return byStep.get(Math.min(step, byStep.size() - 1));
    }
}
