package org.jackpine.scenario.keys;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.scenario.yaml.YamlNode;

/** The ways in which a value may be written. The schema, the reference and the merging of plans all go by it. */
public sealed interface Shape {
    /** One value on its own. */
    enum Single implements Shape {
        /** A number, or the text of a formula. */
        FORMULA,
        TEXT,
        FLAG,
        /** A number with its unit. */
        LENGTH,
        /** A path. This and the kinds below are text that names something, so a form can offer the names, and follow a new one. */
        FILE,
        STAGE,
        PATCH,
        SEASON,
        /** A kind of year, in a model of whole matrices. */
        STATE,
        OPTION
    }

    /** This number and no other. */
    record Constant(int value) implements Shape {}

    /** One of some words. */
    record Choice(List<String> words) implements Shape {}

    /** A list, of a fixed length or, if that is 0, of any. */
    record Items(Shape item, int length) implements Shape {}

    /** A list of numbers that each have a name, such as [mean, sd]. A map of those names serves too, and in a plan it may give only some. */
    record Parts(List<String> names) implements Shape {
        public static final Parts BOUNDS = new Parts(List.of("low", "high"));

        /** The numbers in order, in whichever way they are written. */
        public List<YamlNode> in(YamlNode node) {
            if (node.isMap() && names.containsAll(node.entries().keySet())) {
                return names.stream().map(node::get).toList();
            }
            if (!node.isList() || node.items().size() != names.size()) {
                throw node.error("takes two numbers, " + names + ", with points for decimals");
            }
            return node.items();
        }

        /** A list of the right length as a map. Any other value stays as it is. */
        public YamlNode byName(YamlNode node) {
            if (!node.isList() || node.items().size() != names.size()) {
                return node;
            }
            Map<String, YamlNode> entries = new LinkedHashMap<>();
            names.forEach(name -> entries.put(name, node.items().get(entries.size())));
            return new YamlNode(node.place(), node.key(), entries);
        }
    }

    /**
     * A map whose names the user writes.
     *
     * @param names what they are names of; plain text if the user makes them up
     * @param ofPairs whether each is two, as in "north -> south"
     */
    record Named(Shape value, Single names, boolean ofPairs) implements Shape {}

    /** A map of declared keys. */
    record Keys(Section keys) implements Shape {}

    /** Any of several shapes. */
    record Either(List<Shape> ways) implements Shape {}

    static Shape either(Shape... ways) {
        return new Either(
                Arrays.stream(ways).flatMap(Shape::alternatives).distinct().toList());
    }

    static Shape oneOrMore(Shape item) {
        return either(item, new Items(item, 0));
    }

    static Shape named(Shape value) {
        return new Named(value, Single.TEXT, false);
    }

    /** A formula for each of some stages, patches or states. */
    static Shape formulaBy(Single names) {
        return new Named(Single.FORMULA, names, false);
    }

    /** A formula for each of some pairs of them. */
    static Shape formulaByPair(Single names) {
        return new Named(Single.FORMULA, names, true);
    }

    default Stream<Shape> alternatives() {
        return this instanceof Either either ? either.ways().stream() : Stream.of(this);
    }

    /** The first way of writing the value that is of this type. */
    default <S extends Shape> Optional<S> as(Class<S> type) {
        return alternatives().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** The declared keys that the value may hold. */
    default Optional<Section> section() {
        return as(Keys.class).map(Keys::keys);
    }
}
