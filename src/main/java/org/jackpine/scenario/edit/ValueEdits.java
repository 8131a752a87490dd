package org.jackpine.scenario.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Gives keys their values. */
final class ValueEdits {
    private final Draft draft;
    private final LevelWriter writer;
    private final Consumer<String> remark;

    ValueEdits(Draft draft, LevelWriter writer, Consumer<String> remark) {
        this.draft = draft;
        this.writer = writer;
        this.remark = remark;
    }

    /** The value is text, a list or a map. Empty text or an empty list leaves the key without one. */
    void set(Level level, List<String> path, Object value) {
        if (path.equals(List.of(FileKeys.EXTENDS.name()))) {
            writer.write(level.model(), path, value.equals("") ? null : value);
            draft.ancestry(level.file());
        } else if (value.equals("") && isNeeded(level, path)) {
            reset(level, path);
            remark.accept("That cannot be empty, so it has " + (level.isPlan() ? "the model's" : "the extended file's")
                    + " value.");
        } else if (value.equals("") || value.equals(List.of())) {
            clear(level, path);
        } else {
            give(level, path, isOfYears(Slot.at(draft.full(level), path)) ? asRange(value) : value);
        }
    }

    /** Whether a level has its own value for something that it inherits, and cannot do without. */
    private boolean isNeeded(Level level, List<String> path) {
        Key<?> key = Slot.at(draft.full(level), path).key();
        return (key.name().equals(NodePaths.last(path))
                        ? key.fallback().isRequired()
                        : Namespace.under(key) == Namespace.FORMULAS)
                && NodePaths.at(draft.beneath(level), path).isPresent();
    }

    private static boolean isOfYears(Slot slot) {
        return slot.shape().section().flatMap(section -> section.key("every")).isPresent();
    }

    /** People write a range of years as "2030-2070", which as a formula would be a subtraction. */
    private static Object asRange(Object value) {
        Matcher range = Pattern.compile("\\[(\\d+) *(?:-|\u2013|to) *(\\d+)(?:,? every (\\d+))?]")
                .matcher(value.toString());
        Map<String, String> ends = new LinkedHashMap<>();
        List<String> keys = List.of("from", "to", "every");
        IntStream.range(0, range.matches() ? keys.size() : 0)
                .filter(i -> range.group(i + 1) != null)
                .forEach(i -> ends.put(keys.get(i), range.group(i + 1)));
        return ends.isEmpty() ? value : ends;
    }

    void clear(Level level, List<String> path) {
        YamlNode full = draft.full(level);
        List<String> holder = NodePaths.parent(path);
        if (NodePaths.at(full, holder).filter(YamlNode::isList).isPresent()) {
            throw new InputException("That needs a value.");
        }
        YamlNode wanted = NodePaths.with(full, path, null);
        Slot slot = Slot.at(full, holder);
        if (slot.isSeasonsSurvival()) {
            wanted = StageEdits.withoutNewStayers(full, wanted, slot.path(), Set.of());
        }
        boolean emptiesAKey = !holder.isEmpty()
                && NodePaths.last(holder).equals(slot.key().name())
                && !slot.isEmptyByDefault()
                && !slot.key().fallback().isRequired()
                && slot.named().isEmpty()
                && !(slot.shape() instanceof Shape.Parts
                        && Rivals.isFamily(slot.key().name()))
                && NodePaths.at(wanted, holder)
                        .filter(map -> map.entries().isEmpty())
                        .isPresent();
        writer.make(level, emptiesAKey ? NodePaths.with(wanted, holder, null) : wanted);
        writer.prune(level, path);
    }

