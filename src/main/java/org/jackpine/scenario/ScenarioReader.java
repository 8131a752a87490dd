package org.jackpine.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.environment.Carried;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapePlan;
import org.jackpine.scenario.environment.LandscapeReader;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.genetics.Individuals;
import org.jackpine.scenario.population.Animals;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.population.Records;
import org.jackpine.scenario.population.Risk;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.population.Stages;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Options;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** Turns the merged tree of one scenario into its record. */
final class ScenarioReader {
    /** The keys that a scenario may set. */
    static final List<String> KEYS = List.of(
            "name",
            "title",
            "description",
            "note",
            "accept",
            "start",
            "years",
            "step",
            "replicates",
            "runs",
            "seed",
            "animals",
            "stages",
            "totals",
            "landscape",
            "parameters",
            "draws",
            "lookups",
            "drivers",
            "correlations",
            "catastrophes",
            "capacity",
            "rates",
            "variables",
            "neighbourhoods",
            "seasons",
            "census",
            "fecundity",
            "breeding",
            "litters",
            "survival",
            "matrices",
            "life_table",
            "variation",
            "density",
            "sexes",
            "genetics",
            "options",
            "greatest_age",
            "dispersal",
            "management",
            "initial",
            "risk",
            "groups",
            "record");

    private final YamlNode root;
    private final ValueReader reader;
    private final Changes changes;
    private final Draws draws;
    private final Map<String, Formula> parameters;

    /** Neither a set value nor a parameter that the scenario itself gives is drawn. */
    ScenarioReader(YamlNode root, Changes changes, Set<String> ownParameters, ValueReader reader) {
        this.root = Options.withCells(root, changes.chosen(), reader);
        this.changes = changes;
        this.reader = reader;
        Draws all = Draws.read(root, reader).without(ownParameters);
        this.parameters = Parameters.read(root, changes.parameters(), all, reader);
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
        Schedule schedule = Schedule.read(root, reader);
        return new LandscapeInputs(
                LandscapeReader.read(root.get("landscape"), reader),
                Parameters.of(parameters, reader),
                schedule,
                anchors,
                Animals.read(root) != Animals.CONTINUOUS,
                changes.removed());
    }

    /** The dispersal alone. Which stages move is left out, so the rest of the file may be absent. */
    Optional<Dispersal> dispersal() {
        return Stream.concat(Stream.of(root), root.entries("seasons").values().stream())
                .flatMap(season -> season.find("dispersal").stream())
                .findFirst()
                .map(node -> Dispersal.read(
                        node.with("stages", new YamlNode(node.place(), "stages", YamlNode.NOTHING)),
                        new Stages(List.of(), List.of()),
                        reader));
    }

    Scenario scenario(String name, Caption caption, List<LandscapeInputs> anchors, Function<Changes, Scenario> with) {
        root.get("years");
        Schedule schedule = Schedule.read(root, reader);
        draws.parameters().keySet().stream()
                .filter(Parameters.behind(reader.inNumbers(), parameters)::contains)
                .findFirst()
                .ifPresent(drawn -> {
                    throw root.get("draws")
                            .error(
                                    "sets " + Names.quote(drawn)
                                            + ", which the years, replicates or seed rest on; those must be the same in every replicate");
                });
        Stages stages = Stages.of(root, reader);
        LandscapePlan landscape = LandscapeReader.read(root.get("landscape"), reader);
        List<Lookup> lookups = each("lookups", node -> Lookup.read(node, reader));
        List<Driver> drivers = each("drivers", node -> Driver.read(node, schedule, reader));
        List<Correlation> correlations = root.find("correlations")
                .map(node -> Correlation.read(node, drivers, reader))
                .orElse(List.of());
        List<Catastrophe> catastrophes = each("catastrophes", node -> Catastrophe.read(node, stages, reader));
        Optional<Formula> capacity = root.find("capacity").map(reader::formula);
        List<Carried> variables = each("variables", node -> Carried.read(node, reader));
        Map<String, Double> neighbourhoods = new LinkedHashMap<>();
        root.entries("neighbourhoods").forEach((function, node) -> {
            if (Formula.isBuiltIn(function)) {
                throw node.error("is a built-in function; choose another name");
            }
            neighbourhoods.put(reader.declare(function, node.place()), reader.metres(node));
        });
        List<Season> seasons = Season.read(root, stages, schedule, reader);
        boolean[] counted = stages.chosen(root.find("totals"));
        Records records = Records.read(root, stages, counted, schedule, reader);
        Initial initial = initial(stages);
        Risk risk = Risk.read(root, schedule, reader);
        Optional<Formula> extinct =
                root.find("risk").flatMap(node -> node.find("extinct")).map(reader::formula);
        Individuals individuals = Individuals.read(root, reader);
        Options options = Options.read(root, changes.chosen(), reader);
        return new Scenario(
                name,
                caption,
                root.place(),
                schedule,
                Parameters.of(parameters, reader),
                draws,
                landscape,
                anchors,
                changes.removed(),
                stages,
                counted,
                lookups,
                Stream.concat(drivers.stream(), seasons.stream().flatMap(season -> season.vitals().choice().stream()))
                        .toList(),
                correlations,
                catastrophes,
                capacity,
                Animals.read(root),
                individuals,
                options,
                seasons,
                variables,
                neighbourhoods,
                records,
                initial,
                risk,
                extinct,
                Caution.read(root),
                reader.declared(),
                this::resolved,
                with);
    }

    private <T> List<T> each(String key, Function<YamlNode, T> reader) {
        return root.entries(key).values().stream().map(reader).toList();
    }

    private Initial initial(Stages stages) {
        YamlNode node = root.find("initial")
                .orElseGet(() -> new YamlNode(root.get("landscape").place(), "initial", "capacity"));
        return node.isMap()
                ? new Initial.ByStage(stages.numbers(node, reader))
                : new Initial.Total(reader.formula(node));
    }

    private Object resolved() {
        Map<String, YamlNode> values = new LinkedHashMap<>();
        reader.values()
                .forEach((name, value) -> values.put(
                        name,
                        new YamlNode(
                                root.place(),
                                name,
                                draws.parameters().containsKey(name) ? "drawn" : Numbers.full(value))));
        return root.with("parameters", new YamlNode(root.place(), "parameters", values))
                .plain();
    }
}
