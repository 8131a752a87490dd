package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.Set;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.yaml.TableCache;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * What defines one scenario: the keys that its files give it, and the changes that have been made to it since.
 *
 * @param file the scenario file that the call names
 * @param merged the model's keys under the plan's
 * @param plan the plan's own keys
 * @param undrawn the parameters that are given over a file of draws
 */
public record Definition(
        Path file, YamlNode merged, YamlNode plan, Set<String> undrawn, Changes changes, TableCache tables) {
    Definition with(Changes more) {
        return new Definition(file, merged, plan, undrawn, changes.then(more), tables);
    }

    KeyReader open() {
        return new KeyReader(FileKeys.FILE, merged, new ValueReader(tables, changes.chosen()));
    }
}
