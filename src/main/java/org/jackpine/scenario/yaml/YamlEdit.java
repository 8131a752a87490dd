package org.jackpine.scenario.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.output.YamlText;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Changes one value in YAML text, and leaves every comment and all other layout as it is. */
public final class YamlEdit {
    private final String text;
    private final String newline;
    private final Node root;

    public YamlEdit(String text, Place file) {
        this.text = text;
        this.newline = text.contains("\r\n") ? "\r\n" : "\n";
        YamlTree.parse(text, file);
        this.root = new Compose(LoadSettings.builder()
                        .setCodePointLimit(4 * Limits.YAML_BYTES)
                        .build())
                .composeString(text)
                .filter(MappingNode.class::isInstance)
                .orElseThrow(() -> file.error("has no keys"));
    }

    /** The text with a value set at a path of keys and list positions, or removed if the value is null. Missing maps are made. */
    public String with(List<String> path, @Nullable Object value) {
        Node parent = root;
        for (int depth = 0; ; depth++) {
            String key = path.get(depth);
            Optional<NodeTuple> entry = parent instanceof MappingNode map
                    ? map.getValue().stream()
                            .filter(it -> it.getKeyNode() instanceof ScalarNode name
                                    && name.getValue().equals(key))
                            .findFirst()
                    : Optional.empty();
            Node child = parent instanceof SequenceNode list
                            && key.matches("\\d{1,6}")
                            && Integer.parseInt(key) < list.getValue().size()
                    ? list.getValue().get(Integer.parseInt(key))
                    : entry.map(NodeTuple::getValueNode).orElse(null);
            boolean last = depth == path.size() - 1;
            if (child == null) {
                if (!(parent instanceof MappingNode map)) {
                    throw new InputException("there is no " + Names.quote(key) + " in that list");
                }
                return value == null ? text : added(map, key, nested(path.subList(depth + 1, path.size()), value));
            }
            if (child.getAnchor().isPresent()) {
                throw new InputException("this value is shared through a YAML anchor; change it in the text");
            }
            if (last || child instanceof ScalarNode) {
                return value == null
                        ? (last && entry.isPresent() ? removed((MappingNode) parent, entry.get()) : text)
                        : replaced(entry, child, nested(path.subList(depth + 1, path.size()), value));
            }
            parent = child;
        }
    }

    private static Object nested(List<String> path, Object value) {
        return path.isEmpty() ? value : Map.of(path.get(0), nested(path.subList(1, path.size()), value));
    }

    private int start(Node node) {
        return text.offsetByCodePoints(0, node.getStartMark().orElseThrow().getIndex());
    }

    /** A block's own end lies past the comments that follow it, so its last value's is taken. */
    private int end(Node node) {
        if (node instanceof MappingNode map && map.getFlowStyle() == FlowStyle.BLOCK) {
            return end(map.getValue().get(map.getValue().size() - 1).getValueNode());
        }
        if (node instanceof SequenceNode list && list.getFlowStyle() == FlowStyle.BLOCK) {
            return end(list.getValue().get(list.getValue().size() - 1));
        }
        return text.substring(
                        0,
                        text.offsetByCodePoints(
                                0, node.getEndMark().orElseThrow().getIndex()))
                .stripTrailing()
                .length();
    }

    private int lineEnd(int from) {
        int end = text.indexOf(newline, from);
        return end < 0 ? text.length() : end;
    }

    private String spliced(int from, int to, String fresh) {
        return text.substring(0, from) + fresh + text.substring(to);
    }

    private String replaced(Optional<NodeTuple> entry, Node old, Object value) {
        boolean inPlace = entry.isEmpty()
                || (end(old) > start(old)
                        && !text.substring(end(entry.get().getKeyNode()), start(old))
                                .contains("\n"));
        return inPlace
                ? spliced(start(old), end(old), YamlText.flow(value))
                : spliced(end(entry.get().getKeyNode()), end(old), ": " + YamlText.flow(value));
    }

    private String added(MappingNode map, String key, Object value) {
        if (map.getFlowStyle() == FlowStyle.FLOW) {
            int at = map.getValue().isEmpty()
                    ? start(map) + 1
                    : end(map.getValue().get(map.getValue().size() - 1).getValueNode());
            return spliced(
                    at, at, (map.getValue().isEmpty() ? "" : ", ") + YamlText.flow(key) + ": " + YamlText.flow(value));
        }
        String indent = " "
                .repeat(map.getValue()
                        .get(0)
                        .getKeyNode()
                        .getStartMark()
                        .orElseThrow()
                        .getColumn());
        String lines = value instanceof Map<?, ?> inner && indent.isEmpty() && !inner.isEmpty()
                ? YamlText.flow(key) + ":\n" + YamlText.of(inner).indent(2)
                : YamlText.of(Map.of(key, value));
        return spliced(
                lineEnd(end(map)),
                lineEnd(end(map)),
                lines.lines().map(line -> newline + indent + line).collect(Collectors.joining()));
    }

    private String removed(MappingNode map, NodeTuple entry) {
        List<NodeTuple> all = map.getValue();
        int index = all.indexOf(entry);
        int from = start(entry.getKeyNode());
        int to = end(entry.getValueNode());
        if (map.getFlowStyle() == FlowStyle.FLOW) {
            return index + 1 < all.size()
                    ? spliced(from, start(all.get(index + 1).getKeyNode()), "")
                    : spliced(index == 0 ? from : end(all.get(index - 1).getValueNode()), to, "");
        }
        return all.size() == 1
                ? spliced(from, to, "{}")
                : spliced(
                        text.lastIndexOf('\n', from) + 1, Math.min(text.length(), lineEnd(to) + newline.length()), "");
    }
}
