package org.jackpine.workbench.editing;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Edit;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;

/**
 * A parcel or a road that was drawn on the map, and is a layer of the model.
 *
 * @param points each an x and a y, in degrees or else in the grid's own metres. A parcel's first is not repeated
 */
public record Drawing(String layer, boolean closed, List<List<Double>> points, boolean inDegrees) {
    private static final Gson JSON = new Gson();
    private static final String TYPE = "type";
    private static final List<String> LAYERS = List.of(LandscapeKeys.KEY.name(), LandscapeKeys.LAYERS.name());

    /** Those of a model or a plan. A drawing's file is known by the mark that it was given. */
    public static List<Drawing> of(OpenModel model, String plan, Workspace workspace) {
        Draft draft = model.draft();
        List<Drawing> found = new ArrayList<>();
        NodePaths.at(draft.full(draft.level(plan)), LAYERS)
                .map(NodePaths::children)
                .orElse(Map.of())
                .forEach((name, layer) -> layer.find("file")
                        .filter(file -> file.content() instanceof String text && text.endsWith(".geojson"))
                        .flatMap(file -> read(name, ValueReader.path(file), !layer.has("crs"), workspace))
                        .ifPresent(found::add));
        return found;
    }

    private record Stored(boolean drawn, List<Feature> features) {}

    private record Feature(Geometry geometry) {}

    private record Geometry(String type, JsonArray coordinates) {}

    private static Optional<Drawing> read(String name, Path file, boolean inDegrees, Workspace workspace) {
        try {
            String text = workspace.read(file);
            if (!text.contains("\"drawn\":true")) {
                return Optional.empty();
            }
            Geometry shape = JSON.fromJson(text, Stored.class).features.get(0).geometry;
            boolean closed = shape.type.equals("Polygon");
            List<List<Double>> points = Stream.of(
                            JSON.fromJson(closed ? shape.coordinates.get(0) : shape.coordinates, Double[][].class))
                    .map(List::of)
                    .toList();
            return Optional.of(
                    new Drawing(name, closed, points.subList(0, points.size() - (closed ? 1 : 0)), inDegrees));
        } catch (InputException | JsonParseException notOurs) {
            return Optional.empty();
        }
    }

    /** A changed shape gets a new file, so that Undo has the old one. A new layer joins the model, where it does nothing until a formula uses it. A changed one stays with whichever has it, the model or the plan. */
    public ModelView writeTo(OpenModel model, String version, String plan, boolean isNew, Workspace workspace)
            throws IOException {
        if (points.size() < (closed ? 3 : 2)) {
            throw new Refusal(
                    400, closed ? "A parcel needs at least three corners." : "A road needs at least two points.");
        }
        ValueReader.faultOfName(layer).ifPresent(cause -> {
            throw new Refusal(400, cause + ".");
        });
        Map<String, Object> geometry = closed
                ? Map.of(
                        TYPE,
                        "Polygon",
                        "coordinates",
                        List.of(Stream.concat(points.stream(), points.stream().limit(1))
                                .toList()))
                : Map.of(TYPE, "LineString", "coordinates", points);
        Map<String, Object> feature =
                Map.of(TYPE, "Feature", "properties", Map.of("name", layer), "geometry", new TreeMap<>(geometry));
        Path file = workspace.addText(
                model.file().resolveSibling("shapes"),
                layer,
                ".geojson",
                JSON.toJson(new TreeMap<>(Map.of(
                                TYPE, "FeatureCollection", "drawn", true, "features", List.of(new TreeMap<>(feature)))))
                        + "\n");
        Draft draft = model.draft();
        String owner = draft.own(draft.level(plan), NodePaths.then(LAYERS, layer))
                        .filter(own -> !own.isMap() || own.has("file"))
                        .isPresent()
                ? plan
                : "";
        return model.changeOrDelete(file, version, "drawing " + layer, editor -> {
            editor.apply(
                    isNew
                            ? Edit.of(Edit.Kind.ADD, "", LAYERS, layer, model.pathTo(file))
                            : Edit.of(Edit.Kind.SET, owner, NodePaths.then(LAYERS, layer, "file"), model.pathTo(file)));
            if (isNew && !inDegrees) {
                editor.apply(Edit.of(Edit.Kind.SET, "", NodePaths.then(LAYERS, layer, "crs"), "metres"));
            }
            return plan;
        });
    }
}
