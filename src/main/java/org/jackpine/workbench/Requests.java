package org.jackpine.workbench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jackpine.importing.Template;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.job.preview.Previews;
import org.jackpine.report.WebFiles;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.reference.DeclaredKey;
import org.jackpine.scenario.yaml.EditorText;
import org.jackpine.scenario.yaml.YamlEdit;
import org.jackpine.scenario.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** What the page can ask for. Each request and each answer is a JSON object. */
record Requests(Workspace workspace, Jobs jobs, String opened) {
    private static final Gson JSON = new Gson();

    /** The fields of all requests. Those that one lacks are empty. */
    private static final class Asked {
        String file = "";
        String version = "";
        String text = "";
        String scenario = "";
        List<String> path = List.of();

        @Nullable
        Object value;

        Map<String, Double> values = Map.of();
        int replicates = Integer.MAX_VALUE;
        Map<String, String> form = Map.of();
    }

    Object answer(String action, String body) throws IOException {
        Asked asked = Objects.requireNonNullElseGet(JSON.fromJson(body, Asked.class), Asked::new);
        switch (action) {
            case "save" -> workspace.write(asked.file, asked.version, old -> asked.text);
            case "edit" -> workspace.write(asked.file, asked.version, old -> edited(old, asked));
            case "begin" ->
                workspace.write(
                        asked.file,
                        Journal.checksum(""),
                        old -> new YamlEdit(
                                        WebFiles.find("workbench/starter.yaml").orElseThrow(),
                                        Place.of(Path.of(asked.file)))
                                .with(List.of("landscape", "layers", "map"), asked.text));
            case "start" -> jobs.start(new JobForm(asked.form).job());
            case "cancel" -> jobs.close();
            default -> {}
        }
        return switch (action) {
            case "folder" ->
                Map.of(
                        "name",
                        String.valueOf(workspace.root().getFileName()),
                        "opened",
                        opened,
                        "files",
                        workspace.names(),
                        "templates",
                        Template.all());
            case "keys" ->
                Map.of(
                        "keys",
                        DeclaredKey.all().stream().map(Requests::declaration).toList());
            case "file", "save", "edit", "begin" -> file(asked.file);
            case "inspect" -> previews(asked).inspect(workspace::shortened);
            case "project" -> previews(asked).project(asked.values, asked.replicates);
            case "job", "start", "cancel" -> jobs.status();
            default -> throw new Refusal(404, "There is no such request.");
        };
    }

    private Previews previews(Asked asked) throws IOException {
        return new Previews(workspace.resolve(asked.file), asked.scenario, workspace.journal());
    }

    private static Map<String, Object> declaration(DeclaredKey declared) {
        Key<?> key = declared.key();
        return Map.of(
                "path",
                declared.path(),
                "label",
                key.label(),
                "help",
                declared.meaning(),
                "value",
                key.kind().words(),
                "unit",
                key.unit(),
                "fallback",
                key.fallback().words(),
                "required",
                key.fallback().isRequired(),
                "choices",
                declared.choices(),
                "animals",
                key.animals().stream().sorted().map(Animals::word).toList(),
                "wholeEntries",
                key.overriding() == Key.Overriding.ENTRY_BY_ENTRY);
    }

    /** An edit that would leave the file unreadable is refused. */
    private static String edited(String old, Asked asked) {
        if (asked.path.isEmpty()) {
            throw new Refusal(400, "An edit needs a key.");
        }
        Place place = Place.of(Path.of(asked.file));
        String fresh = new YamlEdit(old, place).with(asked.path, asked.value);
        EditorText.parse(fresh, place);
        return fresh;
    }

    private Map<String, Object> file(String name) throws IOException {
        String text = workspace.read(name);
        Map<String, Object> found = new HashMap<>(Map.of("text", text, "version", Journal.checksum(text)));
        try {
            found.put("tree", tree(EditorText.parse(text, Place.of(Path.of(name)))));
        } catch (InputException e) {
            found.put("fault", String.valueOf(e.getMessage()));
        }
        return found;
    }

    /** Entries are listed, since a browser would sort keys that look like numbers. */
    private static Map<String, Object> tree(YamlNode node) {
        return Map.of(
                "key",
                node.key(),
                "line",
                node.place().line(),
                node.isMap() ? "entries" : node.isList() ? "items" : "text",
                node.isMap()
                        ? node.allEntries().values().stream()
                                .map(Requests::tree)
                                .toList()
                        : node.isList()
                                ? node.items().stream().map(Requests::tree).toList()
                                : node.isNothing() ? "" : node.text());
    }
}
