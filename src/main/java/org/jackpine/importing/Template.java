package org.jackpine.importing;

import java.util.List;
import java.util.Map;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.FileSet;
import org.jackpine.scenario.reference.KeySchema;

/**
 * A small, working project that ships in the jar.
 *
 * @param folder where its files are, under the templates
 * @param parts their names, with the scenario file first
 */
public record Template(String name, String description, String folder, List<String> parts) {
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "population",
            "single",
            "one-population",
            "single",
            "table",
            "patches",
            "patch-table",
            "patches",
            "kirtlands",
            "warbler");

    public static List<Template> all() {
        return TextFile.resource("templates/index.txt")
                .lines()
                .map(line -> line.split(" \\| ", -1))
                .map(cells -> new Template(
                        cells[0].replaceFirst(".*/", ""), cells[1], cells[0], List.of(cells[2].split(" ", -1))))
                .toList();
    }

    public static Template named(String written) {
        String name = OTHER_NAMES.getOrDefault(written, written.replaceFirst("^published/", ""));
        return all().stream()
                .filter(template -> template.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no template " + Names.quote(name)
                        + Names.suggest(name, all().stream().map(Template::name).toList())));
    }

    /** The scenario file comes last, and is always called scenario.yaml. */
    public FileSet files() {
        FileSet files = new FileSet();
        parts.stream().skip(1).forEach(part -> files.text(part, text(part)));
        return files.text(KeySchema.FILE, KeySchema.json())
                .text("scenario.yaml", "# yaml-language-server: $schema=" + KeySchema.FILE + "\n" + text(parts.get(0)));
    }

    private String text(String part) {
        return TextFile.resource("templates/" + folder + "/" + part).replace("../../layers/kirtlands/", "");
    }
}
