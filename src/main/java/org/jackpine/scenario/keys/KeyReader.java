package org.jackpine.scenario.keys;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * Reads one map of a scenario by its section's declarations. A value is read when it is first asked for, so that one key can
 * rest on another, and {@link #values} reads whatever nobody has asked for.
 */
public final class KeyReader {
    private final Section section;
    private final YamlNode node;
    private final ValueReader reader;
    private final Optional<KeyReader> outer;
    private final Map<String, Object> read = new HashMap<>();
    private final Set<String> given;

    /** The top of a scenario. */
    public KeyReader(Section section, YamlNode node, ValueReader reader) {
        this(section, node, reader, Optional.empty());
    }

    private KeyReader(Section section, YamlNode written, ValueReader reader, Optional<KeyReader> outer) {
        this.section = section;
        this.node = section.checked(written);
        this.reader = reader;
        this.outer = outer;
        this.given = new HashSet<>(node.entries().keySet());
        section.form(node)
                .ifPresent(form -> section.keys().stream()
                        .filter(this::has)
                        .forEach(key -> Section.misfit(key, form).ifPresent(cause -> refuse(key, cause))));
    }

    /** A map that stands within this one. */
    public KeyReader open(Section inner, YamlNode value) {
        return new KeyReader(inner, value, reader, Optional.of(this));
    }

    public Optional<KeyReader> outer() {
        return outer;
    }

    public KeyReader top() {
        return outer.map(KeyReader::top).orElse(this);
    }

    public boolean isTop() {
        return outer.isEmpty();
    }

    public ValueReader reader() {
        return reader;
    }

    /** The key, or the user's own name, that the map stands under. */
    public String name() {
        return node.key();
    }

    /** The same, claimed as a name that formulas can use. */
    public String declaredName() {
        return reader.declare(name(), place());
    }

    public Place place() {
        return node.place();
    }

    public boolean has(Key<?> key) {
        return given.contains(key.name());
    }

    /** The key's value or else its default. A key that has neither is refused as missing. */
    @SuppressWarnings("unchecked") // Only the key's own kind, or set, puts a value under its name.
    public <T> T get(Key<T> key) {
        if (section.key(key.name()).isEmpty()) {
            throw new IllegalStateException(key.name() + " is no key of " + section.title());
        }
        Object value = read.get(key.name());
        if (value == null) {
            value = key.kind().read(written(key), this);
            read.put(key.name(), value);
        }
        return (T) value;
    }

    /** Empty if the key is left out. */
    public <T> Optional<T> find(Key<T> key) {
        return has(key) ? Optional.of(get(key)) : Optional.empty();
    }

    /** Gives a key a value in place of the file's, which is then never read. */
    public <T> void set(Key<T> key, T value) {
        read.put(key.name(), value);
        given.add(key.name());
    }

    /** The value or its default as text, with its place. */
    public YamlNode written(Key<?> key) {
        return key.under(node)
                .or(() -> key.fallback().content().map(content -> new YamlNode(place(), key.name(), content)))
                .orElseGet(() -> node.get(key.name()));
    }

    /** The only one of these keys that is given. */
    public <K extends Key<?>> K oneOf(List<K> keys) {
        List<K> present = keys.stream().filter(this::has).toList();
        if (present.size() != 1) {
            throw error("needs exactly one of " + keys.stream().map(Key::name).collect(Collectors.joining(", "))
                    + (present.isEmpty()
                            ? ""
                            : present.stream().map(Key::name).collect(Collectors.joining(" and ", "; it has ", ""))));
        }
        return present.get(0);
    }

    public InputException error(String cause) {
        return node.error(cause);
    }

    /** Refuses a key, if it is given. */
    public void refuse(Key<?> key, String cause) {
        if (has(key)) {
            throw written(key).error(cause);
        }
    }

    /** Every key that is given or has a default. */
    public KeyValues values() {
        section.keys().stream()
                .filter(key -> has(key) || key.fallback().content().isPresent())
                .forEach(this::get);
        return new KeyValues(Map.copyOf(read), Set.copyOf(given));
    }
}
