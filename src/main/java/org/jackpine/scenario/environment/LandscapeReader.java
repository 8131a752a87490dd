package org.jackpine.scenario.environment;

import java.util.List;
import java.util.Optional;
import org.jackpine.io.Limits;
import org.jackpine.scenario.yaml.Length;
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
                "smallest",
                "patch",
                "cell_size",
                "names",
                "resistance",
                "mortality");
        double smallest = node.find("smallest")
                .map(least -> reader.number(least, 0, (double) Limits.ANIMALS))
                .orElse(0.0);
        Optional<LandscapePlan.Crs> crs =
                node.find("crs").map(name -> new LandscapePlan.Crs(name.text(), name.place()));
        if (node.has("patches")) {
            refuseOthers(node, "a patch table", "patches", "capacity", "crs", "smallest");
            return new LandscapePlan.Listed(
                    node.place(),
                    FeatureSource.read(node.get("patches")),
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
        List<Layer> layers = node.entries("layers").values().stream()
                .map(layer -> Layer.read(layer, reader))
                .toList();
        if (node.has("patch") && node.has("neighbourhood")) {
            throw node.get("patch").error("stands in place of \"neighbourhood\"; keep one of them");
        }
        return new LandscapePlan.Mapped(
                node.place(),
                layers,
                crs,
                node.find("align").map(YamlNode::flag).orElse(node.has("cell_size")),
                node.find("cell_size").map(reader::side),
                node.find("year").map(reader::year),
                node.find("missing_years")
                        .map(way -> way.choice(LandscapePlan.MissingYears.class))
                        .orElse(LandscapePlan.MissingYears.REFUSE),
                reader.definitions(node.entries("cells")),
                reader.formula(node.get("habitat")),
                node.has("patch") ? new Length(0, true) : reader.length(node.get("neighbourhood")),
                node.find("patch").map(reader::formula),
                node.find("names").map(FeatureSource::read),
                reader.formula(node.get("capacity")),
                smallest,
                node.find("resistance").map(reader::formula),
                node.find("mortality").map(reader::formula));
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
