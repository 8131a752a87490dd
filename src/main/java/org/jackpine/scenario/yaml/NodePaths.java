package org.jackpine.scenario.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.output.YamlText;
import org.jspecify.annotations.Nullable;

/** Finds and replaces values in a tree by their paths. A step of a path is a key, or a place in a list from 0. */
public final class NodePaths {
    private NodePaths() {}

    /** The value there, even if it is a null. Arrows match however they are spaced. */
    public static Optional<YamlNode> written(YamlNode root, List<String> path) {
        Optional<YamlNode> found = Optional.of(root);
        for (String step : path) {
            found = found.flatMap(node -> child(node, step));
        }
        return found;
    }

    /** The value there, unless it is a null. */
    public static Optional<YamlNode> at(YamlNode root, List<String> path) {
        return written(root, path).filter(node -> !node.isNothing());
    }

    private static Optional<YamlNode> child(YamlNode node, String step) {
        if (!step.contains("->") && node.has(step)) {
            return node.find(step);
        }
        Map<String, YamlNode> children = children(node);
        return Optional.ofNullable(
                children.get(Arrows.spelling(children.keySet()).apply(step)));
    }

    /** The entries of a map with its nulls, or the items of a list by their places. */
    public static Map<String, YamlNode> children(YamlNode node) {
        Map<String, YamlNode> children = node.isMap() ? node.allEntries() : new LinkedHashMap<>();
        if (node.isList()) {
            node.items().forEach(item -> children.put(Integer.toString(children.size()), item));
        }
        return children;
    }

    /** A map or a list like this one, with other children. */
    public static YamlNode holding(YamlNode node, Map<String, YamlNode> children) {
        return new YamlNode(node.place(), node.key(), node.isList() ? List.copyOf(children.values()) : children);
    }

    /** The tree with a node or a plain value at a path, or with nothing there. Missing maps are made. */
    public static YamlNode with(YamlNode root, List<String> path, @Nullable Object value) {
        if (path.isEmpty()) {
            return of(Objects.requireNonNull(value), root);
        }
        if (value == null && written(root, path).isEmpty()) {
            return root;
        }
        Map<String, YamlNode> children = children(root);
        if (value == null && path.size() == 1) {
            children.remove(path.get(0));
        } else {
            YamlNode old = children.getOrDefault(path.get(0), new YamlNode(root.place(), path.get(0), Map.of()));
            children.put(path.get(0), with(old, path.subList(1, path.size()), value));
        }
        return holding(root, children);
    }

    private static YamlNode of(Object value, YamlNode old) {
        if (value instanceof YamlNode node) {
            return node;
        }
        Object content = value.toString();
        if (value instanceof Map<?, ?> map) {
            Map<String, YamlNode> entries = new LinkedHashMap<>();
            map.forEach((name, inner) -> entries.put(name.toString(), of(inner, old)));
            content = entries;
        } else if (value instanceof List<?> list) {
            content = list.stream().map(item -> of(item, old)).toList();
        }
        return new YamlNode(old.place(), old.key(), content);
    }

    /** Maps, lists and text without their places, as {@link YamlText} writes them. */
    public static Object plain(YamlNode node) {
        if (node.isMap()) {
            Map<String, Object> map = new LinkedHashMap<>();
            node.allEntries().forEach((name, value) -> map.put(name, plain(value)));
            return map;
        }
        return node.isList()
                ? node.items().stream().map(NodePaths::plain).toList()
                : node.isNothing() ? YamlText.NOTHING : node.text();
    }

    public static List<String> then(List<String> path, String... steps) {
        return joined(path, List.of(steps));
    }

    public static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public static List<String> parent(List<String> path) {
        return path.subList(0, path.size() - 1);
    }

    public static String last(List<String> path) {
        return path.get(path.size() - 1);
    }
}
