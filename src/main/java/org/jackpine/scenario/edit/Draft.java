package org.jackpine.scenario.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.Layering;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.lifecycle.WholeMatrices;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.text.YamlEdit;
import org.jackpine.scenario.yaml.EditorText;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** A scenario file with those that it extends and those that share them, as text that is being changed. Nothing is saved here. */
public final class Draft {
    private static final int DEEPEST = 20;

    private final Path opened;
    private final Journal journal;
    private final Supplier<List<Path>> neighbours;
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final Map<Path, String> originals = new HashMap<>();
    private final Map<Path, YamlNode> trees = new HashMap<>();
    private final Map<Level, YamlNode> fullForms = new HashMap<>();
    private final Map<Object, Stages> knownStages = new HashMap<>();
    private final List<Path> family = new ArrayList<>();

    /** The neighbours are the scenario files that might extend this one or its ancestors. */
    public Draft(Path file, Supplier<List<Path>> neighbours, Journal journal) {
        this.opened = file.normalize();
        this.neighbours = neighbours;
        this.journal = journal;
    }

    public Level level(String plan) {
        return new Level(opened, plan);
    }

    /** The new text of each file that has changed. */
    public Map<Path, String> changes() {
        Map<Path, String> changed = new LinkedHashMap<>(texts);
        changed.entrySet().removeAll(originals.entrySet());
        return changed;
    }

    String text(Path file) {
        return texts.computeIfAbsent(
                file, key -> originals.computeIfAbsent(key, same -> TextFile.read(file, journal, Limits.YAML_BYTES)));
    }

    void change(Path file, Function<YamlEdit, String> change) {
        replace(file, change.apply(new YamlEdit(text(file), Place.of(file))));
    }

    void replace(Path file, String text) {
        trees.put(file, EditorText.parse(text, Place.of(file)));
        texts.put(file, text);
        fullForms.clear();
    }

    YamlNode tree(Path file) {
        return trees.computeIfAbsent(file, key -> EditorText.parse(text(file), Place.of(file)));
    }

    /** A file and those that it extends, from the nearest. */
    public List<Path> ancestry(Path file) {
        List<Path> chain = new ArrayList<>(List.of(file));
        for (Optional<YamlNode> link = FileKeys.EXTENDS.under(tree(file)); link.isPresent(); ) {
            Path parent = ValueReader.existingFile(link.get()).normalize();
            if (chain.contains(parent) || chain.size() > DEEPEST) {
                throw link.get().error("leads back to this file, or through too many files");
            }
            chain.add(parent);
            link = FileKeys.EXTENDS.under(tree(parent));
        }
        return chain;
    }

    /** The files that share the opened one's first ancestor, each after those that it extends. */
    List<Path> family() {
        if (family.isEmpty()) {
            List<Path> own = ancestry(opened);
            Stream.concat(own.stream(), neighbours.get().stream().map(Path::normalize))
                    .distinct()
                    .filter(file -> descendsFrom(file, own.get(own.size() - 1)))
                    .sorted(Comparator.comparingInt(file -> ancestry(file).size()))
                    .forEach(family::add);
        }
        return family;
    }

    private boolean descendsFrom(Path file, Path ancestor) {
        try {
            return ancestry(file).contains(ancestor);
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** Every model and plan of the family, each after those that it rests on. */
    List<Level> levels() {
        return family().stream()
                .flatMap(file -> Stream.concat(Stream.of(""), plans(file).keySet().stream())
                        .map(plan -> new Level(file, plan)))
                .toList();
    }

    /** A level, and then those that take values from it. */
    List<Level> resting(Level level) {
        return levels().stream().filter(other -> sources(other).contains(level)).toList();
    }

    /** The levels whose values make up this one, from the one that wins. */
    List<Level> sources(Level level) {
        return Stream.of(level.plan(), "")
                .distinct()
                .flatMap(plan -> ancestry(level.file()).stream().map(file -> new Level(file, plan)))
                .toList();
    }

    private YamlNode stacked(Path file, YamlNode own) {
        List<Path> chain = ancestry(file);
        return chain.size() == 1 ? own : Layering.extending(stacked(chain.get(1), tree(chain.get(1))), own);
    }

    /** The changes that each plan of a file makes, with those from the files that it extends. */
    public Map<String, YamlNode> plans(Path file) {
        return Layering.plans(stacked(file, tree(file)));
    }

    /** What a level itself writes at a path, even if that is a null. */
    public Optional<YamlNode> own(Level level, List<String> path) {
        return NodePaths.written(tree(level.file()), level.inFile(path));
    }

    YamlNode merged(Level level) {
        return Layering.planned(stacked(level.file(), tree(level.file())), level.plan());
    }

    /** The values in force, in their {@link FullForm}. */
    public YamlNode full(Level level) {
        return fullForms.computeIfAbsent(level, key -> inFull(merged(level)));
    }

    /** Those that would be in force if the level itself wrote nothing. */
    YamlNode beneath(Level level) {
        YamlNode own = tree(level.file());
        return inFull(Layering.planned(
                stacked(
                        level.file(),
                        level.isPlan()
                                ? NodePaths.with(own, level.inFile(List.of()), null)
                                : NodePaths.holding(own, Map.of())),
                level.plan()));
    }

    YamlNode inFull(YamlNode model) {
        return new FullForm(stages(model).names()).of(model);
    }

    public Stages stages(YamlNode model) {
        return knownStages.computeIfAbsent(
                Stream.of(Stages.KEY, LifeTable.KEY, WholeMatrices.KEY)
                        .map(key -> key.under(model).map(NodePaths::plain))
                        .toList(),
                key -> Layering.stages(model, journal));
    }

    /** The parameters that take their values from the columns of a file. */
    public Set<String> columnsDrawn(Level level) {
        return Layering.columnsDrawn(merged(level), journal);
    }

    /** Those of them that some formula uses, in a level or in one that rests on it. */
    public Set<String> columnsUsed(Level level) {
        Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        resting(level).forEach(each -> Mention.in(full(each)).forEach(mention -> used.addAll(mention.variables())));
        return columnsDrawn(level).stream().filter(used::contains).collect(Collectors.toSet());
    }

    /** The drawn parameters that come from the file with some name. */
    Set<String> columnsOf(Level level, String prefix) {
        Set<String> own = new TreeSet<>(columnsDrawn(level));
        own.removeAll(Layering.columnsDrawn(
                NodePaths.with(merged(level), List.of(Draws.KEY.name(), prefix), null), journal));
        return own;
    }
}
