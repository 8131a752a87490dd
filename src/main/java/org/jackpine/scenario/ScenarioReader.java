package org.jackpine.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.environment.Catastrophe;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapePlan;
import org.jackpine.scenario.environment.LandscapeReader;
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
            "replicates",
            "runs",
            "seed",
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
            "fecundity",
            "survival",
            "variation",
            "density",
            "sexes",
            "dispersal",
            "management",
            "initial",
            "risk");

    private final YamlNode root;
    private final ValueReader reader;
    private final Draws draws;
    private final Map<String, Formula> parameters;

    /** Neither a set value nor a parameter that the scenario itself gives is drawn. */
    ScenarioReader(YamlNode root, Map<String, Double> settings, Set<String> ownParameters, ValueReader reader) {
        this.root = root;
        this.reader = reader;
        Draws all = Draws.read(root, reader).without(ownParameters);
        this.parameters = Parameters.read(root, settings, all, reader);
        this.draws = all.without(settings.keySet());
    }

    LandscapeInputs landscapeInputs(List<LandscapeInputs> anchors) {
        Schedule schedule = Schedule.read(root, reader);
        return new LandscapeInputs(
                LandscapeReader.read(root.get("landscape"), reader),
                Parameters.of(parameters, reader),
                schedule,
                anchors);
    }

    Scenario scenario(
            String name, Caption caption, List<LandscapeInputs> anchors, Function<Map<String, Double>, Scenario> with) {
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
        Stages stages = Stages.read(root.get("stages"));
        LandscapePlan landscape = LandscapeReader.read(root.get("landscape"), reader);
        List<Lookup> lookups = each("lookups", node -> Lookup.read(node, reader));
        List<Driver> drivers = each("drivers", node -> Driver.read(node, schedule, reader));
        List<Correlation> correlations = root.find("correlations")
                .map(node -> Correlation.read(node, drivers, reader))
                .orElse(List.of());
        List<Catastrophe> catastrophes = each("catastrophes", node -> Catastrophe.read(node, stages, reader));
        Optional<Formula> capacity = root.find("capacity").map(reader::formula);
        VitalRates vitals = VitalRates.read(root, stages, reader);
        Optional<Dispersal> dispersal = root.find("dispersal").map(node -> Dispersal.read(node, stages, reader));
        List<Action> management = each("management", node -> Action.read(node, stages, schedule, reader));
        Initial initial = initial(stages);
        Risk risk = Risk.read(root, schedule, reader);
        Optional<Formula> extinct =
                root.find("risk").flatMap(node -> node.find("extinct")).map(reader::formula);
        return new Scenario(
                name,
                caption,
                root.place(),
                schedule,
                Parameters.of(parameters, reader),
                draws,
                landscape,
                anchors,
                stages,
                stages.chosen(root.find("totals")),
                lookups,
                drivers,
                correlations,
                catastrophes,
                capacity,
                vitals,
                dispersal,
                management,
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
                ? new Initial.ByStage(stages.formulas(node, 0, reader))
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
