package org.jackpine.scenario.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A merged model written in just one way, so that two can be compared: no value stands alone for a map, every matrix is its entries,
 * the numbers of a distribution have their names, and the default rule of density is stated.
 */
final class FullForm {
    static final List<String> DENSITY = List.of("density");

    private final List<String> stages;

    FullForm(List<String> stages) {
        this.stages = stages;
    }

    YamlNode of(YamlNode model) {
        YamlNode full = of(Slot.TOP, model);
        return full.has(DENSITY.get(0))
                        || Season.KEY
                                .under(full)
                                .filter(seasons -> !NodePaths.children(seasons).isEmpty())
                                .isPresent()
                ? full
                : NodePaths.with(
                        full,
                        DENSITY,
                        NodePaths.with(
                                new YamlNode(model.place().at(0), DENSITY.get(0), Map.of()),
                                List.of("type"),
                                "ceiling"));
    }

    private YamlNode of(Slot slot, YamlNode written) {
        YamlNode node = opened(slot, written);
        if (!node.isMap() && !node.isList()) {
            return node;
        }
        Map<String, YamlNode> children = new LinkedHashMap<>();
        NodePaths.children(node).forEach((name, value) -> {
            if (node.isList() || !value.isNothing()) {
                children.put(
                        name.contains("->") ? pair(Arrows.from(name), Arrows.to(name)) : name,
                        of(slot.child(name, node.isList()), value));
            }
        });
        return NodePaths.holding(node, children);
    }

    private YamlNode opened(Slot slot, YamlNode node) {
        if (slot.shape() instanceof Shape.Parts parts) {
            return parts.byName(node);
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        slot.shortKey(node).ifPresent(key -> entries.put(key.name(), node));
        rows(slot, node).forEach(entries::putAll);
        return entries.isEmpty() && rows(slot, node).isEmpty() ? node : new YamlNode(node.place(), node.key(), entries);
    }

    /** The entries of each row of a matrix that is written as rows; no rows if the value is anything else. */
    List<Map<String, YamlNode>> rows(Slot slot, YamlNode node) {
        if (!slot.isMatrix()
                || node.isMap()
                || node.isNothing()
                || (slot.spreads() && !node.isList())
                || node.oneOrMore().size() != stages.size()
                || node.oneOrMore().stream().anyMatch(row -> row.oneOrMore().size() != stages.size())) {
            return List.of();
        }
        List<Map<String, YamlNode>> rows = new ArrayList<>();
        for (int to = 0; to < stages.size(); to++) {
            rows.add(new LinkedHashMap<>());
            for (int from = 0; from < stages.size(); from++) {
                YamlNode entry = node.oneOrMore().get(to).oneOrMore().get(from);
                if (!isUsual(slot, entry) || (slot.isSeasonsSurvival() && from == to)) {
                    rows.get(to).put(pair(stages.get(from), stages.get(to)), entry);
                }
            }
        }
        return rows;
    }

    /** Whether an entry says only what holds if it is left out. */
    static boolean isUsual(Slot matrix, YamlNode entry) {
        return entry.content() instanceof String text && Numbers.parse(text) == (matrix.multiplies() ? 1 : 0);
    }

    static String pair(String from, String to) {
        return from + " -> " + to;
    }

    /** A value of a full form as a person would write it. */
    static Object brief(Slot slot, YamlNode node) {
        if (!node.isMap()) {
            return NodePaths.plain(node);
        }
        Map<String, Object> entries = new LinkedHashMap<>();
        node.entries().forEach((name, value) -> entries.put(name, brief(slot.child(name, false), value)));
        if (slot.shape() instanceof Shape.Parts parts && entries.keySet().equals(Set.copyOf(parts.names()))) {
            return parts.names().stream().map(entries::get).toList();
        }
        return alone(slot, node).map(NodePaths::plain).orElse(entries);
    }

    /** The one value of a map, if it may be written in the map's place. */
    static Optional<YamlNode> alone(Slot slot, YamlNode map) {
        return map.entries().entrySet().stream()
                .filter(entry -> map.entries().size() == 1 && !entry.getValue().isMap())
                .filter(entry -> slot.shortKey(entry.getValue()).map(Key::name).equals(Optional.of(entry.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
