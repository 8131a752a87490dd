package org.jackpine.gis.vector;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.io.InputException;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoJSON (RFC 7946), with the "crs" member of its older form. Features are parsed one at a time. */
final class GeoJson {
    private GeoJson() {}

    static StoredLayer read(String text, Place place) {
        MemoryWatch memory = new MemoryWatch(place);
        List<Feature> features = new ArrayList<>();
        JsonObject rest = new JsonObject();
        Set<JsonElement> stated = new LinkedHashSet<>();
        try {
            JsonReader reader = new JsonReader(new StringReader(text) {
                @Override
                public int read(char[] into, int offset, int length) throws IOException {
                    // The parser offers no other moment within a large feature.
                    memory.kept(20L * length);
                    return super.read(into, offset, length);
                }
            });
            reader.beginObject();
            while (reader.hasNext()) {
                String key = reader.nextName();
                if (key.equals("features")) {
                    reader.beginArray();
                    while (reader.hasNext()) {
                        JsonObject object = JsonParser.parseReader(reader).getAsJsonObject();
                        features.add(feature(object, features.size() + 1, place));
                        systems(object).forEach(stated::add);
                    }
                    reader.endArray();
                } else {
                    rest.add(key, JsonParser.parseReader(reader));
                }
            }
            reader.endObject();
            reader.setStrictness(Strictness.LENIENT);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw place.error(
                        "is not valid GeoJSON: more follows its end, as in a file with one feature on each line; convert it to a GeoPackage");
            }
            if (rest.has("geometryType") || rest.has("arcs")) {
                throw place.error("is Esri JSON or TopoJSON, and not GeoJSON; export it as GeoJSON");
            }
            if (rest.has("geometry")
                    || rest.has("coordinates")
                    || rest.has("geometries")
                    || (features.isEmpty() && !rest.has("type"))) {
                features.add(feature(rest, 1, place));
            }
            systems(rest).forEach(stated::add);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
            boolean located = line.find();
            throw place.at(located ? Integer.parseInt(line.group(1)) : 0)
                    .error("this is not valid GeoJSON: "
                            + (located
                                    ? "its JSON breaks off or is malformed here"
                                    : "feature " + (features.size() + 1) + " lacks a type or coordinates that fit it"));
        }
        return StoredLayer.of(features, () -> system(stated, features, place));
    }

    /** The older form lets a feature or its geometry state a system too. */
    private static Stream<JsonElement> systems(JsonObject object) {
        return Stream.of(
                        object.get("crs"), object.get("geometry") instanceof JsonObject shape ? shape.get("crs") : null)
                .filter(crs -> crs != null && !crs.isJsonNull());
    }

    /** GeoJSON is in longitude and latitude unless it says otherwise or its numbers cannot be. */
    private static Optional<CoordinateSystem> system(Set<JsonElement> stated, List<Feature> features, Place place) {
        List<CoordinateSystem> systems = stated.stream()
                .map(crs -> CoordinateSystem.parse(name(crs), place))
                .toList();
        if (!systems.stream().allMatch(system -> system.isSameAs(systems.get(0)))) {
            throw place.error("its features are in more than one coordinate system; put them in one with a GIS");
        }
        return systems.stream()
                .findFirst()
                .or(() -> Optional.of(CoordinateSystem.WGS84).filter(degrees -> Features.couldBeDegrees(features)));
    }

    /** A name, a code or the address of one. Anything else is given as it stands, to be refused as a system. */
    private static String name(JsonElement crs) {
        JsonElement value =
                crs instanceof JsonObject object && object.get("properties") instanceof JsonObject properties
                        ? Stream.of("name", "code", "urn", "href")
                                .map(properties::get)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(crs)
                        : crs;
        return value.isJsonPrimitive() ? value.getAsString().replaceFirst("\\.0$", "") : value.toString();
    }

    private static Feature feature(JsonObject object, int number, Place place) {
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
        return new Feature(
                number, geometry(object.has("geometry") ? object.get("geometry") : object, place), attributes);
    }

    private static Geometry geometry(JsonElement element, Place place) {
        if (element.isJsonNull()) {
            return Shapes.together(List.of());
        }
        JsonObject object = element.getAsJsonObject();
        String type = object.get("type").getAsString();
        if (type.equals("GeometryCollection")) {
            return Shapes.together(object.getAsJsonArray("geometries").asList().stream()
                    .map(part -> geometry(part, place))
                    .toList());
        }
        JsonArray coordinates = object.getAsJsonArray("coordinates");
        return type.startsWith("Multi")
                ? Shapes.together(coordinates.asList().stream()
                        .map(part -> single(type.substring("Multi".length()), part.getAsJsonArray(), place))
                        .toList())
                : single(type, coordinates, place);
    }

    private static Geometry single(String type, JsonArray coordinates, Place place) {
        return switch (type) {
            case "Point" ->
                coordinates.isEmpty() ? Shapes.FACTORY.createPoint() : Shapes.FACTORY.createPoint(point(coordinates));
            case "LineString" -> Shapes.line(points(coordinates));
            case "Polygon" ->
                RingNesting.shellFirst(
                        coordinates.asList().stream()
                                .map(ring -> Shapes.ring(points(ring)))
                                .toList(),
                        place);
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
