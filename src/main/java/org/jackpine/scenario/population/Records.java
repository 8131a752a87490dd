package org.jackpine.scenario.population;

import java.util.List;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * What a run records beside its usual tables.
 *
 * @param flows whether the animals on each link are counted, even where a journey holds no risk
 */
public record Records(List<Group> groups, boolean flows, boolean byReplicate) {
    private enum Extra {
        FLOWS,
        REPLICATES
    }

    public static Records read(YamlNode root, Stages stages, boolean[] counted, Schedule schedule, ValueReader reader) {
        List<Extra> extras = root.find("record").map(YamlNode::oneOrMore).orElse(List.of()).stream()
                .map(node -> node.choice(Extra.class))
                .toList();
        return new Records(
                root.entries("groups").values().stream()
                        .map(node -> Group.read(node, stages, counted, schedule, reader))
                        .toList(),
                extras.contains(Extra.FLOWS),
                extras.contains(Extra.REPLICATES));
    }

    public boolean followsGroups() {
        return byReplicate || !groups.isEmpty();
    }
}
