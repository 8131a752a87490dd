package org.jackpine.scenario.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.output.YamlText;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Adds, copies, renames, reorders and removes plans. */
record PlanEdits(Draft draft, LevelWriter writer) {
    private static final String TITLE = Caption.TITLE.name();

    /** Gives the plan to show afterwards. */
    String apply(Edit edit) {
        Level model = draft.level("");
        String plan = NodePaths.last(edit.path());
        Map<String, YamlNode> plans = draft.plans(model.file());
        if (edit.kind() == Edit.Kind.ADD) {
            return add(model, edit.value(0), Map.of());
        }
        YamlNode changes = plans.get(edit.path().size() > 1 ? edit.path().get(1) : "");
        if (changes == null) {
            throw new InputException("There is no such plan.");
        }
        switch (edit.kind()) {
            case COPY -> {
                Map<String, Object> copy = new LinkedHashMap<>();
                NodePaths.children(changes).forEach((key, value) -> copy.put(key, NodePaths.plain(value)));
                copy.keySet().removeAll(List.of(TITLE, Caption.NAME.name(), Caption.DESCRIPTION.name()));
                return add(model, edit.value(0), copy);
            }
            case SET -> caption(model, edit);
            case RENAME -> {
                new Renamer(draft).rename(model, edit.path(), edit.value(0));
                return plan.equals(edit.plan()) ? edit.value(0) : edit.plan();
            }
            case REMOVE -> {
                writer.write(model, edit.path(), isInherited(plan) ? YamlText.NOTHING : null);
                if (draft.own(model, NodePaths.parent(edit.path()))
                        .filter(left -> NodePaths.children(left).isEmpty())
                        .isPresent()) {
                    writer.write(model, NodePaths.parent(edit.path()), null);
                }
                return plan.equals(edit.plan()) ? "" : edit.plan();
            }
            case EARLIER, LATER -> {
                String neighbour =
                        EntryEdits.neighbour(List.copyOf(plans.keySet()), plan, edit.kind() == Edit.Kind.LATER);
                if (isInherited(plan) || isInherited(neighbour)) {
                    throw new InputException(
                            "That order comes from the file that this one extends. Open that file to change it.");
                }
                draft.change(model.file(), text -> text.swapped(NodePaths.parent(edit.path()), plan, neighbour));
            }
            default -> throw new InputException("That cannot be done to a plan.");
        }
        return edit.plan();
    }

    private boolean isInherited(String plan) {
        return draft.ancestry(draft.level("").file()).stream()
                .skip(1)
                .limit(1)
                .anyMatch(file -> draft.plans(file).containsKey(plan));
    }

    /** A plan's title and description are its own, whatever the model's are. */
    private void caption(Level model, Edit edit) {
        String key = NodePaths.last(edit.path());
        if (edit.path().size() != 3 || Caption.KEYS.key(key).isEmpty()) {
            throw new InputException("Choose the plan under Editing to change that.");
        }
        if (key.equals(TITLE)) {
            requireNewTitle(model, edit.value(0));
        }
        Object none = isInherited(edit.path().get(1)) ? YamlText.NOTHING : null;
        writer.write(model, edit.path(), edit.value(0).isEmpty() ? none : edit.value(0));
    }

    private void requireNewTitle(Level model, String title) {
        if (!title.isEmpty()
                && draft.plans(model.file()).values().stream()
                        .anyMatch(plan -> Caption.read(plan).title().equalsIgnoreCase(title))) {
            throw new InputException("There is already a plan " + Names.quote(title) + ".");
        }
    }

    /** The first plan that is added brings a baseline with it. */
    private String add(Level model, String title, Map<String, Object> changes) {
        if (title.isEmpty()) {
            throw new InputException("Give the plan a title.");
        }
        if (draft.plans(model.file()).isEmpty()) {
            writer.write(model, List.of(FileKeys.PLANS.name(), "current"), Map.of(TITLE, "As it is"));
        }
        requireNewTitle(model, title);
        String stem = Names.identifier(title).isEmpty()
                ? "plan"
                : Names.identifier(title).replace('_', '-');
        String name = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? stem : stem + "-" + i)
                .filter(free -> !isInherited(free) && !draft.plans(model.file()).containsKey(free))
                .findFirst()
                .orElseThrow();
        Map<String, Object> plan = new LinkedHashMap<>(Map.of(TITLE, title));
        plan.putAll(changes);
        writer.write(model, List.of(FileKeys.PLANS.name(), name), plan);
        return name;
    }
}