    private void give(Level level, List<String> path, Object value) {
        YamlNode before = draft.full(level);
        YamlNode wanted = NodePaths.with(before, path, value);
        if (level.isPlan()
                && path.size() == 3
                && path.get(0).equals(Parameters.KEY.name())
                && path.get(2).equals(ParameterKeys.VALUE.name())
                && draft.own(level, path.subList(0, 2)).filter(YamlNode::isMap).isEmpty()) {
            // The model's source is no source for another value.
            wanted = NodePaths.with(before, path.subList(0, 2), Map.of(path.get(2), value));
        }
        List<List<String>> displaced = displaced(before, wanted, path);
        for (List<String> rival : displaced) {
            remark.accept(Labels.of(before, rival) + " was taken out, since it does not go with this.");
            wanted = NodePaths.with(wanted, rival, null);
        }
        Map<Level, YamlNode> owners = new LinkedHashMap<>();
        for (Level other : displaced.isEmpty() ? List.<Level>of() : draft.resting(level)) {
            if (!other.equals(level)
                    && displaced.stream()
                            .anyMatch(rival -> draft.own(other, rival).isPresent())) {
                owners.put(other, draft.full(other));
            }
        }
        warnOfCopiedList(level, before, path);
        writer.make(level, wanted);
        owners.forEach((other, old) ->
                remark.accept(Labels.of(draft, other) + " has its own values there, and stays as it was."));
        owners.forEach(writer::make);
    }

    private void warnOfCopiedList(Level level, YamlNode before, List<String> path) {
        IntStream.range(1, path.size())
                .mapToObj(depth -> path.subList(0, depth))
                .filter(way -> level.isPlan()
                        && draft.own(level, way).isEmpty()
                        && NodePaths.at(before, way).filter(YamlNode::isList).isPresent())
                .findFirst()
                .ifPresent(way -> remark.accept("This plan now has its own copy of the whole list "
                        + Labels.of(before, way) + ", so it will not follow the model's changes to that list."));
    }

    /** The keys on the way to a new value that cannot stay beside it. */
    private static List<List<String>> displaced(YamlNode before, YamlNode after, List<String> path) {
        List<List<String>> found = new ArrayList<>();
        for (int depth = 0; depth < path.size(); depth++) {
            List<String> way = path.subList(0, depth);
            Section section = Slot.at(after, way).shape().section().orElse(null);
            YamlNode old = NodePaths.at(before, way).filter(YamlNode::isMap).orElse(null);
            if (section == null || old == null) {
                continue;
            }
            Optional<Form> was = Rivals.formOf(section, old);
            Set<String> gone = new LinkedHashSet<>(Rivals.of(section, old, path.get(depth)));
            Optional<Form> form =
                    Rivals.formOf(section, NodePaths.at(after, way).orElseThrow());
            if (old.has(path.get(depth)) && !form.equals(was)) {
                old.entries().keySet().stream()
                        .filter(key -> !Rivals.suits(section, key, form))
                        .forEach(gone::add);
            }
            // A capacity is for the whole, for each patch or for each cell, so it cannot carry over from one to
            // another.
            if (way.equals(List.of(LandscapeKeys.KEY.name()))
                    && was.isPresent()
                    && !old.has(path.get(depth))
                    && Set.of("layers", "patches").contains(path.get(depth))
                    && old.has("capacity")) {
                gone.add("capacity");
            }
            gone.forEach(key -> found.add(NodePaths.then(way, key)));
        }
        return found;
    }

    void reset(Level level, List<String> path) {
        YamlNode full = draft.full(level);
        YamlNode beneath = draft.beneath(level);
        List<String> whole = path.size() == 3
                        && path.get(0).equals(Parameters.KEY.name())
                        && draft.own(level, path.subList(0, 2))
                                .filter(own -> !own.isMap())
                                .isPresent()
                ? path.subList(0, 2)
                : path;
        Optional<YamlNode> inherited = NodePaths.at(beneath, whole);
        if (inherited.isEmpty()
                && draft.own(level, whole).filter(YamlNode::isNothing).isEmpty()) {
            clear(level, whole);
            return;
        }
        YamlNode wanted = NodePaths.with(full, whole, inherited.orElse(null));
        for (List<String> rival : inherited.isEmpty() ? List.<List<String>>of() : displaced(full, wanted, whole)) {
            wanted = NodePaths.with(wanted, rival, NodePaths.at(beneath, rival).orElse(null));
        }
        if (!writer.drops(level, whole, wanted)) {
            writer.make(level, wanted);
            for (int depth = whole.size(); depth >= Math.min(2, whole.size()); depth--) {
                writer.drops(level, whole.subList(0, depth), wanted);
            }
        }
        writer.prune(level, whole);
    }

