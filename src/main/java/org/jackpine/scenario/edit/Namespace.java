package org.jackpine.scenario.edit;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The kinds of thing that a user names, with the ways in which the rest of a model can refer to one. */
enum Namespace {
    /** All that formulas know by its own name. */
    FORMULAS(
            Shape.Single.OPTION,
            "",
            "parameters rates drivers layers cells catastrophes lookups variables neighbourhoods options draws"),
    STAGES(Shape.Single.STAGE, "abundance_", "stages"),
    SEASONS(Shape.Single.SEASON, "matrix_", "seasons"),
    STATES(Shape.Single.STATE, "", "states"),
    ACTIONS(Shape.Single.TEXT, "taken_", "management"),
    GROUPS(Shape.Single.TEXT, "total_", "groups"),
    PLANS(Shape.Single.TEXT, "", "scenarios"),
    /** Their table names them, and no key. */
    PATCHES(Shape.Single.PATCH, "", ""),
    /** Names that nothing else refers to, such as the sizes of litters. */
    LOCAL(Shape.Single.TEXT, "", "");

    private final Shape.Single reference;
    private final String prefix;
    private final String keys;

    Namespace(Shape.Single reference, String prefix, String keys) {
        this.reference = reference;
        this.prefix = prefix;
        this.keys = keys;
    }

    /** That of the entries under a key. */
    static Namespace under(Key<?> key) {
        return Arrays.stream(values())
                .filter(space -> List.of(space.keys.split(" ", -1)).contains(key.name()))
                .findFirst()
                .orElse(LOCAL);
    }

    /** What formulas call a thing of some name, as {@link Mention#variables} gives it. */
    List<String> variables(String name) {
        if (this == FORMULAS) {
            return List.of(name, name + "(", "since_" + name, name + "_feature");
        }
        return prefix.isEmpty() ? List.of() : List.of(prefix + Names.identifier(name));
    }

    /** Whether a mention is the key under which a thing of this kind is given. */
    boolean isEntry(Mention mention) {
        return mention.isKey()
                && mention.kind() == Shape.Single.TEXT
                && under(mention.slot().key()) == this;
    }

    /** Whether a mention names things of this kind outside a formula. */
    boolean isReference(Mention mention) {
        return reference != Shape.Single.TEXT && mention.kind() == reference;
    }

    /** The names that a tree gives to things of this kind. */
    Set<String> namesIn(YamlNode tree) {
        return Mention.in(tree).stream()
                .filter(mention -> isEntry(mention)
                        || (this == STAGES && mention.slot().key().equals(Stages.KEY)))
                .map(Mention::text)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether a formula's variable means a name. One in another letter case does, unless something is spelt so too. */
    static boolean means(String variable, String name, Set<String> defined) {
        return variable.equals(name) || (variable.equalsIgnoreCase(name) && !defined.contains(variable));
    }

    /** The formulas of a tree that use a thing. */
    List<Mention> users(YamlNode tree, String name, Set<String> defined) {
        return Mention.in(tree).stream()
                .filter(mention -> mention.variables().stream()
                        .filter(variable -> variable.equals(name) || !defined.contains(variable))
                        .anyMatch(variable -> variables(name).stream().anyMatch(own -> means(variable, own, defined))))
                .toList();
    }

    /** Refuses a name that a thing of this kind cannot have. */
    void requireValid(String name) {
        if (name.isBlank() || name.contains("->")) {
            throw new InputException("Give it a name, with no arrow in it.");
        }
        if (this == FORMULAS) {
            ValueReader.faultOfName(name).ifPresent(cause -> {
                throw new InputException(cause + ".");
            });
        }
    }
}
