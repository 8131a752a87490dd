package org.jackpine.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;

/**
 * One scenario, with the file's defaults and its own overrides merged and every number worked out.
 *
 * @param rates named formulas for each patch, in order
 * @param fecundity row: to; column: from, as for survival
 * @param declared every name that the file defines, with its place
 * @param resolved the merged text as plain maps and lists, for the record of a run
 */
public record Scenario(
        String name,
        Place place,
        Schedule schedule,
        Parameters parameters,
        LandscapePlan landscape,
        Stages stages,
        List<Driver> drivers,
        Map<String, Formula> rates,
        Formula[][] fecundity,
        Formula[][] survival,
        Density density,
        Optional<Dispersal> dispersal,
        Initial initial,
        Map<String, Place> declared,
        Supplier<Object> resolved) {
    /** Whether all the replicates of a run share some random draws, which makes runs the independent units. */
    public boolean sharesDrawsWithinRuns() {
        return drivers.stream().anyMatch(driver -> driver.per() == Driver.Per.RUN && driver.isRandom());
    }
}
