package org.jackpine.scenario.edit;

import java.nio.file.Path;
import java.util.List;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.yaml.NodePaths;

/**
 * Where values can be written: the model of one file, or one of its plans.
 *
 * @param plan empty for the model
 */
public record Level(Path file, String plan) {
    public boolean isPlan() {
        return !plan.isEmpty();
    }

    public Level model() {
        return new Level(file, "");
    }

    /** The path of one of its values from the top of the file. */
    List<String> inFile(List<String> path) {
        return isPlan() ? NodePaths.joined(List.of(FileKeys.PLANS.name(), plan), path) : path;
    }
}
