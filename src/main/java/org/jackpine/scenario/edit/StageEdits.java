package org.jackpine.scenario.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.lifecycle.WholeMatrices;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Adds, renames, reorders and removes the listed stages. Every rate stays with the stages that it was for. */
record StageEdits(Draft draft, LevelWriter writer) {
    private static final List<String> PATH = List.of(Stages.KEY.name());

    void apply(Level level, Edit edit) {
        if (draft.resting(level).stream()
                .flatMap(each -> Mention.in(draft.full(each)).stream())
                .anyMatch(mention -> mention.kind() == Shape.Single.FILE
                        && mention.slot().path().contains(WholeMatrices.KEY.name()))) {
            throw new InputException(
                    "The tables of whole matrices fix the stages and their order, so change them there.");
        }
        if (LifeTable.KEY.under(draft.full(level)).isPresent()) {
            throw new InputException("The life table gives the stages, so change them there.");
        }
        if (edit.kind() == Edit.Kind.RENAME) {
            new Renamer(draft).rename(level, edit.path(), edit.value(0));
            return;
        }
        Stages stages = draft.stages(draft.full(level));
        List<String> fresh = changed(stages.names(), edit);
        List<Level> levels = draft.resting(level);
        levels.forEach(each -> openMatrices(each, Slot.TOP, draft.full(each)));
        writer.transform(levels, (each, full) -> {
            if (!draft.stages(full).equals(stages)) {
                return full;
            }
            YamlNode listed = NodePaths.with(full, PATH, fresh);
            return edit.kind() == Edit.Kind.REMOVE
                    ? without(stages, Labels.of(draft, each), listed, NodePaths.last(edit.path()))
                    : listed;
        });
    }

    private static List<String> changed(List<String> old, Edit edit) {
        List<String> names = new ArrayList<>(old);
        String stage = NodePaths.last(edit.path());
        switch (edit.kind()) {
            case ADD -> {
                Namespace.STAGES.requireValid(edit.value(0));
                if (names.stream().anyMatch(edit.value(0)::equalsIgnoreCase)) {
                    throw new InputException("There is already a stage " + Names.quote(edit.value(0)) + ".");
                }
                names.add(edit.value(0));
            }
            case REMOVE -> {
                if (!names.remove(stage) || names.isEmpty()) {
                    throw new InputException("A model needs at least one stage.");
                }
            }
            case EARLIER, LATER ->
                Collections.swap(
                        names,
                        names.indexOf(stage),
                        names.indexOf(EntryEdits.neighbour(names, stage, edit.kind() == Edit.Kind.LATER)));
            default -> throw new InputException("That cannot be done to a stage.");
        }
        return names;
    }

    /** Rows go by the order of the stages, and entries by their names. */
    private void openMatrices(Level level, Slot slot, YamlNode node) {
        if (slot.isMatrix() && node.isMap()) {
            writer.openUp(level, slot);
        } else if (node.isMap()) {
            node.entries().forEach((name, value) -> openMatrices(level, slot.child(name, false), value));
        }
    }

    /** A model with no value for a stage, or for any year of a life table's stage. */
    static YamlNode without(Stages stages, String owner, YamlNode model, String stage) {
        Set<String> gone = new HashSet<>(Set.of(stage));
        IntStream.range(0, stages.count())
                .filter(i -> stages.within().get(i).equals(stage))
                .mapToObj(stages::name)
                .forEach(gone::add);
        List<Mention> mentions = new ArrayList<>(Mention.in(model));
        mentions.removeIf(
                mention -> mention.kind() != Shape.Single.STAGE || Collections.disjoint(mention.names(), gone));
        Collections.reverse(mentions);
        YamlNode left = model;
        List<Mention> users = new ArrayList<>();
        for (Mention mention : mentions) {
            List<String> holder = NodePaths.parent(mention.slot().path());
            if (mention.isKey()
                    || NodePaths.at(left, holder)
                            .filter(list -> list.isList() && list.items().size() > 1)
                            .isPresent()) {
                left = NodePaths.with(left, mention.slot().path(), null);
                left = Slot.at(left, holder).isSeasonsSurvival() ? withoutNewStayers(model, left, holder, gone) : left;
            } else {
                users.add(mention);
            }
        }
        for (String name : gone) {
            users.addAll(Namespace.STAGES.users(left, name, Namespace.FORMULAS.namesIn(left)));
        }
        EntryEdits.requireUnused(owner, left, stage, users);
        return left;
    }

    /** In a season, a stage that loses its last entry of survival would otherwise begin to live through it unharmed. */
    static YamlNode withoutNewStayers(YamlNode before, YamlNode after, List<String> survival, Set<String> gone) {
        return dying(
                after,
                survival,
                starts(before, survival).filter(stage -> !gone.contains(stage)).toList());
    }

    /** A model in which none of some stages stays in a season for want of an entry. */
    static YamlNode dying(YamlNode model, List<String> survival, List<String> stages) {
        YamlNode fresh = model;
        for (String stage :
                NodePaths.at(model, survival).filter(YamlNode::isMap).isPresent() ? stages : List.<String>of()) {
            if (starts(model, survival).noneMatch(stage::equals)) {
                fresh = NodePaths.with(fresh, NodePaths.then(survival, FullForm.pair(stage, stage)), "0");
            }
        }
        return fresh;
    }

    private static Stream<String> starts(YamlNode model, List<String> matrix) {
        return NodePaths.at(model, matrix).stream()
                .flatMap(node -> NodePaths.children(node).keySet().stream())
                .filter(pair -> pair.contains("->"))
                .map(Arrows::from);
    }

    /** Whether an entry of the fecundity or the survival may be above 0, as far as the model lists its entries. */
    static boolean hasRate(YamlNode model, String rate, String from, String to) {
        return model.find(rate)
                .filter(YamlNode::isMap)
                .map(matrix -> matrix.has(FullForm.pair(from, to)))
                .orElse(true);
    }
}
