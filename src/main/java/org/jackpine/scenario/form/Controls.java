package org.jackpine.scenario.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jackpine.io.Place;
import org.jackpine.scenario.edit.Slot;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.YamlNode;

/** Chooses the control for a value, by its declared shape and the way in which it is now written. */
final class Controls {
    /** A larger matrix is mostly zeros, and is easier to read as a list. */
    private static final int MOST_IN_GRID = 6;

    private Controls() {}

    static Field.Control of(Slot slot, Optional<YamlNode> value, int stages) {
        Field.Kind kind =
                slot.key().equals(Stages.KEY) && value.filter(YamlNode::isMap).isEmpty()
                        ? Field.Kind.STAGES
                        : value.map(node -> ofGiven(slot, node, stages)).orElseGet(() -> ofAbsent(slot, stages));
        boolean byName = Set.of(Field.Kind.ENTRIES, Field.Kind.EACH, Field.Kind.GRID, Field.Kind.PAIRS)
                .contains(kind);
        return new Field.Control(
                kind,
                byName ? slot.named().orElseThrow().names() : slot.single(),
                choices(slot),
                byName ? slot.child("", false).single() : Shape.Single.TEXT,
                otherWay(slot, kind));
    }

    private static List<String> choices(Slot slot) {
        return slot.single() == Shape.Single.FLAG
                ? List.of("true", "false")
                : slot.shape().as(Shape.Choice.class).map(Shape.Choice::words).orElse(List.of());
    }

    private static Field.Kind ofGiven(Slot slot, YamlNode node, int stages) {
        if (node.isMap()) {
            return ofMap(slot, stages);
        }
        if (!node.isList()) {
            return ofSingle(slot);
        }
        if (slot.takesRules()) {
            return Field.Kind.RULES;
        }
        if (isOfRows(slot)) {
            return Field.Kind.ROWS;
        }
        return ofSingle(slot) == Field.Kind.LIST
                        && node.items().stream().allMatch(item -> item.content() instanceof String)
                ? Field.Kind.LIST
                : Field.Kind.STRAY;
    }

    private static boolean isOfRows(Slot slot) {
        return slot.item().filter(Shape.Items.class::isInstance).isPresent();
    }

    /** The first way of writing it serves, except that a matrix, or a list of names, is more use than a formula or a file. */
    private static Field.Kind ofAbsent(Slot slot, int stages) {
        Shape first = slot.shape().alternatives().findFirst().orElseThrow();
        if (isOfRows(slot)) {
            return Field.Kind.ROWS;
        }
        boolean ofNames = first == Shape.Single.FILE
                && slot.named()
                        .filter(named -> named.names() == Shape.Single.TEXT)
                        .isPresent();
        return ofNames
                        || (slot.isMatrix() && !slot.spreads())
                        || !(first instanceof Shape.Single
                                || first instanceof Shape.Choice
                                || first instanceof Shape.Constant)
                ? ofMap(slot, stages)
                : ofSingle(slot);
    }

    private static Field.Kind ofMap(Slot slot, int stages) {
        if (slot.shape() instanceof Shape.Parts) {
            return Field.Kind.PARTS;
        }
        return slot.shape()
                .section()
                .map(any -> Field.Kind.SECTION)
                .or(() -> slot.named()
                        .map(named -> named.ofPairs()
                                ? slot.isMatrix() && stages > 0 && stages <= MOST_IN_GRID
                                        ? Field.Kind.GRID
                                        : Field.Kind.PAIRS
                                : named.names() == Shape.Single.TEXT ? Field.Kind.ENTRIES : Field.Kind.EACH))
                .orElse(Field.Kind.STRAY);
    }

    private static Field.Kind ofSingle(Slot slot) {
        if (slot.item().isPresent() && !slot.isMatrix() && !slot.takesRules() && !isOfRows(slot)) {
            return Field.Kind.LIST;
        }
        boolean isFree = slot.shape()
                .as(Shape.Single.class)
                .filter(single -> single != Shape.Single.FLAG)
                .isPresent();
        return choices(slot).isEmpty() || isFree ? Field.Kind.TEXT : Field.Kind.CHOICE;
    }

    private static String otherWay(Slot slot, Field.Kind kind) {
        return switch (kind) {
            case TEXT, CHOICE, LIST ->
                slot.named()
                        .map(named -> named.ofPairs()
                                ? "for each pair"
                                : named.names() == Shape.Single.TEXT
                                        ? "by name"
                                        : "for each " + named.names().name().toLowerCase(Locale.ROOT))
                        .or(() -> slot.shape()
                                .section()
                                .map(section -> section.key("every").isPresent() ? "as a range" : "in detail"))
                        .orElse("");
            case SECTION, ENTRIES, EACH, GRID, PAIRS -> takesASingle(slot) ? singleWay(slot) : "";
            default -> "";
        };
    }

    private static String singleWay(Slot slot) {
        return ofSingle(slot) == Field.Kind.LIST
                ? "as a list"
                : slot.single() == Shape.Single.FILE ? "as a file" : "as one value";
    }

    private static boolean takesASingle(Slot slot) {
        boolean hasShortForm =
                slot.shortKey(new YamlNode(new Place("", 0), "", "")).isPresent();
        return !hasShortForm
                && (!slot.isMatrix() || slot.spreads())
                && (slot.shape().as(Shape.Single.class).isPresent()
                        || !choices(slot).isEmpty());
    }
}
