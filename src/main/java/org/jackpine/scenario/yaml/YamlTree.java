package org.jackpine.scenario.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from YAML events, within limits on depth and on what aliases expand to. It makes no other objects. */
final class YamlTree {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private record Anchored(YamlNode node, int values, int depth) {}

    private final Place file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int deepest;

    private YamlTree(String text, Place file) {
        this.file = file;
        this.events = new Parse(LoadSettings.builder()
                        .setCodePointLimit(4 * Limits.YAML_BYTES)
                        .setBufferSize(1 << 16)
                        .build())
                .parseString(text)
                .iterator();
    }

    static YamlNode parse(String text, Place file) {
        try {
            return new YamlTree(text, file).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            int from = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
            throw file.at(line)
                    .error(
                            "this is not valid YAML: " + e.getProblem()
                                    + (from == line ? "" : " (in what starts on line " + from + ")")
                                    + "; check the indentation and brackets, and put quotes around a value that holds \": \", \"#\" or \"{\"");
        } catch (YamlEngineException | NumberFormatException e) {
            throw file.error("this is not valid YAML: " + e.getMessage());
        }
    }

    private YamlNode document() {
        YamlNode root = null;
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent start) {
                YamlNode document = node(events.next(), "", placeOf(start), 0, false);
                if (root != null && !document.isNothing()) {
                    throw placeOf(start).error("a second document starts here; a scenario file has one");
                }
                root = root == null ? document : root;
            }
        }
        if (root == null || !root.isMap()) {
            throw file.at(1).error("this is not a scenario file, which is YAML that starts with \"format: 1\"");
        }
        return root;
    }

    private YamlNode node(Event event, String key, Place place, int depth, boolean inBrackets) {
        int valuesBefore = values;
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw place.error("the alias *" + alias.getAlias().getValue() + " has no anchor above it");
            }
            grow(target.values(), depth + target.depth(), place);
            return new YamlNode(place, key, target.node().content());
        }
        grow(1, depth, place);
        Object content;
        if (event instanceof ScalarEvent scalar) {
            content = scalar(scalar, inBrackets);
        } else {
            boolean flow = ((CollectionStartEvent) event).isFlow();
            content = event instanceof MappingStartEvent ? map(depth, flow) : list(key, depth, flow);
        }
        YamlNode node = new YamlNode(place, key, content);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(node, values - valuesBefore, deepest - depth)));
        return node;
    }

    private void grow(int added, int depth, Place place) {
        values += added;
        deepest = Math.max(deepest, depth);
        if (values > Limits.YAML_VALUES) {
            throw place.error(
                    "with its aliases expanded, the file has more than the limit of " + Limits.YAML_VALUES + " values");
        }
        if (depth > Limits.YAML_DEPTH) {
            throw place.error("the file is nested deeper than the limit of " + Limits.YAML_DEPTH);
        }
    }

    private Object scalar(ScalarEvent scalar, boolean inBrackets) {
        String text = scalar.getValue();
        if (inBrackets
                && scalar.isPlain()
                && text.replace("(", "").length() < text.replace(")", "").length()) {
            throw placeOf(scalar)
                    .error("the formula " + Names.quote(text)
                            + " stops short of its closing bracket. Inside [ ] or { } a comma starts the next item; "
                            + "put the formula in quotes, or name it under \"rates\"");
        }
        return scalar.isPlain() && NULLS.contains(text) ? YamlNode.NOTHING : text.strip();
    }

    private List<YamlNode> list(String key, int depth, boolean flow) {
        List<YamlNode> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            items.add(node(event, key, placeOf(event), depth + 1, flow));
        }
        return items;
    }

    private Map<String, YamlNode> map(int depth, boolean flow) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        Map<String, YamlNode> merged = new LinkedHashMap<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            Place place = placeOf(event);
            if (!(event instanceof ScalarEvent name)) {
                throw place.error("a key must be plain text; put quotes around a value that starts with { or [");
            }
            YamlNode value = node(events.next(), name.getValue(), place, depth + 1, flow);
            if (flow && value.isNothing() && name.isPlain() && name.getValue().matches("\\d+( .*)?")) {
                throw place.error(
                        "a comma cuts a number in two before " + Names.quote(name.getValue())
                                + "; write decimals with a point, and no thousands separator. If it is part of some text, such as a source, put quotes around that text");
            }
            if (name.getValue().equals("<<")) {
                value.oneOrMore().forEach(source -> source.allEntries().forEach(merged::putIfAbsent));
            } else if (entries.containsKey(name.getValue())) {
                throw place.error(
                        "duplicate key " + Names.quote(name.getValue()) + ": it is given twice, first on line "
                                + entries.get(name.getValue()).place().line() + "; keep one of them");
            } else {
                entries.put(name.getValue(), value);
            }
        }
        merged.putAll(entries);
        return merged;
    }

    private Place placeOf(Event event) {
        return event.getStartMark()
                .map(mark -> new Place(file.file(), mark.getLine() + 1, mark.getColumn() + 1))
                .orElse(file.at(0));
    }
}
