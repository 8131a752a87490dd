package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Overlay;
import org.jackpine.scenario.keys.Removals;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Variant;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.TableCache;
import org.jackpine.scenario.yaml.YamlNode;

/** A scenario file under a call's overrides. It can be resolved again and again with other parameter values. */
public final class ScenarioFile {
    public static final int FORMAT = 1;

    private final Path path;
    private final ExtendedFile stack;
    private final YamlNode root;
    private final Overrides overrides;

    /** Every scenario, merged with the file's own keys and untouched by the call. */
    private final Map<String, Definition> written = new LinkedHashMap<>();

    /** The file's scenarios that the call takes, or that its variants start from. */
    private final List<String> taken;

    private final VariantTable variants;
    private final Map<String, Optional<LandscapeInputs>> writtenInputs = new ConcurrentHashMap<>();

    private ScenarioFile(Path path, Overrides overrides, Journal journal) {
        this.path = path;
        Removals removals = new Removals();
        this.stack = ExtendedFile.read(path, journal, removals);
        this.root = stack.root();
        this.overrides = overrides;
        TableCache tables = new TableCache(journal);
        YamlNode none = new YamlNode(root.place(), FileKeys.PLANS.name(), YamlNode.NOTHING);
        YamlNode model = root.with(none.key(), none);
        (plans().isEmpty() ? Map.of("base", none) : plans())
                .forEach((name, own) -> written.put(
                        name,
                        new Definition(
                                path,
                                own.isNothing()
                                        ? model
                                        : Overlay.applied(FileKeys.MODEL, model, FileKeys.MODEL.checked(own), removals),
                                own,
                                undrawn(own),
                                Changes.NONE,
                                tables)));
        removals.idleIn(path).forEach(journal::warn);
        for (String name : overrides.scenarios()) {
            if (!written.containsKey(name)) {
                throw Place.of(path)
                        .error("there is no scenario " + Names.quote(name) + Names.suggest(name, written.keySet()));
            }
        }
        List<String> chosen = written.keySet().stream()
                .filter(overrides.scenarios()::contains)
                .toList();
        List<String> all = List.copyOf(written.keySet());
        this.variants = overrides
                .variants()
                .map(table ->
                        VariantTable.read(table, new VariantTable.Plans(all, chosen, this::parametersOf), journal))
                .orElse(VariantTable.NONE);
        this.taken = hasVariants() ? variants.plans() : chosen.isEmpty() ? all : chosen;
        for (String parameter : variants.parameters()) {
            if (overrides.parameters().containsKey(parameter)) {
                throw new InputException(
                        Names.quote(parameter) + " is both set and a column of the variants; remove one");
            }
            if (variants.rows().values().stream()
                    .anyMatch(row -> row.given().containsKey(parameter)
                            && ownParameters(row.plan()).contains(parameter))) {
                warnOfErasedDifference(parameter, journal);
            }
        }
        overrides.parameters().keySet().forEach(this::requireParameter);
        new TreeSet<>(overrides.parameters().keySet()).forEach(name -> warnOfErasedDifference(name, journal));
    }

    public static ScenarioFile read(Path path, Overrides overrides, Journal journal) {
        return new ScenarioFile(path, overrides, journal);
    }

    public Path path() {
        return path;
    }

    public String title() {
        return Caption.TITLE
                .under(root)
                .or(() -> Caption.NAME.under(root))
                .map(YamlNode::text)
                .orElseGet(() -> Names.stem(path));
    }

