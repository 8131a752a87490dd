package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Numbers;

/** Turns the merged tree of one scenario into its record. */
final class ScenarioReader {
    /** The keys that a scenario may set. */
    static final List<String> KEYS = List.of(
            "name",
            "note",
            "start",
            "years",
            "replicates",
            "runs",
            "seed",
            "stages",
            "landscape",
            "parameters",
            "drivers",
            "rates",
            "fecundity",
            "survival",
            "density",
            "dispersal",
            "initial");

    private final Node root;
    private final Terms terms;
    private final Map<String, Formula> parameters;

    ScenarioReader(Node root, Map<String, Double> settings, Path file) {
        this.root = root;
        this.terms = new Terms(file);
        this.parameters = Parameters.read(root, settings, terms);
    }

    Ground ground() {
        Schedule schedule = Schedule.read(root, terms);
        return new Ground(
                LandscapeReader.read(root.get("landscape"), terms), Parameters.of(parameters, terms), schedule);
    }

    Scenario scenario(String name) {
        root.get("years");
        Schedule schedule = Schedule.read(root, terms);
        Stages stages = Stages.read(root.get("stages"));
        LandscapePlan landscape = LandscapeReader.read(root.get("landscape"), terms);
        List<Driver> drivers = root.entries("drivers").values().stream()
                .map(node -> Driver.read(node, terms))
                .toList();
        Map<String, Formula> rates = terms.definitions(root.entries("rates"));
        Formula[][] survival = stages.matrix(root.get("survival"), 0, terms);
        Formula[][] fecundity = root.find("fecundity")
                .map(node -> stages.matrix(node, 0, terms))
                .orElseGet(() -> stages.filled(Formula.of(0, root.place())));
        Density density = Density.read(root);
        Optional<Dispersal> dispersal = root.find("dispersal").map(node -> Dispersal.read(node, terms));
        Initial initial = initial(stages);
        return new Scenario(
                name,
                root.place(),
                schedule,
                Parameters.of(parameters, terms),
                landscape,
                stages,
                drivers,
                rates,
                fecundity,
                survival,
                density,
                dispersal,
                initial,
                terms.declared(),
                this::resolved);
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
        terms.values().forEach((name, value) -> values.put(name, new Node(root.place(), name, Numbers.full(value))));
        return root.with("parameters", new Node(root.place(), "parameters", values))
                .plain();
    }
}
