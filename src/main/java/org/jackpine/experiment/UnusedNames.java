package org.jackpine.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jackpine.analysis.warnings.Warnings;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.yaml.DrawTable;

/** Warns of what a file defines and no formula uses. A name that any of the file's plans uses is not idle. */
record UnusedNames(ScenarioFile file, List<Scenario> scenarios) {
    /** These end only when the file is mended. */
    void warn(Journal journal) {
        Map<String, Place> parameters = new LinkedHashMap<>();
        scenarios.forEach(scenario -> scenario.parameters().unused().forEach((name, place) -> {
            if (isOwn(place)) {
                parameters.putIfAbsent(name, place);
            }
        }));
        parameters.forEach((name, place) -> {
            if (!isUsed(name)) {
                journal.warn(place.say("nothing uses the parameter " + Names.quote(name)));
            }
        });
        warnOfDrivers(journal);
        scenarios.forEach(scenario -> warnOfDraws(scenario, journal));
    }

    /** For a parameter that the call sets or varies. One that this file itself gives and leaves unused has a warning already. */
    void warnOfChanged(String parameter, Journal journal) {
        if (scenarios.stream().anyMatch(scenario -> uses(scenario, parameter))) {
            return;
        }
        String opening = "changing " + Names.quote(parameter) + " has no effect, since ";
        if (file.isUsedByOthers(parameter)) {
            journal.warn(opening + "only plans that this call leaves out use it");
        } else if (isUnusedInExtended(parameter)) {
            journal.warn(opening + "nothing uses it");
        }
    }

    private static boolean uses(Scenario scenario, String parameter) {
        return scenario.parameters().values().containsKey(parameter)
                && !scenario.parameters().unused().containsKey(parameter);
    }

    /** A number typed over a driver's name takes the yearly variation, and the driver's parameters, out of the model. */
    private void warnOfDrivers(Journal journal) {
        Map<String, Place> drivers = new LinkedHashMap<>();
        scenarios.forEach(scenario ->
                scenario.keys().get(Driver.KEY).forEach(driver -> drivers.putIfAbsent(driver.name(), driver.place())));
        drivers.forEach((name, place) -> {
            if (isIdle(name, place)) {
                journal.warn(
                        place.say(
                                "nothing uses the driver " + Names.quote(name)
                                        + ", so neither its variation nor its parameters reach the results; put its name in a rate, or remove it"));
            }
        });
    }

    private void warnOfDraws(Scenario scenario, Journal journal) {
        Draws draws = scenario.draws();
        for (DrawTable table : draws.tables()) {
            Set<String> drawn = new TreeSet<>();
            draws.parameters().forEach((name, source) -> {
                if (source.isIn(draws, table)) {
                    drawn.add(name);
                }
            });
            if (drawn.size() == table.names().size() && drawn.stream().noneMatch(this::isUsed)) {
                journal.warn(table.place().say("no formula uses any of these draws: " + Names.list(drawn)));
            }
        }
    }

    /** One plan's own parameters, and its formulas of cells, rates, lookups and neighbourhoods. A rate may be there only for "matrix" to report on, so these can be accepted. */
    void find(Scenario scenario, Warnings warnings) {
        scenario.ownParameters().forEach((name, place) -> {
            if (uses(scenario, name)) {
                return;
            }
            boolean byOthers = isUsed(name);
            if (byOthers || isUnusedInExtended(name)) {
                warnings.add(
                        Caution.IDLE_KEY,
                        place.say("this plan's " + Names.quote(name) + " has no effect, since "
                                + (byOthers ? "only other plans use it" : "nothing uses it")));
            }
        });
        Stream.of(
                        scenario.landscape() instanceof LandscapeDefinition.Mapped map
                                ? map.cells().keySet().stream()
                                : Stream.<String>empty(),
                        scenario.rates().keySet().stream(),
                        scenario.lookups().stream().map(Lookup::name),
                        scenario.neighbourhoods().keySet().stream())
                .flatMap(names -> names)
                .filter(name -> !scenario.parameters().mentioned().contains(name))
                .forEach(name -> Optional.ofNullable(scenario.declared().get(name))
                        .filter(place -> isIdle(name, place))
                        .ifPresent(place -> warnings.add(
                                Caution.IDLE_KEY,
                                place.say(Names.quote(name)
                                        + " has no effect on the projection, since no formula uses it"))));
    }

    /** Such a parameter passes in silence until a plan or a call changes it. */
    private boolean isUnusedInExtended(String parameter) {
        List<Place> places = scenarios.stream()
                .flatMap(scenario ->
                        Stream.ofNullable(scenario.parameters().unused().get(parameter)))
                .toList();
        return !places.isEmpty() && places.stream().noneMatch(this::isOwn);
    }

    private boolean isUsed(String parameter) {
        return scenarios.stream().anyMatch(scenario -> uses(scenario, parameter)) || file.isUsedByOthers(parameter);
    }

    private boolean isIdle(String name, Place place) {
        return isOwn(place)
                && scenarios.stream()
                        .noneMatch(scenario -> scenario.parameters().mentioned().contains(name))
                && !file.isUsedByOthers(name);
    }

    /** A file that is extended may define more than this one needs. */
    private boolean isOwn(Place place) {
        return place.file().equals(file.path().toString());
    }
}
