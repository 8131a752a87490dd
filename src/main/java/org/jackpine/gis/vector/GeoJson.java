package org.jackpine.gis.vector;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoJSON (RFC 7946), with the "crs" member of its older form. Features are parsed one at a time. */
final class GeoJson {
    private GeoJson() {}

    static Features read(String text, Place place) {
        List<Feature> features = new ArrayList<>();
        JsonObject rest = new JsonObject();
        Optional<String> stated;
        try {
            JsonReader reader = new JsonReader(new StringReader(text));
            reader.beginObject();
            while (reader.hasNext()) {
                String key = reader.nextName();
                if (key.equals("features")) {
                    reader.beginArray();
                    while (reader.hasNext()) {
                        features.add(feature(JsonParser.parseReader(reader).getAsJsonObject(), features.size() + 1));
                    }
                    reader.endArray();
                } else {
                    rest.add(key, JsonParser.parseReader(reader));
                }
            }
            reader.endObject();
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("more follows its end");
            }
            if (rest.has("geometryType") || rest.has("arcs")) {
                throw place.error("is Esri JSON or TopoJSON, and not GeoJSON; export it as GeoJSON");
            }
            if (rest.has("geometry")
                    || rest.has("coordinates")
                    || rest.has("geometries")
                    || (features.isEmpty() && !rest.has("type"))) {
                features.add(feature(rest, 1));
            }
            stated = Optional.ofNullable(rest.get("crs"))
                    .filter(JsonElement::isJsonObject)
                    .map(crs -> crs.getAsJsonObject()
                            .getAsJsonObject("properties")
                            .get("name")
                            .getAsString());
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
            boolean located = line.find();
            throw place.at(located ? Integer.parseInt(line.group(1)) : 0)
                    .error("this is not valid GeoJSON: "
                            + (located
                                    ? "its JSON breaks off or is malformed here"
                                    : "feature " + (features.size() + 1) + " lacks a type or coordinates that fit it"));
        }
        Features read = Features.of(place, features, Optional.empty());
        // GeoJSON is in longitude and latitude unless it says otherwise or its numbers cannot be.
        return read.in(stated.map(name -> CoordinateSystem.parse(name, place))
                .or(() -> Optional.of(CoordinateSystem.WGS84).filter(degrees -> read.couldBeDegrees())));
    }

    private static Feature feature(JsonObject object, int number) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (object.get("properties") instanceof JsonObject properties) {
            properties
                    .asMap()
                    .forEach((key, value) -> attributes.put(
                            key,
                            value.isJsonNull()
                                    ? ""
                                    : value.isJsonPrimitive() ? value.getAsString() : value.toString()));
        }
        if (object.get("id") instanceof JsonPrimitive id) {
            attributes.putIfAbsent("id", id.getAsString());
        }
        return new Feature(number, geometry(object.has("geometry") ? object.get("geometry") : object), attributes);
    }

    private static Geometry geometry(JsonElement element) {
        if (element.isJsonNull()) {
            return Shapes.together(List.of());
        }
        JsonObject object = element.getAsJsonObject();
        String type = object.get("type").getAsString();
        if (type.equals("GeometryCollection")) {
            return Shapes.together(object.getAsJsonArray("geometries").asList().stream()
                    .map(GeoJson::geometry)
                    .toList());
        }
        JsonArray coordinates = object.getAsJsonArray("coordinates");
        return type.startsWith("Multi")
                ? Shapes.together(coordinates.asList().stream()
                        .map(part -> single(type.substring("Multi".length()), part.getAsJsonArray()))
                        .toList())
                : single(type, coordinates);
    }

    private static Geometry single(String type, JsonArray coordinates) {
        return switch (type) {
            case "Point" ->
                coordinates.isEmpty() ? Shapes.FACTORY.createPoint() : Shapes.FACTORY.createPoint(point(coordinates));
            case "LineString" -> Shapes.line(points(coordinates));
            case "Polygon" ->
                Shapes.polygon(coordinates.asList().stream()
                        .map(ring -> Shapes.ring(points(ring)))
                        .toList());
            default -> throw new JsonParseException(type);
        };
    }

    private static Coordinate[] points(JsonElement list) {
        return list.getAsJsonArray().asList().stream().map(GeoJson::point).toArray(Coordinate[]::new);
    }

    private static Coordinate point(JsonElement pair) {
        return Shapes.corner(
                pair.getAsJsonArray().get(0).getAsDouble(),
                pair.getAsJsonArray().get(1).getAsDouble());
    }
}
