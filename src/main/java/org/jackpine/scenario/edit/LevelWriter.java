package org.jackpine.scenario.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.output.YamlText;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * Makes a model or a plan come to given values, by the least change to what it writes itself. So a plan never gets a copy of a value
 * that it shares with the model. Where the model's way of writing would force a copy, that is rewritten first, to the same meaning.
 */
final class LevelWriter {
    /** One change can uncover values of the level beneath, which the next pass then deals with. */
    private static final int MOST_PASSES = 5;

    private final Draft draft;

    LevelWriter(Draft draft) {
        this.draft = draft;
    }

    static boolean same(YamlNode one, YamlNode other) {
        return NodePaths.plain(one).equals(NodePaths.plain(other));
    }

    void make(Level level, YamlNode values) {
        YamlNode wanted = draft.inFull(values);
        for (int pass = 0; !same(draft.full(level), wanted); pass++) {
            if (pass == MOST_PASSES) {
                throw new InputException("The forms cannot write that change into "
                        + level.file().getFileName() + "; make it in the file's text.");
            }
            reconcile(level, Slot.TOP, wanted);
        }
    }

    /** Changes some levels, each by a rule for its values, while they may rest on one another. */
    void transform(List<Level> levels, BiFunction<Level, YamlNode, YamlNode> rule) {
        Map<Level, YamlNode> wanted = new LinkedHashMap<>();
        levels.forEach(level -> wanted.put(level, rule.apply(level, draft.full(level))));
        wanted.forEach(this::make);
    }

    void write(Level level, List<String> path, @Nullable Object value) {
        draft.change(level.file(), edit -> edit.with(level.inFile(path), value));
    }

    private void reconcile(Level level, Slot slot, YamlNode wanted) {
        YamlNode actual = NodePaths.at(draft.full(level), slot.path()).orElse(null);
        if (actual != null && same(actual, wanted)) {
            return;
        }
        if (actual != null && actual.isMap() && wanted.isMap()) {
            if (!slot.path().isEmpty() && wroteInItsOwnWay(level, slot, wanted)) {
                return;
            }
            wanted.entries().forEach((name, value) -> reconcile(level, slot.child(name, false), value));
            actual.entries().keySet().stream()
                    .filter(name -> !wanted.has(name))
                    .forEach(name -> erase(level, NodePaths.then(slot.path(), name)));
        } else if (actual != null
                && wanted.isList()
                && slot.item().filter(Shape.Single.class::isInstance).isEmpty()
                && ownList(level, slot)
                        .filter(list -> list.items().size() == wanted.items().size())
                        .isPresent()) {
            NodePaths.children(wanted).forEach((place, item) -> reconcile(level, slot.child(place, true), item));
        } else {
            write(
                    level,
                    slot.path(),
                    slot.path().equals(FullForm.DENSITY) ? NodePaths.plain(wanted) : FullForm.brief(slot, wanted));
        }
    }

    private Optional<YamlNode> ownList(Level level, Slot slot) {
        return draft.own(level, slot.path()).filter(YamlNode::isList);
    }

    /** Deals with a map that is written as something else. If it says no, the value is now written as a map. */
    private boolean wroteInItsOwnWay(Level level, Slot slot, YamlNode wanted) {
        Optional<YamlNode> own = draft.own(level, slot.path());
        if (slot.shape() instanceof Shape.Parts parts) {
            boolean whole = wanted.entries().keySet().equals(Set.copyOf(parts.names()));
            if (ownList(level, slot).isPresent() && whole) {
                writeItems(level, slot.path(), own.orElseThrow(), parts.in(wanted));
                return true;
            }
            if (ownList(level, slot).isEmpty()
                    && NodePaths.at(draft.beneath(level), slot.path()).isPresent()) {
                return false;
            }
            write(level, slot.path(), FullForm.brief(slot, wanted));
            return true;
        }
        Optional<YamlNode> alone = FullForm.alone(slot, wanted);
        boolean isParameter = slot.key().equals(Parameters.KEY);
        if (alone.isPresent() && own.map(node -> !node.isMap()).orElse(isParameter)) {
            write(level, slot.path(), NodePaths.plain(alone.get()));
            return true;
        }
        if (slot.isMatrix()
                && own.filter(node -> !node.isMap()).isPresent()
                && wroteRows(level, slot, own.orElseThrow(), wanted)) {
            return true;
        }
        openUp(level, slot);
        return false;
    }

    private void writeItems(Level level, List<String> path, YamlNode old, List<YamlNode> fresh) {
        for (int i = 0; i < fresh.size(); i++) {
            if (!same(old.oneOrMore().get(i), fresh.get(i))) {
                write(
                        level,
                        old.isList() ? NodePaths.then(path, Integer.toString(i)) : path,
                        NodePaths.plain(fresh.get(i)));
            }
        }
    }

