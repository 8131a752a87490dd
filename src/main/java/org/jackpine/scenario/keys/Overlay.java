package org.jackpine.scenario.keys;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.YamlNode;

/** Lays a plan's changes, or an extending file, over a model. Maps merge as their keys declare, and any other value is replaced. */
public final class Overlay {
    private static final Shape PLAIN = Shape.Single.TEXT;

    /** Whether a null stays, to remove a key from whatever the result is laid over in its turn. */
    private final boolean keepsNulls;

    private final Removals removals;

    private Overlay(boolean keepsNulls, Removals removals) {
        this.keepsNulls = keepsNulls;
        this.removals = removals;
    }

    /** A model under some changes, in which a null removes a key. */
    public static YamlNode applied(Section section, YamlNode model, YamlNode changes, Removals removals) {
        return new Overlay(false, removals).merged(new Shape.Keys(section), Key.Overriding.KEY_BY_KEY, model, changes);
    }

    /** Two sets of changes as one. */
    public static YamlNode joined(Section section, YamlNode first, YamlNode second, Removals removals) {
        return new Overlay(true, removals).merged(new Shape.Keys(section), Key.Overriding.KEY_BY_KEY, first, second);
    }

    private YamlNode merged(Shape shape, Key.Overriding way, YamlNode under, YamlNode over) {
        if (shape instanceof Shape.Parts parts
                && over.isMap()
                && parts.byName(under).isMap()) {
            YamlNode both = merged(PLAIN, way, parts.byName(under), over);
            return under.isList() && both.entries().keySet().equals(Set.copyOf(parts.names()))
                    ? new YamlNode(over.place(), over.key(), parts.in(both))
                    : both;
        }
        if (!under.isMap()
                || !over.isMap()
                || shape.section().filter(keys -> keys.standsAlone(over)).isPresent()) {
            return over;
        }
        Map<String, YamlNode> entries = keepsNulls ? under.allEntries() : under.entries();
        UnaryOperator<String> spelling = Arrows.spelling(entries.keySet());
        over.allEntries().forEach((written, value) -> {
            String name = spelling.apply(written);
            if (value.isNothing()) {
                removals.note(value, name, under);
            }
            if (value.isNothing() && !keepsNulls) {
                entries.remove(name);
            } else {
                entries.merge(name, value, (old, fresh) -> entry(shape, name, old, fresh));
            }
        });
        return new YamlNode(
                under.place(),
                under.key(),
                way == Key.Overriding.IN_ORDER_OF_USE
                        ? OrderOfUse.of(entries, List.copyOf(over.allEntries().keySet()))
                        : entries);
    }

    private YamlNode entry(Shape shape, String name, YamlNode under, YamlNode over) {
        return shape.section()
                .flatMap(section -> section.key(name))
                .map(key -> merged(key.kind().shape(), key.overriding(), under, over))
                .orElseGet(() -> merged(
                        shape.as(Shape.Named.class).map(Shape.Named::value).orElse(PLAIN),
                        Key.Overriding.KEY_BY_KEY,
                        under,
                        over));
    }
}
