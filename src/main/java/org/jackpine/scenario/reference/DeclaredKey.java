package org.jackpine.scenario.reference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKinds;

/**
 * A key at one of the places where a file can have it.
 *
 * @param path the keys that lead to it, with {@link #ANY_NAME} for a name of the user's own
 */
public record DeclaredKey(List<String> path, Section section, Key<?> key) {
    public static final String ANY_NAME = "NAME";

    /** Every key of a scenario file, each before those within it. The keys of a plan are those at the top, and are not repeated. */
    public static List<DeclaredKey> all() {
        return within(List.of(), FileKeys.FILE).toList();
    }

    private static Stream<DeclaredKey> within(List<String> path, Section section) {
        return section.keys().stream()
                .flatMap(key -> Stream.concat(
                        Stream.of(new DeclaredKey(then(path, key.name()), section, key)),
                        within(then(path, key.name()), key.kind().shape())));
    }

    private static Stream<DeclaredKey> within(List<String> path, Shape shape) {
        return shape.alternatives()
                .flatMap(way -> way instanceof Shape.Keys map && !map.keys().equals(FileKeys.MODEL)
                        ? within(path, map.keys())
                        : way instanceof Shape.Named named
                                ? within(then(path, ANY_NAME), named.value())
                                : Stream.empty());
    }

    private static List<String> then(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }

    /** The path as in "sexes.male_share". */
    public String name() {
        return String.join(".", path);
    }

    /** The keys that its value, or each of its entries, may hold. */
    public Optional<Section> inner() {
        Shape shape = key.kind().shape();
        return shape.section()
                .or(() -> shape.as(Shape.Named.class)
                        .flatMap(named -> named.value().section()));
    }

    /** The words that it can be, if it is one of a few. */
    public List<String> choices() {
        Shape shape = key.kind().shape();
        return shape.equals(Shape.Single.FLAG)
                ? List.of("true", "false")
                : shape.as(Shape.Choice.class).map(Shape.Choice::words).orElse(List.of());
    }

    /** The key's help, and then what its declaration says of where it has an effect. */
    public String meaning() {
        StringBuilder text = new StringBuilder(key.help());
        if (!key.forms().isEmpty()) {
            text.append(" It is only for "
                    + ValueKinds.alternatives(
                            key.forms().stream().map(Form::words).toList()) + ".");
        }
        if (key.animals().size() < Animals.values().length) {
            text.append(" It has an effect only with "
                    + ValueKinds.alternatives(key.animals().stream()
                            .sorted()
                            .map(way -> "`animals: " + way.word() + "`")
                            .toList())
                    + ".");
        }
        if (!key.needs().isEmpty()) {
            text.append(" It needs "
                    + ValueKinds.alternatives(
                            key.needs().stream().map(name -> "`" + name + "`").toList()) + " beside it.");
        }
        if (!key.idleStates().isEmpty()) {
            text.append(key.idleStates().stream()
                    .map(IdleWhen::words)
                    .collect(Collectors.joining(", or when ", " It has no effect when ", ".")));
        }

        return text.toString();
    }
}
