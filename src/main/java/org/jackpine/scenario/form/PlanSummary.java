package org.jackpine.scenario.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Labels;
import org.jackpine.scenario.edit.Slot;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A plan, with each way in which it differs from the model.
 *
 * @param title empty if it has none
 */
public record PlanSummary(String name, String title, String description, List<Difference> differences) {
    /**
     * One value that a plan changes.
     *
     * @param model empty if the model has none, and likewise for the plan
     */
    public record Difference(List<String> path, String label, String model, String plan) {}

    /** Those of a file, in order. */
    public static List<PlanSummary> all(Draft draft) {
        YamlNode model = draft.full(draft.level(""));
        List<PlanSummary> summaries = new ArrayList<>();
        draft.plans(draft.level("").file()).forEach((name, changes) -> {
            List<Difference> differences = new ArrayList<>();
            compare(model, draft.full(draft.level(name)), List.of(), differences);
            Caption caption = Caption.read(changes);
            summaries.add(new PlanSummary(name, caption.title(), caption.description(), differences));
        });
        return summaries;
    }

    /** Whether a key only describes a plan or a value. */
    static boolean isOnlyWords(Key<?> key) {
        return Set.of(Caption.NAME, Caption.TITLE, Caption.DESCRIPTION, ParameterKeys.SOURCE, ParameterKeys.RANGE)
                .contains(key);
    }

    private static void compare(YamlNode model, YamlNode plan, List<String> path, List<Difference> found) {
        Optional<YamlNode> old = NodePaths.at(model, path);
        Optional<YamlNode> fresh = NodePaths.at(plan, path);
        Slot slot = Slot.at(fresh.isPresent() ? plan : model, path);
        if (old.equals(fresh)
                || isOnlyWords(slot.key())
                || (old.map(NodePaths::plain).equals(fresh.map(NodePaths::plain))
                        && fresh.filter(node -> node.place().line() == 0).isPresent())) {
            return;
        }
        if (Stream.of(old, fresh).allMatch(side -> side.map(YamlNode::isMap).orElse(slot.isEmptyByDefault()))) {
            Stream.concat(fresh.stream(), old.stream())
                    .flatMap(map -> map.entries().keySet().stream())
                    .distinct()
                    .forEach(name -> compare(model, plan, NodePaths.then(path, name), found));
        } else {
            found.add(new Difference(
                    path,
                    Labels.along(fresh.isPresent() ? plan : model, path),
                    old.map(value -> words(slot, value)).orElse(""),
                    fresh.map(value -> words(slot, value)).orElse("")));
        }
    }

    /** A map is told by the labels and values of all within it. */
    private static String words(Slot slot, YamlNode value) {
        if (!value.isMap() && !value.isList()) {
            return value.isNothing() ? "" : value.text();
        }
        String told = NodePaths.children(value).entrySet().stream()
                .map(entry -> {
                    Slot inner = slot.child(entry.getKey(), value.isList());
                    String label = inner.key().equals(slot.key())
                            ? Labels.ofStep(inner)
                            : Labels.ofStep(inner).toLowerCase(Locale.ROOT);
                    return (value.isList() || inner.key().equals(ParameterKeys.VALUE) ? "" : label + " ")
                            + words(inner, entry.getValue());
                })
                .collect(Collectors.joining(value.isList() ? ", " : "; "));
        return told.isEmpty() ? "none" : told;
    }
}
