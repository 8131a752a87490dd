package org.jackpine.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.scenario.environment.Catastrophe;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapePlan;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.population.Risk;
import org.jackpine.scenario.population.Stages;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;

/**
 * One scenario, with the file's defaults and its own overrides merged and every number worked out.
 *
 * @param anchors the landscapes whose patch ids this one keeps
 * @param extinct a condition on the whole population under which it counts as extinct, beside the threshold
 * @param accepted the warnings that the file means to earn
 * @param counted which stages are in the totals
 * @param capacity each year's capacity, where it differs from the landscape's
 * @param declared every name that the file defines, with its place
 * @param resolved the merged text as plain maps and lists, for the record of a run
 * @param with the same scenario under further parameter values
 */
public record Scenario(
        String name,
        Caption caption,
        Place place,
        Schedule schedule,
        Parameters parameters,
        Draws draws,
        LandscapePlan landscape,
        List<LandscapeInputs> anchors,
        Stages stages,
        boolean[] counted,
        List<Lookup> lookups,
        List<Driver> drivers,
        List<Correlation> correlations,
        List<Catastrophe> catastrophes,
        Optional<Formula> capacity,
        VitalRates vitals,
        Optional<Dispersal> dispersal,
        List<Action> management,
        Initial initial,
        Risk risk,
        Optional<Formula> extinct,
        List<Caution> accepted,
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

    /** Whether some stage is left out of the totals. */
    public boolean hasUncounted() {
        return IntStream.range(0, counted.length).anyMatch(stage -> !counted[stage]);
    }

    /** The step of the last release, among those that end within the projection; 0 if there is none. */
    public int lastRelease() {
        return management.stream()
                .filter(action -> action.kind() == Action.Kind.INTRODUCE
                        && IntStream.rangeClosed(1, Limits.YEARS)
                                .noneMatch(later -> action.inYear().test(schedule.end() + later)))
                .flatMapToInt(action -> IntStream.rangeClosed(1, schedule.years())
                        .filter(step -> action.inYear().test(schedule.start() + step)))
                .max()
                .orElse(0);
    }

    /** Whether a rate's own formula looks at a catastrophe, which the mean matrix leaves out. */
    public boolean ratesUseCatastrophes() {
        return Stream.concat(
                        vitals.rates().values().stream(),
                        Stream.of(vitals.fecundity(), vitals.survival())
                                .flatMap(Arrays::stream)
                                .flatMap(Arrays::stream))
                .anyMatch(formula -> catastrophes.stream()
                        .anyMatch(it -> formula.mentions(it.name()) || formula.mentions(it.sinceName())));
    }
}
