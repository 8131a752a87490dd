package org.jackpine.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.Carried;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.genetics.Individuals;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.DispersalKeys;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.population.Records;
import org.jackpine.scenario.population.Risk;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Options;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;

/** Works out one scenario's values from its definition. */
final class ScenarioReader {
    private final Definition definition;
    private final KeyReader top;
    private final ValueReader reader;
    private final Draws draws;
    private final Map<String, Formula> parameters;

    /** Neither a set value nor a parameter that the scenario itself gives is drawn. */
    ScenarioReader(Definition definition) {
        Changes changes = definition.changes();
        this.definition = definition;
        this.top = definition.open();
        this.reader = top.reader();
        changes.replicates().ifPresent(count -> top.set(Schedule.REPLICATES, count));
        changes.runs().ifPresent(count -> top.set(Schedule.RUNS, count));
        changes.seed().ifPresent(seed -> top.set(Schedule.SEED, seed));
        Draws all = top.get(Draws.KEY).without(definition.undrawn());
        this.parameters = Parameters.read(top, changes.parameters(), all);
        this.draws = all.without(changes.parameters().keySet());
    }

    /** The values of some parameters, with NaN for one that is drawn or absent. */
    Map<String, Double> values(List<String> names) {
        Map<String, Double> values = new LinkedHashMap<>();
        names.forEach(name -> values.put(
                name,
                draws.parameters().containsKey(name)
                        ? Double.NaN
                        : reader.values().getOrDefault(name, Double.NaN)));
        return values;
    }

    LandscapeInputs landscapeInputs(List<LandscapeInputs> anchors) {
        Schedule schedule = Schedule.read(top);
        return new LandscapeInputs(
                top.get(LandscapeKeys.KEY),
                Parameters.of(parameters, reader),
                schedule,
                anchors,
                top.get(Animals.KEY) != Animals.CONTINUOUS,
                definition.changes().removed());
    }

    /** The dispersal alone. Which stages move is left out, so the rest of the file may be absent. */
    Optional<Dispersal> dispersal() {
        return Stream.concat(Stream.of(definition.merged()), top.get(Season.KEY).entries().values().stream())
                .flatMap(season -> DispersalKeys.KEY.under(season).stream())
                .findFirst()
                .map(node -> DispersalKeys.withoutStages(node, top));
    }

    Scenario scenario(String name, Caption caption, List<LandscapeInputs> anchors) {
        Schedule schedule = fixedSchedule();
        Stages stages = Stages.of(top);
        LandscapeDefinition landscape = top.get(LandscapeKeys.KEY);
        List<Lookup> lookups = top.get(Lookup.KEY);
        List<Driver> drivers = top.get(Driver.KEY);
        List<Catastrophe> catastrophes = top.get(Catastrophe.KEY);
        List<Season> seasons = Season.read(top);
        KeyValues keys = top.values();
        return new Scenario(
                name,
                caption,
                top.place(),
                schedule,
                Parameters.of(parameters, reader),
                draws,
                landscape,
                anchors,
                definition.changes().removed(),
                stages,
                Records.counted(top),
                lookups,
                Stream.concat(drivers.stream(), seasons.stream().flatMap(season -> season.vitals().choice().stream()))
                        .toList(),
                keys.get(Correlation.KEY),
                catastrophes,
                keys.find(FileKeys.CAPACITY),
                keys.get(Animals.KEY),
                Individuals.read(top),
                keys.get(Options.KEY),
                seasons,
                keys.get(Carried.KEY),
                keys.get(FileKeys.NEIGHBOURHOODS),
                Records.read(top),
                keys.get(Initial.KEY),
                Risk.read(top),
                keys.get(Risk.KEY).find(Risk.EXTINCT),
                keys.get(Caution.KEY),
                reader.declared(),
                keys,
                definition);
    }

    private Schedule fixedSchedule() {
        top.get(Schedule.YEARS);
        Schedule schedule = Schedule.read(top);
        top.get(Assessment.KEY);
        draws.parameters().keySet().stream()
                .filter(Parameters.behind(reader.inNumbers(), parameters)::contains)
                .findFirst()
                .ifPresent(
                        drawn -> top.refuse(
                                Draws.KEY,
                                "sets " + Names.quote(drawn)
                                        + ", which the years, replicates or seed rest on; those must be the same in every replicate"));
        return schedule;
    }
}
