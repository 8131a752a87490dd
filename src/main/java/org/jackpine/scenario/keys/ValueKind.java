package org.jackpine.scenario.keys;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A kind of value: what it is called, how it is written and how it is read.
 *
 * @param words for the reference, such as "a formula"
 * @param <T> what is read
 */
public record ValueKind<T>(String words, Shape shape, Parser<T> parser) {
    /** Reads one value, and refuses a wrong one. It may ask for the keys around it. */
    @FunctionalInterface
    public interface Parser<T> {
        T read(YamlNode node, KeyReader around);
    }

    public T read(YamlNode node, KeyReader around) {
        return parser.read(node, around);
    }

    public <R> ValueKind<R> map(Function<T, R> change) {
        return new ValueKind<>(words, shape, (node, around) -> change.apply(read(node, around)));
    }

    public ValueKind<T> called(String other) {
        return new ValueKind<>(other, shape, parser);
    }

    /** One such value, or a list of them. */
    public ValueKind<List<T>> oneOrMore(String called) {
        return new ValueKind<>(
                called,
                Shape.oneOrMore(shape),
                (node, around) -> node.oneOrMore().stream()
                        .map(item -> read(item, around))
                        .toList());
    }

    /** Such a value under each of the user's own names, in order. */
    public ValueKind<Map<String, T>> byName() {
        return new ValueKind<>("for each name, " + words, Shape.named(shape), (node, around) -> {
            Map<String, T> values = new LinkedHashMap<>();
            node.entries().forEach((name, value) -> values.put(name, read(value, around)));
            return Collections.unmodifiableMap(values);
        });
    }

    /** The same for values that know their own names. */
    public ValueKind<List<T>> each() {
        return byName().map(values -> List.copyOf(values.values()));
    }
}
