package org.jackpine.scenario.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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

/**
 * What a manager can choose to do, and which of the features and patches are chosen in this scenario.
 *
 * @param without the patches that are left out, to see what they are worth
 */
public record Options(List<Option> listed, List<PerPatch> perPatch, Set<String> without) {
    /** A setting whose name starts so leaves out the patch that it goes on to name. */
    public static final String WITHOUT = " without ";

    private static final int MOST = 2000;

    /** One thing that is done or not. A feature's is named "group.feature", and has its shape. */
    public record Option(
            String name,
            Place place,
            double cost,
            List<String> requires,
            List<String> excludes,
            Optional<Feature> shape) {}

    /** An option for every patch. The chosen are known by {@link #member}. */
    public record PerPatch(String name, Formula cost, Set<String> chosen) {}

    /** The part of an option's name that comes from a feature or a patch. */
    public static String member(String text) {
        return text.strip().replaceAll("(?U)[^\\w-]+", "_");
    }

    public static Options read(YamlNode root, Map<String, Double> settings, ValueReader reader) {
        List<Option> listed = new ArrayList<>();
        List<PerPatch> perPatch = new ArrayList<>();
        root.entries("options").forEach((name, node) -> {
            if (node.has("file")) {
                node.only("file", "layer", "crs", "name", "cost", "chosen", "requires", "excludes");
                listed.addAll(features(node, reader));
            } else if (node.has("each")) {
                if (!node.only("each", "cost", "chosen").get("each").text().equals("patch")) {
                    throw node.get("each").error("must be \"patch\"");
                }
                perPatch.add(new PerPatch(
                        reader.declare(name, node.place()), reader.formula(node.get("cost")), chosen(node, settings)));
            } else if (root.entries("parameters").containsKey(name)) {
                listed.add(new Option(
                        name,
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
        return new Options(
                listed,
                perPatch,
                settings.keySet().stream()
                        .filter(key -> key.startsWith(WITHOUT))
                        .map(key -> key.substring(WITHOUT.length()))
                        .collect(Collectors.toSet()));
    }

    private static List<String> names(YamlNode node, String key) {
        return node.find(key).map(YamlNode::oneOrMore).orElse(List.of()).stream()
                .map(YamlNode::text)
                .toList();
    }

    private static Set<String> chosen(YamlNode node, Map<String, Double> settings) {
        Set<String> chosen =
                names(node, "chosen").stream().map(Options::member).collect(Collectors.toCollection(TreeSet::new));
        settings.forEach((key, value) -> {
            if (key.startsWith(node.key() + ".")) {
                String member = key.substring(node.key().length() + 1);
                if (value == 0) {
                    chosen.remove(member);
                } else {
                    chosen.add(member);
                }
            }
        });
        return chosen;
    }

    private static List<Option> features(YamlNode node, ValueReader reader) {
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
        Set<String> seen = new HashSet<>();
        return features.all().stream()
                .map(feature -> {
                    String name = member(label.map(feature::get).orElse(Integer.toString(feature.number())));
                    double cost =
                            Numbers.parse(field.map(feature::get).orElse(given).strip());
                    if (name.isEmpty() || !seen.add(name)) {
                        throw features.place()
                                .error("feature " + feature.number()
                                        + (name.isEmpty() ? " has no name" : " repeats the name " + Names.quote(name))
                                        + "; give the option a \"name\" field that tells them apart");
                    }
                    if (!(cost >= 0 && Double.isFinite(cost))) {
                        throw features.place()
                                .error("the cost of " + Names.quote(name) + " is "
                                        + Names.quote(field.map(feature::get).orElse(given))
                                        + "; it must be a number, 0 or more");
                    }
                    return new Option(
                            node.key() + "." + name,
                            node.place(),
                            cost,
                            names(node, "requires"),
                            names(node, "excludes"),
                            Optional.of(feature));
                })
                .toList();
    }

    /** Gives the landscape a cell formula for each layer of options, which is 1 in the chosen features. */
    public static YamlNode withCells(YamlNode root, Map<String, Double> settings, ValueReader reader) {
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
            List<String> members = features(node, reader).stream()
                    .map(option -> option.name().substring(node.key().length() + 1))
                    .toList();
            Set<String> chosen = chosen(node, settings);
            chosen.stream().filter(name -> !members.contains(name)).findFirst().ifPresent(name -> {
                throw node.error("has no feature " + Names.quote(name) + Names.suggest(name, members));
            });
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
