package org.jackpine.scenario.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which a value may be written. The schema, the reference and the merging of plans all go by it. */
public sealed interface Shape {
    /** One value on its own. */
    enum Single implements Shape {
        /** A number, or the text of a formula. */
        FORMULA,
        TEXT,
        FLAG,
        /** A number with its unit. */
        LENGTH
    }

    /** This number and no other. */
    record Constant(int value) implements Shape {}

    /** One of some words. */
    record Choice(List<String> words) implements Shape {}

    /** A list, of a fixed length or, if that is 0, of any. */
    record Items(Shape item, int length) implements Shape {}

    /** A map whose names the user chooses. Pairs are names such as "north -> south". */
    record Named(Shape value, boolean ofPairs) implements Shape {}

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
        return new Named(value, false);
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
