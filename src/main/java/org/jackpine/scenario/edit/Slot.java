package org.jackpine.scenario.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A place in a scenario file, with what the declarations say may stand there.
 *
 * @param key the nearest declared key on the way
 */
public record Slot(List<String> path, Key<?> key, Shape shape) {
    public static final Slot TOP = new Slot(List.of(), FileKeys.FORMAT, new Shape.Keys(FileKeys.FILE));

    /** The slot at a path through a tree that is in its full form. */
    public static Slot at(YamlNode tree, List<String> path) {
        Slot slot = TOP;
        for (String step : path) {
            slot = slot.child(
                    step, NodePaths.at(tree, slot.path).filter(YamlNode::isList).isPresent());
        }
        return slot;
    }

    public Slot child(String step, boolean ofAList) {
        List<String> further = NodePaths.then(path, step);
        if (shape instanceof Shape.Parts) {
            return new Slot(further, key, Shape.Single.FORMULA);
        }
        return ofAList
                ? new Slot(further, key, item().orElse(Shape.Single.TEXT))
                : shape.section()
                        .flatMap(section -> section.key(step))
                        .map(inner -> new Slot(further, inner, inner.kind().shape()))
                        .orElseGet(() -> new Slot(
                                further, key, named().map(Shape.Named::value).orElse(Shape.Single.TEXT)));
    }

    /** What a list here holds. Of several ways of writing a list, the last allows the most. */
    public Optional<Shape> item() {
        return shape.alternatives()
                .filter(Shape.Items.class::isInstance)
                .map(way -> ((Shape.Items) way).item())
                .reduce((first, last) -> last);
    }

    public Optional<Shape.Named> named() {
        return shape.as(Shape.Named.class);
    }

    /** Whether it may hold a list of maps, as of several rules of density. */
    public boolean takesRules() {
        return item().flatMap(Shape::section).isPresent();
    }

    /** The key that a value stands for, where it is written alone in place of a map. */
    public Optional<Key<?>> shortKey(YamlNode node) {
        return shape.section()
                .filter(any -> !node.isNothing() && !(node.isList() && takesRules()))
                .flatMap(section -> section.shortKey(node));
    }

    /** What a single value here is. */
    public Shape.Single single() {
        return shape.as(Shape.Single.class).orElse(Shape.Single.TEXT);
    }

    /** Whether it holds a rate for each pair of stages. */
    public boolean isMatrix() {
        return named().filter(named -> named.ofPairs() && named.names() == Shape.Single.STAGE)
                .isPresent();
    }

    /** In such a matrix, an entry that is left out is 1. */
    public boolean multiplies() {
        return key.kind().equals(StageKinds.MULTIPLIERS);
    }

    /** In such a matrix, a stage that no entry starts from stays as it is. */
    public boolean isSeasonsSurvival() {
        return path.size() == 3
                && path.get(0).equals(Season.KEY.name())
                && path.get(2).equals("survival");
    }

    /** Whether one formula here serves for a whole matrix of any size. */
    public boolean spreads() {
        return multiplies() || isSeasonsSurvival();
    }

    /** Whether leaving it out is the same as giving an empty map. */
    public boolean isEmptyByDefault() {
        return !path.isEmpty()
                && NodePaths.last(path).equals(key.name())
                && key.fallback().content().filter(Map.of()::equals).isPresent();
    }
}
