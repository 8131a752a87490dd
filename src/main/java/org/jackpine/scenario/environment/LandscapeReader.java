package org.jackpine.scenario.environment;

import java.util.List;
import java.util.Optional;
import org.jackpine.io.Limits;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** Reads the "landscape" section. */
public final class LandscapeReader {
    private LandscapeReader() {}

    public static LandscapePlan read(YamlNode node, ValueReader reader) {
        node.only(
                "layers",
                "patches",
                "capacity",
                "crs",
                "align",
                "year",
                "missing_years",
                "cells",
                "habitat",
                "neighbourhood",
                "smallest");
        double smallest = node.find("smallest")
                .map(least -> reader.number(least, 0, (double) Limits.ANIMALS))
                .orElse(0.0);
        Optional<LandscapePlan.Crs> crs =
                node.find("crs").map(name -> new LandscapePlan.Crs(name.text(), name.place()));
        if (node.has("patches")) {
            refuseOthers(node, "a patch table", "patches", "capacity", "crs", "smallest");
            return new LandscapePlan.Listed(
                    node.place(),
                    ValueReader.existingFile(node.get("patches")),
                    node.find("capacity").map(reader::formula),
                    crs,
                    smallest);
        }
        if (!node.has("layers")) {
            if (!node.has("capacity")) {
                throw node.error("needs \"layers\" (rasters), \"patches\" (a table) or \"capacity\" (one population)");
            }
            refuseOthers(node, "a single population", "capacity");
            return new LandscapePlan.Single(node.place(), reader.formula(node.get("capacity")));
        }
        List<LandscapePlan.Layer> layers = node.entries("layers").values().stream()
                .map(layer -> layer(layer, reader))
                .toList();
        return new LandscapePlan.Mapped(
                node.place(),
                layers,
                crs,
                node.find("align").map(YamlNode::flag).orElse(false),
                node.find("year").map(reader::year),
                node.find("missing_years")
                        .map(way -> way.choice(LandscapePlan.MissingYears.class))
                        .orElse(LandscapePlan.MissingYears.REFUSE),
                reader.definitions(node.entries("cells")),
                reader.formula(node.get("habitat")),
                reader.length(node.get("neighbourhood")),
                reader.formula(node.get("capacity")),
                smallest);
    }

    private static LandscapePlan.Layer layer(YamlNode node, ValueReader reader) {
        YamlNode file = node.isMap() ? node.only("file", "band").get("file") : node;
        return new LandscapePlan.Layer(
                reader.declare(node.key(), node.place()),
                node.place(),
                file.text().contains(LandscapePlan.Layer.YEAR)
                        ? ValueReader.path(file)
                        : ValueReader.existingFile(file),
                reader.integer(node, "band", 1, 65_535, 1));
    }

    private static void refuseOthers(YamlNode node, String kind, String... allowed) {
        node.entries().forEach((key, value) -> {
            if (!List.of(allowed).contains(key)) {
                throw value.error(
                        "does not apply to " + kind + "; a landscape has one of layers, patches or capacity alone");
            }
        });
    }
}
