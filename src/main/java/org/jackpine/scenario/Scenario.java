package org.jackpine.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;

/**
 * One scenario, with the file's defaults and its own overrides merged and every number worked out.
 *
 * @param counted which stages are in the totals
 * @param capacity each year's capacity, where it differs from the landscape's
 * @param declared every name that the file defines, with its place
 * @param resolved the merged text as plain maps and lists, for the record of a run
 * @param with the same scenario under further parameter values
 */
public record Scenario(
        String name,
        Place place,
        Schedule schedule,
        Parameters parameters,
        Draws draws,
        LandscapePlan landscape,
        Stages stages,
        boolean[] counted,
        List<Lookup> lookups,
        List<Driver> drivers,
        List<Correlation> correlations,
        List<Catastrophe> catastrophes,
        Optional<Formula> capacity,
        Vitals vitals,
        Optional<Dispersal> dispersal,
        List<Action> management,
        Initial initial,
        Risk risk,
        Map<String, Place> declared,
        Supplier<Object> resolved,
        Function<Map<String, Double>, Scenario> with) {
    /** Whether all the replicates of a run share some random draws, which makes runs the independent units. */
    public boolean sharesDrawsWithinRuns() {
        return drivers.stream().anyMatch(driver -> driver.per() == Driver.Per.RUN && driver.isRandom());
    }

    /** Whether a drawn parameter reaches the landscape or a plain number, so that each row of draws is a model of its own. */
    public boolean drawsChangeStructure() {
        return Stream.concat(parameters.inNumbers().stream(), parameters.behind(landscape.formulas()).stream())
                .anyMatch(draws.parameters()::containsKey);
    }
}