    /** Where it can, the map says what the single value said. */
    void spread(Level level, List<String> path) {
        YamlNode full = draft.full(level);
        Slot slot = Slot.at(full, path);
        Stages stages = draft.stages(full);
        Optional<YamlNode> old = NodePaths.at(full, path).filter(node -> !node.isMap());
        String formula = old.filter(node -> !node.isList())
                .map(YamlNode::text)
                .orElseGet(() -> slot.key()
                        .fallback()
                        .content()
                        .map(Object::toString)
                        .orElse(slot.isSeasonsSurvival() ? "1" : ""));
        Map<String, Object> entries = new LinkedHashMap<>();
        if (slot.isMatrix() && !formula.equals("1")) {
            stages.names()
                    .forEach(from -> stages.names().stream()
                            .filter(to -> slot.multiplies()
                                    ? StageEdits.hasRate(full, slot.key().name(), from, to)
                                    : to.equals(from))
                            .forEach(to -> entries.put(FullForm.pair(from, to), formula)));
        } else if (isOfYears(slot)
                && old.filter(years -> !years.oneOrMore().isEmpty()).isPresent()) {
            List<YamlNode> years = old.orElseThrow().oneOrMore();
            entries.put("from", years.get(0));
            entries.put("to", years.get(years.size() - 1));
            remark.accept("It is now every year from the first of those years to the last.");
        } else if (slot.single() == Shape.Single.STAGE) {
            old.map(list -> list.oneOrMore().stream().map(YamlNode::text).toList())
                    .orElse(stages.names())
                    .forEach(stage -> entries.put(stage, "1"));
        } else if (!slot.isMatrix()
                && slot.named()
                        .filter(named -> named.names() == Shape.Single.STAGE)
                        .isPresent()) {
            List<String> beside = NodePaths.then(NodePaths.parent(path), Stages.KEY.name());
            Optional<YamlNode> chosen = NodePaths.at(full, beside).filter(any -> path.size() > 1);
            List<String> among = chosen.map(list ->
                            list.oneOrMore().stream().map(YamlNode::text).toList())
                    .orElseGet(() -> stages.within().stream().distinct().toList());
            boolean divides = slot.key().unit().equals("animals") && among.size() > 1;
            among.stream()
                    .filter(any -> !formula.isEmpty())
                    .forEach(stage ->
                            entries.put(stage, divides ? Labels.factor(formula) + " / " + among.size() : formula));
            if (divides && !formula.isEmpty()) {
                remark.accept("The number is now divided evenly among the stages. Give each stage its own.");
            }
            chosen.ifPresent(any -> clear(level, beside));
        }
        give(level, path, entries);
    }

    /** A mean and an SD carry over to another kind of distribution, in the plans too. */
    void pickFamily(Level level, List<String> path, String family) {
        Key<?> fresh =
                Distribution.KEYS.key(family).orElseThrow(() -> new InputException("There is no such distribution."));
        Optional<String> old = Distribution.KEYS.keys().stream()
                .filter(key -> key.kind().shape().equals(fresh.kind().shape()))
                .map(Key::name)
                .filter(name -> NodePaths.at(draft.full(level), NodePaths.then(path, name))
                        .isPresent())
                .findFirst();
        List<String> to = NodePaths.then(path, family);
        if (old.isEmpty()) {
            give(level, to, Map.of());
            return;
        }
        List<String> from = NodePaths.then(path, old.get());
        Map<Level, YamlNode> wanted = new LinkedHashMap<>();
        for (Level other : draft.resting(level)) {
            YamlNode full = draft.full(other);
            boolean follows = other.equals(level)
                    || draft.sources(other).stream()
                            .takeWhile(source -> !source.equals(level))
                            .noneMatch(source -> draft.own(source, from)
                                    .filter(YamlNode::isList)
                                    .isPresent());
            wanted.put(
                    other,
                    NodePaths.at(full, from)
                            .filter(any -> follows)
                            .map(numbers -> NodePaths.with(NodePaths.with(full, from, null), to, numbers))
                            .orElse(full));
        }
        wanted.forEach((other, values) -> {
            if (NodePaths.at(values, from).isEmpty()
                    && draft.own(other, from).isPresent()
                    && draft.own(other, to).isEmpty()) {
                draft.change(other.file(), edit -> edit.renamed(other.inFile(from), family));
            }
        });
        wanted.forEach(writer::make);
    }
}