    /** Changes the entries of a level's own rows where they stand, unless rows cannot say what is wanted. */
    private boolean wroteRows(Level level, Slot slot, YamlNode old, YamlNode wanted) {
        List<String> stages = draft.stages(draft.merged(level)).names();
        List<List<YamlNode>> rows = IntStream.range(0, stages.size())
                .mapToObj(to -> IntStream.range(0, stages.size())
                        .mapToObj(from -> wanted.find(FullForm.pair(stages.get(from), stages.get(to)))
                                .or(() -> Optional.of(old.oneOrMore()
                                                .get(to)
                                                .oneOrMore()
                                                .get(from))
                                        .filter(entry -> FullForm.isUsual(slot, entry)))
                                .orElse(new YamlNode(old.place(), "", slot.multiplies() ? "1" : "0")))
                        .toList())
                .toList();
        Map<String, YamlNode> said = new HashMap<>();
        new FullForm(stages).rows(slot, NodePaths.with(old, List.of(), rows)).forEach(said::putAll);
        if (!same(NodePaths.holding(wanted, said), wanted)) {
            return false;
        }
        for (int to = 0; to < rows.size(); to++) {
            writeItems(
                    level,
                    old.isList() ? NodePaths.then(slot.path(), Integer.toString(to)) : slot.path(),
                    old.oneOrMore().get(to),
                    rows.get(to));
        }
        return true;
    }

    /** Rewrites a value as the map that it stands for, wherever it is written, and keeps the meaning of every model and plan. */
    void openUp(Level level, Slot slot) {
        Optional<YamlNode> written = NodePaths.at(draft.merged(level), slot.path());
        FullForm form = new FullForm(draft.stages(draft.merged(level)).names());
        if (written.filter(node ->
                        slot.shortKey(node).isEmpty() && form.rows(slot, node).isEmpty())
                .isPresent()) {
            return;
        }
        Map<Level, YamlNode> before = new LinkedHashMap<>();
        draft.levels().forEach(each -> before.put(each, draft.full(each)));
        if (written.isEmpty()) {
            NodePaths.at(draft.full(level), slot.path())
                    .ifPresent(usual -> write(
                            draft.own(level, slot.path()).isPresent() ? level : level.model(),
                            slot.path(),
                            NodePaths.plain(usual)));
        }
        for (Level source : written.isEmpty() ? List.<Level>of() : draft.sources(level)) {
            YamlNode node = draft.own(source, slot.path()).orElse(null);
            if (node != null) {
                rewriteAsMap(source, slot, node, form);
                if (!node.isMap()) {
                    break;
                }
            }
        }
        before.forEach(this::make);
    }

    private void rewriteAsMap(Level source, Slot slot, YamlNode node, FullForm form) {
        slot.shortKey(node).ifPresent(key -> write(source, slot.path(), Map.of(key.name(), NodePaths.plain(node))));
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Map<String, YamlNode> row : form.rows(slot, node)) {
            Map<String, Object> entries = new LinkedHashMap<>();
            row.forEach((pair, entry) -> entries.put(pair, NodePaths.plain(entry)));
            rows.add(entries);
        }
        if (!rows.isEmpty()) {
            draft.change(source.file(), edit -> edit.withRowsAs(source.inFile(slot.path()), rows));
        }
    }

    private void erase(Level level, List<String> path) {
        String before = draft.text(level.file());
        write(level, path, null);
        if (NodePaths.at(draft.full(level), path).isPresent()) {
            draft.replace(level.file(), before);
            write(level, path, YamlText.NOTHING);
        }
    }

    /** Removes what a level writes at a path, if its values are then as wanted. */
    boolean drops(Level level, List<String> path, YamlNode wanted) {
        if (draft.own(level, path).isEmpty()
                || draft.own(level, NodePaths.parent(path))
                        .filter(YamlNode::isMap)
                        .isEmpty()) {
            return false;
        }
        String before = draft.text(level.file());
        write(level, path, null);
        boolean harmless = same(draft.full(level), draft.inFull(wanted));
        if (!harmless) {
            draft.replace(level.file(), before);
        }
        return harmless;
    }

    /** Removes the maps on the way to a path that are left empty and say nothing. */
    void prune(Level level, List<String> path) {
        for (int depth = path.size(); depth > 0; depth--) {
            List<String> way = path.subList(0, depth);
            YamlNode full = draft.full(level);
            if (draft.own(level, way)
                            .filter(node -> node.isMap() && node.allEntries().isEmpty())
                            .isPresent()
                    && !drops(level, way, full)
                    && Slot.at(full, way).isEmptyByDefault()) {
                drops(level, way, NodePaths.with(full, way, null));
            }
        }
    }
}
