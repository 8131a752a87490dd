package org.jackpine.scenario.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.gis.vector.Feature;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** What a manager can choose to do, and which of the features and patches are chosen in this scenario. */
public record Options(List<Option> listed, List<PerPatch> perPatch) {
    private static final int MOST = 2000;

    /**
     * One thing that is done or not.
     *
     * @param key the parameter that it sets, or the group that it belongs to
     * @param member in a group, the name that {@link OptionNames} gives its patch or feature
     */
    public record Option(
            String key,
            Optional<String> member,
            Place place,
            double cost,
            List<String> requires,
            List<String> excludes,
            Optional<Feature> shape) {
        public String name() {
            return member.map(own -> key + "." + own).orElse(key);
        }
    }

    /** An option for every patch. */
    public record PerPatch(String name, Formula cost, List<String> chosen) {}

    /** A group's entry in the picks takes the place of its "chosen". */
    public static Options read(YamlNode root, Map<String, List<String>> picks, ValueReader reader) {
        List<Option> listed = new ArrayList<>();
        List<PerPatch> perPatch = new ArrayList<>();
        root.entries("options").forEach((name, node) -> {
            if (node.has("file")) {
                node.only("file", "layer", "crs", "name", "cost", "chosen", "requires", "excludes");
                listed.addAll(features(node, reader).values());
            } else if (node.has("each")) {
                if (!node.only("each", "cost", "chosen").get("each").text().equals("patch")) {
                    throw node.get("each").error("must be \"patch\"");
                }
                perPatch.add(new PerPatch(
                        reader.declare(name, node.place()), reader.formula(node.get("cost")), chosen(node, picks)));
            } else if (root.entries("parameters").containsKey(name)) {
                listed.add(new Option(
                        name,
                        Optional.empty(),
                        node.place(),
                        reader.number(
                                node.isMap()
                                        ? node.only("cost", "requires", "excludes")
                                                .get("cost")
                                        : node,
                                0,
                                Double.MAX_VALUE),
                        names(node, "requires"),
                        names(node, "excludes"),
                        Optional.empty()));
            } else {
                throw node.error("is not a parameter; add \"" + name + ": 0\" under \"parameters\""
                        + Names.suggest(name, root.entries("parameters").keySet()));
            }
        });
        return new Options(listed, perPatch);
    }

    private static List<String> names(YamlNode node, String key) {
        return node.find(key).map(YamlNode::oneOrMore).orElse(List.of()).stream()
                .map(YamlNode::text)
                .toList();
    }

    private static List<String> chosen(YamlNode node, Map<String, List<String>> picks) {
        return picks.getOrDefault(node.key(), names(node, "chosen"));
    }

    /** By the feature's own name, in the order of the file. */
    private static Map<String, Option> features(YamlNode node, ValueReader reader) {
        Features features = reader.sources()
                .features(
                        ValueReader.existingFile(node.get("file")),
                        node.find("layer").map(YamlNode::text));
        if (features.all().isEmpty() || features.all().size() > MOST) {
            throw node.get("file")
                    .error("has " + features.all().size() + " features; it needs from 1 to the limit of " + MOST);
        }
        String given = node.get("cost").text();
        Optional<String> field = Double.isNaN(Numbers.parse(given))
                ? Optional.of(features.field(given, node.get("cost").place()))
                : Optional.empty();
        Optional<String> label = node.find("name")
                .map(name -> features.field(name.text(), name.place()))
                .or(() -> Stream.of("name", "id")
                        .flatMap(name -> Names.match(name, features.fields()).stream())
                        .findFirst());
        Map<String, Feature> byName = new LinkedHashMap<>();
        for (Feature feature : features.all()) {
            String name = label.map(feature::get)
                    .orElse(Integer.toString(feature.number()))
                    .strip();
            if (name.isEmpty() || byName.put(name, feature) != null) {
                throw features.place()
                        .error("feature " + feature.number()
                                + (name.isEmpty() ? " has no name" : " repeats the name " + Names.quote(name))
                                + "; give the option a \"name\" field that tells them apart");
            }
        }
        OptionNames members = new OptionNames(byName.keySet());
        Map<String, Option> options = new LinkedHashMap<>();
        byName.forEach((name, feature) -> {
            double cost = Numbers.parse(field.map(feature::get).orElse(given).strip());
            if (!(cost >= 0 && Double.isFinite(cost))) {
                throw features.place()
                        .error("the cost of " + Names.quote(name) + " is "
                                + Names.quote(field.map(feature::get).orElse(given))
                                + "; it must be a number, 0 or more");
            }
            options.put(
                    name,
                    new Option(
                            node.key(),
                            Optional.of(members.nameOf(name)),
                            node.place(),
                            cost,
                            names(node, "requires"),
                            names(node, "excludes"),
                            Optional.of(feature)));
        });
        return options;
    }

    /** Gives the landscape a cell formula for each layer of options, which is 1 in the chosen features. */
    public static YamlNode withCells(YamlNode root, Map<String, List<String>> picks, ValueReader reader) {
        YamlNode result = root;
        for (YamlNode node : root.entries("options").values()) {
            if (!node.has("file")) {
                continue;
            }
            YamlNode landscape = result.get("landscape");
            if (!landscape.has("layers")) {
                throw node.error(
                        "takes its options from a map, so the landscape needs \"layers\"; for a table of patches, write {each: patch, cost: COLUMN}");
            }
            Set<String> members = features(node, reader).keySet();
            Set<String> chosen = new OptionNames(members).idsOf(chosen(node, picks), "feature", node.place());
            Map<String, YamlNode> layer = node.entries();
            layer.keySet().retainAll(Set.of("file", "layer", "crs"));
            layer.put("field", new YamlNode(node.place(), "field", Features.POSITION));
            String position = node.key() + "_feature";
            Map<String, YamlNode> cells = new LinkedHashMap<>();
            cells.put(
                    node.key(),
                    new YamlNode(
                            node.place(),
                            node.key(),
                            members.stream()
                                    .map(name -> chosen.contains(name) ? "1" : "0")
                                    .collect(Collectors.joining(", ", "pick(" + position + ", 0, ", ")"))));
            if (landscape.entries("cells").containsKey(node.key())
                    || landscape.entries("layers").containsKey(node.key())) {
                throw node.error("is also a layer or a cell formula; rename one of them");
            }
            cells.putAll(landscape.entries("cells"));
            result = result.with(
                    "landscape",
                    landscape
                            .with(
                                    "layers",
                                    landscape.get("layers").with(position, new YamlNode(node.place(), position, layer)))
                            .with("cells", new YamlNode(node.place(), "cells", cells)));
        }
        return result;
    }
}
