package org.jackpine.workbench.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jackpine.io.Place;
import org.jackpine.io.output.YamlText;
import org.jackpine.report.WebFiles;
import org.jackpine.scenario.text.YamlEdit;

/** Writes a first model, with placeholder rates, for a raster, a table of patches or a single population. */
public final class Starter {
    private Starter() {}

    /** Gives the new file, which stands beside the data, or in the folder itself if there are none. */
    public static Path write(Workspace workspace, Optional<Path> data) throws IOException {
        String text = WebFiles.find("workbench/starter.yaml").orElseThrow();
        String name = data.map(file -> String.valueOf(file.getFileName())).orElse("");
        if (name.matches("(?is).*\\.(tiff?|asc)")) {
            text = new YamlEdit(text, Place.of(workspace.root())).with(List.of("landscape", "layers", "map"), name);
        } else {
            String landscape = data.isEmpty() ? "capacity: 100" : "patches: " + YamlText.flow(name);
            text = text.replaceFirst(
                    "(?m)^landscape:\n(?:  .*\n)+", Matcher.quoteReplacement("landscape:\n  " + landscape + "\n"));
            text = data.isEmpty() ? text.replaceFirst("(?m)^dispersal:.*\n", "") : text;
        }
        return workspace.addText(data.map(Path::getParent).orElse(workspace.root()), "scenario", ".yaml", text);
    }
}
