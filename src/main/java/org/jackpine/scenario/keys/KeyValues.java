package org.jackpine.scenario.keys;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** The values of one map's keys, read and checked. Through it a step can use any key that is declared. */
public record KeyValues(Map<String, Object> byName, Set<String> given) {
    public static final KeyValues NONE = new KeyValues(Map.of(), Set.of());

    /** For a key that is required or has a default. */
    @SuppressWarnings("unchecked") // The key's own kind read the value.
    public <T> T get(Key<T> key) {
        return (T) Objects.requireNonNull(byName.get(key.name()), key.name());
    }

    /** Empty if the key is left out. */
    public <T> Optional<T> find(Key<T> key) {
        return has(key) ? Optional.of(get(key)) : Optional.empty();
    }

    public boolean has(Key<?> key) {
        return given.contains(key.name());
    }

    /** Refuses any key that a form has no use for, where the form could not be known until now. */
    public void requireForm(Section section, Form form, Place place, String remedy) {
        section.keys().stream()
                .filter(this::has)
                .forEach(key -> Section.misfit(key, form).ifPresent(cause -> {
                    throw place.error(Names.quote(key.name()) + " " + cause + remedy);
                }));
    }
}
