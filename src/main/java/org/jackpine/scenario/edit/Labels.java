package org.jackpine.scenario.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.io.Names;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Places in a model, in the words of the forms. */
public final class Labels {
    private Labels() {}

    /** As in "Management › hunt › Number". */
    public static String along(YamlNode full, List<String> path) {
        return IntStream.rangeClosed(1, path.size())
                .mapToObj(depth -> Slot.at(full, path.subList(0, depth)))
                .filter(slot -> !slot.key().equals(ParameterKeys.VALUE))
                .map(slot -> ofStep(full, slot))
                .collect(Collectors.joining(" \u203a "));
    }

    private static String ofStep(YamlNode full, Slot slot) {
        String step = NodePaths.last(slot.path());
        if (NodePaths.at(full, NodePaths.parent(slot.path()))
                        .filter(YamlNode::isList)
                        .isPresent()
                && step.matches("\\d{1,6}")) {
            return Integer.toString(Integer.parseInt(step) + 1);
        }
        return ofStep(slot);
    }

    /** The label of a key, or the name of an entry. */
    public static String ofStep(Slot slot) {
        String step = NodePaths.last(slot.path());
        return step.equals(slot.key().name()) ? slot.key().label() : step.replace("->", "\u2192");
    }

    /** One of the named numbers of a distribution or a range. */
    public static String ofPart(String name) {
        return name.equals("sd") ? "SD" : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    static String of(YamlNode full, List<String> path) {
        return Names.quote(along(full, path));
    }

    /** A plan by its title, and with its file if that is not the open one. */
    static String of(Draft draft, Level level) {
        String title = Optional.ofNullable(draft.plans(level.file()).get(level.plan()))
                .map(plan -> Caption.read(plan).title())
                .orElse("");
        return (level.isPlan() ? "The plan " + Names.quote(title.isEmpty() ? level.plan() : title) : "The model")
                + (level.file().equals(draft.level("").file())
                        ? ""
                        : " of " + level.file().getFileName());
    }

    /** A formula in brackets, unless it needs none to be a factor. */
    public static String factor(String formula) {
        return formula.matches("(?U)[\\w.]+") ? formula : "(" + formula + ")";
    }
}
