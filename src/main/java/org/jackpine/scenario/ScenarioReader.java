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

    private final Node root;
    private final Terms terms;
    private final Draws draws;
    private final Map<String, Formula> parameters;

    /** Neither a set value nor a parameter that the scenario itself gives is drawn. */
    ScenarioReader(Node root, Map<String, Double> settings, Set<String> ownParameters, Terms terms) {
        this.root = root;
        this.terms = terms;
        Draws all = Draws.read(root, terms).without(ownParameters);
        this.parameters = Parameters.read(root, settings, all, terms);
        this.draws = all.without(settings.keySet());
    }

    Ground ground(List<Ground> anchors) {
        Schedule schedule = Schedule.read(root, terms);
        return new Ground(
                LandscapeReader.read(root.get("landscape"), terms),
                Parameters.of(parameters, terms),
                schedule,
                anchors);
    }

    Scenario scenario(
            String name, Caption caption, List<Ground> anchors, Function<Map<String, Double>, Scenario> with) {
        root.get("years");
        Schedule schedule = Schedule.read(root, terms);
        draws.parameters().keySet().stream()
                .filter(Parameters.behind(terms.inNumbers(), parameters)::contains)
                .findFirst()
                .ifPresent(drawn -> {
                    throw root.get("draws")
                            .error(
                                    "sets " + Names.quote(drawn)
                                            + ", which the years, replicates or seed rest on; those must be the same in every replicate");
                });
        Stages stages = Stages.read(root.get("stages"));
        LandscapePlan landscape = LandscapeReader.read(root.get("landscape"), terms);
        List<Lookup> lookups = each("lookups", node -> Lookup.read(node, terms));
        List<Driver> drivers = each("drivers", node -> Driver.read(node, schedule, terms));
        List<Correlation> correlations = root.find("correlations")
                .map(node -> Correlation.read(node, drivers, terms))
                .orElse(List.of());
        List<Catastrophe> catastrophes = each("catastrophes", node -> Catastrophe.read(node, stages, terms));
        Optional<Formula> capacity = root.find("capacity").map(terms::formula);
        Vitals vitals = Vitals.read(root, stages, terms);
        Optional<Dispersal> dispersal = root.find("dispersal").map(node -> Dispersal.read(node, stages, terms));
        List<Action> management = each("management", node -> Action.read(node, stages, schedule, terms));
        Initial initial = initial(stages);
        Risk risk = Risk.read(root, schedule, terms);
        Optional<Formula> extinct =
                root.find("risk").flatMap(node -> node.find("extinct")).map(terms::formula);
        return new Scenario(
                name,
                caption,
                root.place(),
                schedule,
                Parameters.of(parameters, terms),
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
                terms.declared(),
                this::resolved,
                with);
    }

    private <T> List<T> each(String key, Function<Node, T> reader) {
        return root.entries(key).values().stream().map(reader).toList();
    }

    private Initial initial(Stages stages) {
        Node node = root.find("initial")
                .orElseGet(() -> new Node(root.get("landscape").place(), "initial", "capacity"));
        return node.isMap()
                ? new Initial.ByStage(stages.formulas(node, 0, terms))
                : new Initial.Total(terms.formula(node));
    }

    private Object resolved() {
        Map<String, Node> values = new LinkedHashMap<>();
        terms.values()
                .forEach((name, value) -> values.put(
                        name,
                        new Node(
                                root.place(),
                                name,
                                draws.parameters().containsKey(name) ? "drawn" : Numbers.full(value))));
        return root.with("parameters", new Node(root.place(), "parameters", values))
                .plain();
    }
}
