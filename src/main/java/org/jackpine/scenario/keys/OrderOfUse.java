package org.jackpine.scenario.keys;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * Orders a merged map of formulas, each of which may use those before it. A changed formula keeps its old place, which may lie ahead
 * of a name that its author wrote before it. Such a name moves up, with all that it uses in its turn.
 */
public final class OrderOfUse {
    private final Map<String, YamlNode> waiting;
    private final List<String> changed;
    private final Map<String, YamlNode> ordered = new LinkedHashMap<>();

    private OrderOfUse(Map<String, YamlNode> merged, List<String> changed) {
        this.waiting = new LinkedHashMap<>(merged);
        this.changed = changed;
    }

    /**
     * The merged entries, each placed after those that it uses.
     *
     * @param changed the names that the changes give, as they are written
     */
    public static Map<String, YamlNode> of(Map<String, YamlNode> merged, List<String> changed) {
        OrderOfUse order = new OrderOfUse(merged, changed);
        merged.keySet().forEach(order::place);
        return order.ordered;
    }

    /** An entry leaves the waiting ones first, so that a circle of uses ends, and is refused where the formulas are read. */
    private void place(String name) {
        YamlNode value = waiting.get(name);
        if (value == null) {
            return;
        }

        List<String> earlier = Stream.concat(
                        waiting.keySet().stream().takeWhile(other -> !other.equals(name)),
                        changed.stream().limit(Math.max(0, changed.indexOf(name))))
                .toList();
        waiting.remove(name);
        earlier.stream()
                .filter(other -> waiting.containsKey(other) && mentions(value, other))
                .forEach(this::place);
        ordered.put(name, value);
    }

    private static boolean mentions(YamlNode value, String name) {
        return value.find("value").orElse(value).content() instanceof String text
                && Pattern.compile("(?iU)\\b" + Pattern.quote(name) + "\\b")
                        .matcher(text)
                        .find();
    }
}
