package org.jackpine.scenario.yaml;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/**
 * A value of a scenario file, with its place. Every scalar stays text until its use says what it must be, so a stage
 * called "no" is a name.
 *
 * @param key the key that it stands under, for messages
 * @param content a String, a List of nodes, a Map from key to node, or {@link #NOTHING}
 */
public record YamlNode(Place place, String key, Object content) {
    public static final Object NOTHING = false;

    public boolean isNothing() {
        return content.equals(NOTHING);
    }

    public boolean isMap() {
        return content instanceof Map<?, ?>;
    }

    public boolean isList() {
        return content instanceof List<?>;
    }

    public InputException error(String cause) {
        return place.error((key.isEmpty() ? "the file" : Names.quote(key)) + " " + cause);
    }

    public String text() {
        if (content instanceof String text) {
            return text;
        }
        throw error(isNothing() ? "has no value" : "must be a single value, not a " + (isMap() ? "map" : "list"));
    }

    public List<YamlNode> items() {
        if (content instanceof List<?> list) {
            return list.stream().map(YamlNode.class::cast).toList();
        }
        throw error("must be a list, such as [a, b]");
    }

    /** The items of a list, or this value alone. */
    public List<YamlNode> oneOrMore() {
        return isList() ? items() : List.of(this);
    }

    /** The entries of a map, with those that are null. */
    public Map<String, YamlNode> allEntries() {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        if (content instanceof Map<?, ?> map) {
            map.forEach((name, value) -> entries.put((String) name, (YamlNode) value));
        } else if (!isNothing()) {
            throw error("must be a map of keys and values, such as {name: value}; a colon needs a space after it");
        }
        return entries;
    }

    public Map<String, YamlNode> entries() {
        Map<String, YamlNode> entries = allEntries();
        entries.values().removeIf(YamlNode::isNothing);
        return entries;
    }

    /** Checks that this is a map with no keys but the given ones. */
    public YamlNode only(Collection<String> known) {
        allEntries().forEach((name, value) -> {
            if (!known.contains(name)) {
                throw value.place.error("unknown key " + Names.quote(name)
                        + (key.isEmpty() ? "" : " in " + Names.quote(key))
                        + (value.isNothing() && Names.nearest(name, known).isEmpty()
                                ? "; if it is part of the text before it, put quotes around that text"
                                : "")
                        + Names.suggest(name, known));
            }
        });
        return this;
    }

    public Optional<YamlNode> find(String name) {
        return content instanceof Map<?, ?> map && map.get(name) instanceof YamlNode value && !value.isNothing()
                ? Optional.of(value)
                : Optional.empty();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    public YamlNode get(String name) {
        return find(name).orElseThrow(() -> error("needs the key " + Names.quote(name)));
    }

    /** The entries under a key; none if it is absent. */
    public Map<String, YamlNode> entries(String name) {
        return find(name).map(YamlNode::entries).orElse(Map.of());
    }

    /** The constant whose name, in lower case with hyphens, is this text. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> words = words(type);
        return type.getEnumConstants()[
                words.indexOf(Names.match(text(), words)
                        .orElseThrow(() -> error("cannot be " + Names.quote(text()) + Names.suggest(text(), words))))];
    }

    /** The constants as a file writes them. */
    public static <E extends Enum<E>> List<String> words(Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw error("must be true or false");
        };
    }

    public YamlNode with(String name, YamlNode value) {
        Map<String, YamlNode> entries = allEntries();
        entries.put(name, value);
        return new YamlNode(place, key, entries);
    }

    /** Plain maps, lists, numbers and text, as JSON has them. */
    public Object plain() {
        if (isMap()) {
            Map<String, Object> map = new LinkedHashMap<>();
            entries().forEach((name, value) -> map.put(name, value.plain()));
            return map;
        }
        if (isList()) {
            return items().stream().map(YamlNode::plain).toList();
        }
        String text = isNothing() ? "" : text();
        return Double.isNaN(Numbers.parse(text)) || text.length() > 30 || text.matches(".*[eE].{5,}")
                ? text
                : new BigDecimal(text);
    }
}
