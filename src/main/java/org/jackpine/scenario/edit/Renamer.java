package org.jackpine.scenario.edit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Gives a thing another name wherever it stands, in every file that shares the model. */
final class Renamer {
    private final Draft draft;

    Renamer(Draft draft) {
        this.draft = draft;
    }

    void rename(Level level, List<String> path, String fresh) {
        String old = NodePaths.last(path);
        Slot holder = Slot.at(draft.full(level), NodePaths.parent(path));
        Namespace space = Namespace.under(holder.key());
        space.requireValid(fresh);
        if (space == Namespace.LOCAL) {
            throw new InputException("That cannot be renamed; remove it, and add it again.");
        }
        Set<String> defined = new HashSet<>();
        draft.family().forEach(file -> defined.addAll(Namespace.FORMULAS.namesIn(draft.tree(file))));
        requireFree(space, old, fresh, defined);
        if (space == Namespace.FORMULAS) {
            requireNotAColumn(old);
        }
        Map<String, String> names = new HashMap<>(Map.of(old, fresh));
        if (space == Namespace.STAGES) {
            draft.levels().stream()
                    .map(each -> draft.stages(draft.full(each)))
                    .forEach(stages -> IntStream.range(0, stages.count())
                            .filter(i -> stages.within().get(i).equals(old))
                            .forEach(i -> names.put(
                                    stages.name(i), fresh + stages.name(i).substring(old.length()))));
        }
        follow(space, names, variables(space, holder.key(), names, defined), defined);
    }

    /** Gives patches the names that their table now has, unless some plan has patches of its own. */
    void renamePatches(Map<String, String> names) {
        List<String> table = List.of(LandscapeKeys.KEY.name(), "patches");
        if (draft.levels().stream()
                        .flatMap(level -> NodePaths.at(draft.full(level), table).stream())
                        .map(NodePaths::plain)
                        .distinct()
                        .count()
                == 1) {
            follow(Namespace.PATCHES, names, Map.of(), Set.of());
        }
    }

    private void follow(
            Namespace space, Map<String, String> names, Map<String, String> variables, Set<String> defined) {
        for (Path file : draft.family()) {
            for (Mention mention : Mention.in(draft.tree(file))) {
                String text = space.isEntry(mention) || space.isReference(mention)
                        ? renamed(mention, names)
                        : mention.rewritten(variable -> variables.entrySet().stream()
                                .filter(entry -> Namespace.means(variable, entry.getKey(), defined))
                                .map(Map.Entry::getValue)
                                .findFirst()
                                .orElse(variable));
                if (!text.equals(mention.text())) {
                    draft.change(
                            file,
                            edit -> mention.isKey()
                                    ? edit.renamed(mention.slot().path(), text)
                                    : edit.with(mention.slot().path(), text));
                }
            }
        }
    }

    /** A variable that the model defines for itself is not one that follows from the name, and a built-in function is no lookup. */
    private static Map<String, String> variables(
            Namespace space, Key<?> holder, Map<String, String> names, Set<String> defined) {
        Map<String, String> variables = new HashMap<>();
        boolean isFunction = holder.equals(Lookup.KEY) || holder.equals(FileKeys.NEIGHBOURHOODS);
        names.forEach((old, fresh) -> IntStream.range(0, space.variables(old).size())
                .forEach(i -> variables.put(
                        space.variables(old).get(i), space.variables(fresh).get(i))));
        variables
                .keySet()
                .removeIf(variable -> variable.endsWith("(") != isFunction
                        || (defined.contains(variable)
                                && !(space == Namespace.FORMULAS && names.containsKey(variable))));
        return variables;
    }

    /** One of a map's options is named after the map, as in "bought.A1". */
    private static String renamed(Mention mention, Map<String, String> names) {
        if (mention.kind() == Shape.Single.OPTION) {
            String group = mention.text().split("\\.", -1)[0];
            return names.getOrDefault(group, group) + mention.text().substring(group.length());
        }
        return mention.names().stream().anyMatch(names::containsKey)
                ? mention.names().stream()
                        .map(name -> names.getOrDefault(name, name))
                        .collect(Collectors.joining(" -> "))
                : mention.text();
    }

    private void requireFree(Namespace space, String old, String fresh, Set<String> defined) {
        for (Path file : draft.family()) {
            YamlNode tree = draft.tree(file);
            if (space.namesIn(tree).stream().anyMatch(name -> !name.equals(old) && name.equalsIgnoreCase(fresh))) {
                throw new InputException(
                        Names.quote(fresh) + " is already the name of something in " + file.getFileName() + ".");
            }
            if (!fresh.equalsIgnoreCase(old)
                    && !space.users(tree, fresh, defined).isEmpty()) {
                throw new InputException(Names.quote(fresh) + " already stands for something else in a formula.");
            }
        }
    }

    private void requireNotAColumn(String name) {
        for (Level level : draft.levels()) {
            boolean isPrefix = NodePaths.at(draft.full(level), List.of(Draws.KEY.name(), name))
                    .filter(value -> !value.isMap())
                    .isPresent();
            if (isPrefix || draft.columnsDrawn(level).contains(name)) {
                throw new InputException(
                        Names.quote(name) + " is tied to the columns of a file of draws, so it cannot be renamed.");
            }
        }
    }
}