    /** The description and notes of the file, and the notes of its scenarios, which go wherever its results do. */
    public List<String> notes() {
        Stream<String> ofScenarios = taken.stream()
                .flatMap(name -> Caption.NOTE.under(definition(name).merged()).stream())
                .flatMap(note -> note.oneOrMore().stream())
                .map(YamlNode::text);
        return Stream.of(
                        Caption.DESCRIPTION.under(root).map(YamlNode::text).stream(),
                        stack.notes().stream(),
                        ofScenarios,
                        variants.notes().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** The scenarios that the call takes, in the order of the file or of its variants. */
    public List<String> names() {
        return hasVariants() ? List.copyOf(variants.rows().keySet()) : taken;
    }

    public boolean hasVariants() {
        return overrides.variants().isPresent();
    }

    /** Does some work on a scenario. A fault names the variant's row, or the plan. */
    public <T> T naming(String name, Supplier<T> work) {
        VariantTable.Row row = variants.rows().get(name);
        try {
            return work.get();
        } catch (InputException e) {
            throw row == null ? underPlan(name, e) : row.place().error("with this row's values, " + e.getMessage());
        }
    }

    /** A fault that the first plan escaped comes of this one's changes, though its line may be the model's. */
    private InputException underPlan(String name, InputException fault) {
        return taken.indexOf(name) < 1 || String.valueOf(fault.getMessage()).contains(Names.quote(name))
                ? fault
                : new InputException(
                        fault.getMessage() + " (under the changes of the plan " + Names.quote(name) + ", at "
                                + definition(name).plan().place() + ")",
                        fault.place().orElse(null));
    }

    /** The file's first scenario, whether or not the call takes it. */
    public String baseline() {
        return written.keySet().iterator().next();
    }

    /** That first scenario under the call's settings, and under no variant's. */
    public Scenario baselineScenario() {
        return scenario(baseline(), baseline(), Changes.NONE, Caption.NONE);
    }

    public Scenario scenario(String name) {
        VariantTable.Row row = variants.rows().get(name);
        if (row == null) {
            return scenario(
                    name, name, Changes.NONE, Caption.read(definition(name).plan()));
        }
        Variant variant = new Variant(
                row.plan(), row.given(), reader(row.plan(), given(name)).values(variants.parameters()));
        return scenario(
                name,
                row.plan(),
                given(name),
                new Caption(row.caption().title(), row.caption().description(), variant));
    }

    private Scenario scenario(String name, String plan, Changes changes, Caption caption) {
        return reader(plan, changes).scenario(name, caption, anchors(plan));
    }

    /** One of the file's own scenarios, without the call's overrides. */
    public Scenario asWritten(String name) {
        return plainReader(name).scenario(name, Caption.NONE, anchors(name));
    }

    /** A scenario's landscape alone; the rest of the file may be absent. */
    public LandscapeInputs landscapeInputs(String name) {
        return reader(plan(name), given(name)).landscapeInputs(anchors(plan(name)));
    }

    /** A scenario's layers alone, with no habitat in them, so that they can be shown whatever is wrong with its rules. */
    public LandscapeInputs layersAlone(String name) {
        Definition whole = definition(name);
        YamlNode landscape = whole.merged().get(LandscapeKeys.KEY.name());
        Map<String, Object> keys = new HashMap<>(landscape.entries());
        keys.keySet().retainAll(Set.of("layers", "crs", "align", "cell_size", "year", "missing_years"));
        keys.putAll(
                keys.containsKey("layers")
                        ? Map.of("habitat", "0", "capacity", "0", "neighbourhood", "1 cell")
                        : Map.of("capacity", "0"));
        return new ScenarioReader(new Definition(
                        path,
                        NodePaths.with(whole.merged(), List.of(landscape.key()), keys),
                        whole.plan(),
                        whole.undrawn(),
                        Changes.NONE,
                        whole.tables()))
                .landscapeInputs(List.of());
    }

    /** A scenario's dispersal alone, without its stages. */
    public Optional<Dispersal> dispersal(String name) {
        return reader(plan(name), given(name)).dispersal();
    }

    private String plan(String name) {
        return Optional.ofNullable(variants.rows().get(name))
                .map(VariantTable.Row::plan)
                .orElse(name);
    }

    private Changes given(String name) {
        return Optional.ofNullable(variants.rows().get(name))
                .map(row -> Changes.setting(row.given()))
                .orElse(Changes.NONE);
    }

    private Set<String> parametersOf(String plan) {
        Set<String> known = new LinkedHashSet<>(
                Parameters.KEY.entriesUnder(definition(plan).merged()).keySet());
        known.addAll(definition(plan).open().get(Draws.KEY).parameters().keySet());
        return known;
    }

    /** The plausible values that a plan gives a parameter, or else the model. */
    public Optional<List<Double>> rangeOf(String parameter, String plan) {
        KeyReader top = definition(plan).open();
        Parameters.read(top, Map.of(), top.get(Draws.KEY));
        return Stream.of(definition(plan).merged(), root)
                .flatMap(keys -> NodePaths.at(keys, List.of(Parameters.KEY.name(), parameter)).stream())
                .filter(node -> ParameterKeys.RANGE.under(node).isPresent())
                .findFirst()
                .map(node -> top.open(ParameterKeys.KEYS, node).get(ParameterKeys.RANGE));
    }

    /** Refuses a name that is a parameter of none of the scenarios taken. */
    public void requireParameter(String name) {
        Set<String> known = new LinkedHashSet<>();
        taken.forEach(scenario -> known.addAll(parametersOf(scenario)));
        if (!known.contains(name)) {
            throw Place.of(path)
                    .error("there is no parameter " + Names.quote(name) + " under \"parameters\""
                            + Names.suggest(name, known));
        }
    }

    /** The landscapes that give a scenario's patches their ids: the baseline's and then its own, both as written. */
    private List<LandscapeInputs> anchors(String name) {
        List<LandscapeInputs> first =
                writtenInputs(baseline(), List.of()).stream().toList();
        return name.equals(baseline())
                ? first
                : Stream.concat(first.stream(), writtenInputs(name, first).stream())
                        .toList();
    }

    /** Empty if it cannot be read without the call's overrides. */
    private Optional<LandscapeInputs> writtenInputs(String name, List<LandscapeInputs> anchors) {
        return writtenInputs.computeIfAbsent(name, key -> {
            try {
                return Optional.of(plainReader(name).landscapeInputs(anchors));
            } catch (InputException e) {
                return Optional.empty();
            }
        });
    }

    private Definition definition(String name) {
        return Objects.requireNonNull(written.get(name), name);
    }

    private ScenarioReader plainReader(String name) {
        return new ScenarioReader(definition(name));
    }

    private ScenarioReader reader(String name, Changes changes) {
        return new ScenarioReader(definition(name).with(overrides.changes().then(changes)));
    }

    private Map<String, YamlNode> plans() {
        return FileKeys.PLANS.under(root).map(YamlNode::allEntries).orElse(Map.of());
    }

    /** All the file's scenarios, whether or not the call takes them. Empty if it lists none. */
    public Set<String> listed() {
        return plans().keySet();
    }

    /** What a scenario changes, as plain maps and lists. */
    public Object changesOf(String scenario) {
        return Optional.of(definition(scenario).plan())
                .filter(YamlNode::isMap)
                .map(YamlNode::plain)
                .orElse(Map.of());
    }

    private Set<String> ownParameters(String scenario) {
        return Parameters.KEY.entriesUnder(definition(scenario).plan()).keySet();
    }

    private Set<String> undrawn(YamlNode plan) {
        Set<String> names = new HashSet<>(Parameters.KEY.entriesUnder(plan).keySet());
        if (Draws.KEY.under(plan).isEmpty()) {
            names.addAll(stack.undrawn());
        }
        return names;
    }

    /** Warns if a call that sets a parameter in every scenario undoes what tells some of them apart. */
    public void warnOfErasedDifference(String parameter, Journal journal) {
        List<String> owners = taken.stream()
                .filter(name -> ownParameters(name).contains(parameter))
                .map(Names::quote)
                .toList();
        if (taken.size() > 1 && !owners.isEmpty()) {
            journal.warn("setting " + Names.quote(parameter) + " also replaces the value given by " + Names.list(owners)
                    + ", so the scenarios no longer differ in it");
        }
    }

    /** Whether a scenario that the call leaves out uses a name in a formula. */
    public boolean isUsedByOthers(String used) {
        return written.keySet().stream().filter(name -> !taken.contains(name)).anyMatch(name -> {
            try {
                Scenario its = asWritten(name);
                return its.parameters().values().containsKey(used)
                        ? !its.parameters().unused().containsKey(used)
                        : its.declared().containsKey(used)
                                && its.parameters().mentioned().contains(used);
            } catch (InputException notThisCallsFault) {
                return false;
            }
        });
    }
}
