package org.jackpine.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.environment.LandscapeKeys;
import org.jackpine.scenario.settings.MappedOptions;
import org.jackpine.scenario.settings.Options;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.YamlNode;

/** A scenario as the record of a command holds it: its merged keys as plain maps and lists, with the values that the call gave. */
public final class ScenarioRecord {
    private ScenarioRecord() {}

    /** Its merged keys, with the replicates and the seed that the call gave. */
    public static YamlNode asCalled(Scenario scenario) {
        YamlNode root = scenario.definition().merged();
        Changes changes = scenario.definition().changes();
        if (changes.replicates().isPresent()) {
            root = with(
                    root, Schedule.REPLICATES.name(), changes.replicates().get().toString());
        }
        if (changes.seed().isPresent()) {
            root = with(root, Schedule.SEED.name(), changes.seed().get().toString());
        }
        return root;
    }

    public static Object of(Scenario scenario) {
        YamlNode root = asCalled(scenario);
        Map<String, YamlNode> values = new LinkedHashMap<>();
        scenario.parameters()
                .values()
                .forEach((name, value) -> values.put(
                        name,
                        new YamlNode(
                                scenario.place(),
                                name,
                                scenario.draws().parameters().containsKey(name) ? "drawn" : Numbers.full(value))));
        for (MappedOptions options : MappedOptions.of(scenario.definition().open())) {
            root = withLayer(root, options);
        }
        return with(root, Parameters.KEY.name(), values).plain();
    }

    /** The record shows the layer and the formula that a map of options adds to the landscape. */
    private static YamlNode withLayer(YamlNode root, MappedOptions options) {
        YamlNode landscape = root.get(LandscapeKeys.KEY.name());
        Map<String, YamlNode> layer = root.get(Options.KEY.name()).entries(options.name());
        layer.keySet().retainAll(Set.of("file", "layer", "crs"));
        layer.put("field", new YamlNode(options.place(), "field", Features.POSITION));
        Map<String, YamlNode> cells = new LinkedHashMap<>(Map.of(
                options.name(),
                new YamlNode(options.place(), options.name(), options.inChosen().toString())));
        cells.putAll(LandscapeKeys.CELLS.entriesUnder(landscape));
        String layers = LandscapeKeys.LAYERS.name();
        return root.with(
                landscape.key(),
                with(
                        landscape.with(layers, with(landscape.get(layers), options.positions(), layer)),
                        LandscapeKeys.CELLS.name(),
                        cells));
    }

    private static YamlNode with(YamlNode map, String key, Object content) {
        return map.with(key, new YamlNode(map.place(), key, content));
    }
}
