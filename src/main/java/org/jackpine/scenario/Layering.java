package org.jackpine.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Overlay;
import org.jackpine.scenario.keys.Removals;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.TableCache;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The steps by which files and plans are merged, for an editor that holds the files' text itself. */
public final class Layering {
    private Layering() {}

    /** A file over the one that it extends, with the plans of both. */
    public static YamlNode extending(YamlNode under, YamlNode over) {
        return ExtendedFile.overlay(under, over, new Removals());
    }

    /** A file's plans by name. One that changes nothing may be a null. */
    public static Map<String, YamlNode> plans(YamlNode file) {
        return FileKeys.PLANS
                .under(file)
                .filter(YamlNode::isMap)
                .map(YamlNode::allEntries)
                .orElse(Map.of());
    }

    /** A file's model under one of its plans. */
    public static YamlNode planned(YamlNode file, String plan) {
        YamlNode model = NodePaths.with(file, List.of(FileKeys.PLANS.name()), null);
        YamlNode changes = plans(file).get(plan);
        return changes == null || !changes.isMap()
                ? model
                : Overlay.applied(FileKeys.MODEL, model, changes, new Removals());
    }

    /** A merged model's stages, whatever else is wrong with it; none if they cannot be read. */
    public static Stages stages(YamlNode model, Journal journal) {
        KeyReader top = open(model, journal);
        try {
            if (top.has(LifeTable.KEY)) {
                Parameters.read(top, Map.of(), top.get(Draws.KEY));
            }
            return Stages.of(top);
        } catch (InputException e) {
            return new Stages(List.of(), List.of());
        }
    }

    /** Its parameters that the columns of a file of draws set; none if those cannot be read. */
    public static Set<String> columnsDrawn(YamlNode model, Journal journal) {
        try {
            Set<String> names = new HashSet<>(
                    open(model, journal).get(Draws.KEY).parameters().keySet());
            names.removeIf(name -> NodePaths.at(model, List.of(Draws.KEY.name(), name))
                    .filter(YamlNode::isMap)
                    .isPresent());
            return names;
        } catch (InputException e) {
            return Set.of();
        }
    }

    private static KeyReader open(YamlNode model, Journal journal) {
        Map<String, YamlNode> keys = model.entries();
        keys.keySet().removeIf(name -> FileKeys.FILE.key(name).isEmpty());
        return new KeyReader(
                FileKeys.FILE, NodePaths.holding(model, keys), new ValueReader(new TableCache(journal), Map.of()));
    }
}
