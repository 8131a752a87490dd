package org.jackpine.scenario.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** The edits that follow from which formula uses which name. */
record FormulaEdits(Draft draft, LevelWriter writer, ValueEdits values, Consumer<String> remark) {
    private static final List<String> PARAMETERS = List.of(Parameters.KEY.name());
    private static final String GAIN = "_gain";

    /** A formula can use only the entries above it. So any that a changed one uses move up, wherever that order is written. */
    void putInOrder(Level level, List<String> changed) {
        YamlNode full = draft.full(level);
        for (int depth = 1; depth < changed.size(); depth++) {
            List<String> holder = changed.subList(0, depth);
            Key<?> key = Slot.at(full, holder).key();
            if (key.overriding() == Key.Overriding.IN_ORDER_OF_USE && key.name().equals(NodePaths.last(holder))) {
                String user = changed.get(depth);
                for (String used : usedBy(full, NodePaths.then(holder, user))) {
                    draft.sources(level).forEach(source -> raise(source, holder, used, user));
                }
            }
        }
    }

    private static List<String> usedBy(YamlNode full, List<String> entry) {
        return Mention.in(full).stream()
                .filter(mention -> Collections.indexOfSubList(mention.slot().path(), entry) == 0)
                .flatMap(mention -> mention.variables().stream())
                .toList();
    }

    /** An entry stays where it is if it would have to pass one that it uses itself. */
    private void raise(Level level, List<String> holder, String name, String above) {
        List<String> order = new ArrayList<>(draft.own(level, holder)
                .map(NodePaths::children)
                .orElse(Map.of())
                .keySet());
        if (!order.contains(above) || order.indexOf(name) <= order.indexOf(above)) {
            return;
        }
        List<String> passed = order.subList(order.indexOf(above), order.indexOf(name));
        if (usedBy(draft.full(level), NodePaths.then(holder, name)).stream()
                .noneMatch(used -> passed.stream().anyMatch(used::equalsIgnoreCase))) {
            Collections.reverse(passed);
            passed.forEach(
                    other -> draft.change(level.file(), text -> text.swapped(level.inFile(holder), name, other)));
        }
    }

    /** The names in the formulas of the opened file and of those that it extends, in any letter case. */
    Set<String> namesUsed() {
        Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        draft.ancestry(draft.level("").file())
                .forEach(file -> Mention.in(draft.tree(file)).forEach(mention -> used.addAll(mention.variables())));
        return used;
    }

    /** A sentence for each parameter that has lost its last use, as when a number takes the place of a formula. */
    Stream<String> cutOffSince(Set<String> usedBefore) {
        Set<String> used = namesUsed();
        return Parameters.KEY.under(draft.merged(draft.level(""))).filter(YamlNode::isMap).stream()
                .flatMap(parameters -> parameters.entries().keySet().stream())
                .filter(name -> usedBefore.contains(name) && !used.contains(name))
                .map(name -> "No formula uses " + Names.quote(name)
                        + " any longer, so a plan, option or slider that changes it does nothing.");
    }

    /** A plan that gave the old parameter a value of its own gives that to the new one, and its multiplier takes the new name. */
    void replace(Level level, String old, String fresh) {
        writer.transform(draft.resting(level), (each, full) -> {
            Set<String> defined = Namespace.FORMULAS.namesIn(full);
            YamlNode changed = full;
            for (Mention user : Mention.in(full)) {
                String text = user.rewritten(variable -> Namespace.means(variable, old, defined) ? fresh : variable);
                changed = text.equals(user.text())
                        ? changed
                        : NodePaths.with(changed, user.slot().path(), text);
            }
            List<String> own = NodePaths.then(PARAMETERS, old);
            YamlNode value = NodePaths.at(changed, own).orElse(null);
            return value == null
                    ? changed
                    : NodePaths.with(NodePaths.with(changed, own, null), NodePaths.then(PARAMETERS, fresh), value);
        });
        Set<String> names = Namespace.FORMULAS.namesIn(draft.full(level));
        if (!level.isPlan() && names.contains(old + GAIN) && !names.contains(fresh + GAIN)) {
            new Renamer(draft).rename(level, NodePaths.then(PARAMETERS, old + GAIN), fresh + GAIN);
        }
    }

    /** Multiplies a parameter, wherever it is used, by a new one that is 1. A change to that shifts every draw of an uncertain value alike. */
    void addMultiplier(String name) {
        String gain = name + GAIN;
        Set<String> defined = new HashSet<>();
        draft.family().forEach(file -> defined.addAll(Namespace.FORMULAS.namesIn(draft.tree(file))));
        if (defined.stream().anyMatch(gain::equalsIgnoreCase)) {
            throw new InputException("There is already a parameter " + Names.quote(gain) + ".");
        }
        String product = name + " * " + gain;
        // Within a monthly survival's power, a gain of 2% would be one of 27% in the year.
        Pattern raised = Pattern.compile(Pattern.quote("(" + product + ")") + "\\s*\\^\\s*([\\d.]++)(?!\\w|\\s*\\^)");
        boolean hasPower = false;
        for (Path file : draft.family()) {
            for (Mention user : Namespace.FORMULAS.users(draft.tree(file), name, defined)) {
                String text = user.text().equals(name)
                        ? product
                        : user.rewritten(
                                variable -> Namespace.means(variable, name, defined) ? "(" + product + ")" : variable);
                String scaled = raised.matcher(text).replaceAll("(" + name + " ^ $1 * " + gain + ")");
                hasPower |= !scaled.equals(text);
                draft.change(file, edit -> edit.with(user.slot().path(), scaled));
            }
        }
        Level root = draft.levels().get(0);
        values.set(root, NodePaths.then(PARAMETERS, gain, ParameterKeys.VALUE.name()), "1");
        values.set(root, NodePaths.then(PARAMETERS, gain, ParameterKeys.RANGE.name()), List.of("0.9", "1.1"));
        NodePaths.children(draft.own(root, PARAMETERS).orElseThrow()).keySet().stream()
                .findFirst()
                .ifPresent(first -> raise(root, PARAMETERS, gain, first));
        remark.accept("Wherever " + Names.quote(name) + " is used, it is now multiplied by " + Names.quote(gain)
                + (hasPower
                        ? ", after it has been raised to its power. At 1.02, that makes the result 2% larger."
                        : ". At 1.02, that makes every draw 2% larger."));
    }
}
