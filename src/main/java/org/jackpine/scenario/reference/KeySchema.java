package org.jackpine.scenario.reference;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;

/** The JSON Schema of scenario files, for editors. Any value may be null, since that is how a plan removes a key. */
public final class KeySchema {
    public static final String FILE = "scenario.schema.json";

    private final Map<String, Object> definitions = new LinkedHashMap<>();

    private KeySchema() {}

    public static String json() {
        KeySchema schema = new KeySchema();
        Map<String, Object> whole = map(
                "$schema",
                "https://json-schema.org/draft/2020-12/schema",
                "title",
                "Jackpine scenario file, format " + ScenarioFile.FORMAT,
                "anyOf",
                Stream.of(FileKeys.FORMAT, FileKeys.EXTENDS)
                        .map(key -> Map.of("required", List.of(key.name())))
                        .toList());
        whole.putAll(schema.keys(FileKeys.FILE));
        whole.put("type", "object");
        whole.put("$defs", schema.definitions);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(whole) + "\n";
    }

    private Map<String, Object> keys(Section section) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Key<?> key : section.keys()) {
            Map<String, Object> property = map(
                    "title",
                    key.label(),
                    "description",
                    new DeclaredKey(List.of(), section, key).meaning().replace("`", ""));
            property.putAll(of(key.kind().shape()));
            properties.put(key.name(), property);
        }
        return map("type", List.of("object", "null"), "additionalProperties", false, "properties", properties);
    }

    private Map<String, Object> of(Shape shape) {
        if (shape instanceof Shape.Keys map) {
            String name = Names.identifier(map.keys().title());
            if (!definitions.containsKey(name)) {
                definitions.put(name, keys(map.keys()));
            }
            return map("$ref", "#/$defs/" + name);
        }
        if (shape instanceof Shape.Either either) {
            return map("anyOf", either.ways().stream().map(this::of).toList());
        }
        if (shape instanceof Shape.Named named) {
            Map<String, Object> schema =
                    map("type", List.of("object", "null"), "additionalProperties", of(named.value()));
            schema.putAll(named.ofPairs() ? map("propertyNames", map("pattern", "->")) : Map.of());
            return schema;
        }
        if (shape instanceof Shape.Items list) {
            Map<String, Object> schema = map("type", List.of("array", "null"), "items", of(list.item()));
            schema.putAll(list.length() > 0 ? map("minItems", list.length(), "maxItems", list.length()) : Map.of());
            return schema;
        }
        if (shape instanceof Shape.Parts parts) {
            Map<String, Object> byName = of(Shape.named(Shape.Single.FORMULA));
            byName.put("propertyNames", map("enum", parts.names()));
            return map(
                    "anyOf",
                    List.of(
                            of(new Shape.Items(
                                    Shape.Single.FORMULA, parts.names().size())),
                            byName));
        }
        if (shape instanceof Shape.Choice choice) {
            return oneOf(choice.words().stream());
        }
        if (shape instanceof Shape.Constant constant) {
            return map("const", constant.value());
        }
        return switch ((Shape.Single) shape) {
            case FORMULA -> map("type", List.of("number", "string", "null"));
            case TEXT, FILE, STAGE, PATCH, SEASON, STATE, OPTION ->
                map("type", List.of("string", "number", "boolean", "null"));
            case FLAG -> oneOf(Stream.of(true, false, "yes", "no"));
            case LENGTH -> map("type", List.of("string", "null"));
        };
    }

    private static Map<String, Object> oneOf(Stream<?> values) {
        return map("enum", Stream.concat(values, Stream.of(JsonNull.INSTANCE)).toList());
    }

    private static Map<String, Object> map(Object... namesAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return map;
    }
}
