package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;

/** A scenario file under a call's overrides. It can be resolved again and again with other parameter values. */
public final class ScenarioFile {
    public static final int FORMAT = 1;

    private final Path path;
    private final Node root;
    private final Overrides overrides;
    private final Map<String, Node> scenarios = new LinkedHashMap<>();

    private final Sources sources;

    private ScenarioFile(Path path, Node root, Overrides overrides, Journal journal) {
        this.sources = new Sources(journal);
        this.path = path;
        this.root = root;
        this.overrides = overrides;
        Node format = root.find("format").orElseThrow(() -> root.error("needs the line \"format: " + FORMAT + "\""));
        if (Numbers.parse(format.text()) != FORMAT) {
            throw format.error("is " + format.text() + ", and this Jackpine reads format " + FORMAT
                    + "; a later format needs a later Jackpine");
        }
        root.only(Stream.concat(ScenarioReader.KEYS.stream(), Stream.of("format", "scenarios"))
                .toList());
        Node base = root.with("scenarios", new Node(root.place(), "scenarios", Node.NOTHING));
        root.find("scenarios")
                .map(Node::allEntries)
                .orElse(Map.of())
                .forEach((name, changes) -> scenarios.put(
                        name, changes.isNothing() ? base : base.overriddenBy(changes.only(ScenarioReader.KEYS))));
        if (scenarios.isEmpty()) {
            scenarios.put("base", base);
        }
        for (String name : overrides.scenarios()) {
            if (!scenarios.containsKey(name)) {
                throw Place.of(path)
                        .error("there is no scenario " + Names.quote(name) + Names.suggest(name, scenarios.keySet()));
            }
        }
        if (!overrides.scenarios().isEmpty()) {
            scenarios.keySet().retainAll(overrides.scenarios());
        }
        overrides.replicates().ifPresent(replicates -> override("replicates", replicates));
        overrides.seed().ifPresent(seed -> override("seed", seed));
        overrides.parameters().keySet().forEach(this::requireParameter);
        warnOfErasedDifferences(journal);
    }

    public static ScenarioFile read(Path path, Overrides overrides, Journal journal) {
        return new ScenarioFile(
                path,
                EditorText.parse(TextFile.read(path, journal, Limits.YAML_BYTES), Place.of(path)),
                overrides,
                journal);
    }

    public Path path() {
        return path;
    }

    public String title() {
        return root.find("name").map(Node::text).orElseGet(() -> Names.stem(path));
    }

    /** The notes of the file and of its scenarios, which go wherever its results do. */
    public List<String> notes() {
        return Stream.concat(Stream.of(root), scenarios.values().stream())
                .flatMap(node -> node.find("note").stream())
                .flatMap(note -> note.oneOrMore().stream())
                .map(Node::text)
                .distinct()
                .toList();
    }

    /** The scenarios that the call takes, in the file's order. */
    public List<String> names() {
        return List.copyOf(scenarios.keySet());
    }

    public Scenario scenario(String name) {
        return scenario(name, Map.of());
    }

    /** A scenario with further parameter values, as a sweep gives them. */
    public Scenario scenario(String name, Map<String, Double> values) {
        return reader(name, values).scenario(name, further -> {
            Map<String, Double> all = new HashMap<>(values);
            all.putAll(further);
            return scenario(name, all);
        });
    }

    /** A scenario's landscape alone; the rest of the file may be absent. */
    public Ground ground(String name) {
        return reader(name, Map.of()).ground();
    }

    /** Refuses a name that is a parameter of none of the scenarios taken. */
    public void requireParameter(String name) {
        Set<String> known = new LinkedHashSet<>();
        scenarios
                .values()
                .forEach(scenario -> known.addAll(scenario.entries("parameters").keySet()));
        scenarios
                .values()
                .forEach(scenario -> known.addAll(Draws.read(scenario, new Terms(path, sources))
                        .parameters()
                        .keySet()));
        if (!known.contains(name)) {
            throw Place.of(path)
                    .error("there is no parameter " + Names.quote(name) + " under \"parameters\""
                            + Names.suggest(name, known));
        }
    }

    private ScenarioReader reader(String name, Map<String, Double> values) {
        Map<String, Double> settings = new HashMap<>(overrides.parameters());
        settings.putAll(values);
        return new ScenarioReader(
                Objects.requireNonNull(scenarios.get(name), name),
                settings,
                ownParameters(name),
                new Terms(path, sources));
    }

    private Set<String> ownParameters(String scenario) {
        return root.find("scenarios")
                .flatMap(all -> all.find(scenario))
                .map(changes -> changes.entries("parameters").keySet())
                .orElse(Set.of());
    }

    private void warnOfErasedDifferences(Journal journal) {
        for (String parameter : new TreeSet<>(overrides.parameters().keySet())) {
            List<String> owners = names().stream()
                    .filter(name -> ownParameters(name).contains(parameter))
                    .map(Names::quote)
                    .toList();
            if (scenarios.size() > 1 && !owners.isEmpty()) {
                journal.warn("setting " + Names.quote(parameter) + " also replaces the value given by "
                        + Names.list(owners) + ", so the scenarios no longer differ in it");
            }
        }
    }

    private void override(String key, Number value) {
        scenarios.replaceAll((name, scenario) ->
                scenario.with(key, new Node(new Place("--" + key, 0), key, value.toString())));
    }
}
