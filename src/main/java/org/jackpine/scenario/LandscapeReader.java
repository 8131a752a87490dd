package org.jackpine.scenario;

import java.util.List;
import java.util.Optional;
import org.jackpine.io.Limits;

/** Reads the "landscape" section. */
final class LandscapeReader {
    private LandscapeReader() {}

    static LandscapePlan read(Node node, Terms terms) {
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
                .map(least -> terms.number(least, 0, (double) Limits.ANIMALS))
                .orElse(0.0);
        Optional<LandscapePlan.Crs> crs =
                node.find("crs").map(name -> new LandscapePlan.Crs(name.text(), name.place()));
        if (node.has("patches")) {
            refuseOthers(node, "a patch table", "patches", "capacity", "crs", "smallest");
            return new LandscapePlan.Listed(
                    node.place(),
                    Terms.existingFile(node.get("patches")),
                    node.find("capacity").map(terms::formula),
                    crs,
                    smallest);
        }
        if (!node.has("layers")) {
            if (!node.has("capacity")) {
                throw node.error("needs \"layers\" (rasters), \"patches\" (a table) or \"capacity\" (one population)");
            }
            refuseOthers(node, "a single population", "capacity");
            return new LandscapePlan.Single(node.place(), terms.formula(node.get("capacity")));
        }
        List<LandscapePlan.Layer> layers = node.entries("layers").values().stream()
                .map(layer -> layer(layer, terms))
                .toList();
        return new LandscapePlan.Mapped(
                node.place(),
                layers,
                crs,
                node.find("align").map(Node::flag).orElse(false),
                node.find("year").map(terms::year),
                node.find("missing_years")
                        .map(way -> way.choice(LandscapePlan.MissingYears.class))
                        .orElse(LandscapePlan.MissingYears.REFUSE),
                terms.definitions(node.entries("cells")),
                terms.formula(node.get("habitat")),
                terms.length(node.get("neighbourhood")),
                terms.formula(node.get("capacity")),
                smallest);
    }

    private static LandscapePlan.Layer layer(Node node, Terms terms) {
        Node file = node.isMap() ? node.only("file", "band").get("file") : node;
        return new LandscapePlan.Layer(
                terms.declare(node.key(), node.place()),
                node.place(),
                file.text().contains(LandscapePlan.Layer.YEAR) ? Terms.path(file) : Terms.existingFile(file),
                terms.integer(node, "band", 1, 65_535, 1));
    }

    private static void refuseOthers(Node node, String kind, String... allowed) {
        node.entries().forEach((key, value) -> {
            if (!List.of(allowed).contains(key)) {
                throw value.error(
                        "does not apply to " + kind + "; a landscape has one of layers, patches or capacity alone");
            }
        });
    }
}
