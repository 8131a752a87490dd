package org.jackpine.scenario.population;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * One step of the year, with all that happens in it. A file without seasons has one, with no name.
 *
 * @param index its place in the projected year, which starts after the census
 */
public record Season(
        String name, int index, VitalRates vitals, Optional<Dispersal> dispersal, List<Action> management) {
    private static final List<String> KEYS =
            List.of("fecundity", "breeding", "survival", "matrices", "variation", "density", "dispersal", "management");

    /** The seasons from the one after the census to the one that it ends. */
    public static List<Season> read(YamlNode root, Stages stages, Schedule schedule, ValueReader reader) {
        VitalRates.Shared shared = VitalRates.Shared.read(root, stages, reader);
        List<YamlNode> nodes = new ArrayList<>(root.entries("seasons").values());
        if (nodes.isEmpty()) {
            root.find("census").ifPresent(node -> {
                throw node.error("names a season, and the file has no \"seasons\"");
            });
            nodes.add(root);
        } else {
            Stream.concat(KEYS.stream(), Stream.of("life_table"))
                    .flatMap(key -> root.find(key).stream())
                    .findFirst()
                    .ifPresent(node -> {
                        throw node.error("cannot stand beside \"seasons\"; "
                                + (node.key().equals("life_table")
                                        ? "a life table is of whole years"
                                        : "put it in the season in which it happens"));
                    });
            if (nodes.size() > Limits.SEASONS) {
                throw root.get("seasons").error("has more than the limit of " + Limits.SEASONS);
            }
            nodes.forEach(node -> node.only(KEYS));
            root.find("census")
                    .ifPresent(node -> Collections.rotate(
                            nodes,
                            -1 - indexOf(node, nodes.stream().map(YamlNode::key).toList())));
        }
        boolean plain = root.entries("seasons").isEmpty();
        List<Season> seasons = new ArrayList<>();
        for (YamlNode node : nodes) {
            seasons.add(new Season(
                    plain ? "" : node.key(),
                    seasons.size(),
                    VitalRates.read(node, !plain, shared, stages, reader),
                    node.find("dispersal").map(plan -> Dispersal.read(plan, stages, reader)),
                    node.entries("management").values().stream()
                            .map(action -> Action.read(action, stages, schedule, reader))
                            .toList()));
        }
        if (root.has("litters")
                && seasons.stream().allMatch(season -> season.vitals.litters().isEmpty())) {
            throw root.get("litters")
                    .error("needs \"breeding\", the share that has a litter, in place of \"fecundity\"");
        }
        return seasons;
    }

    /** The season that a value names. */
    public static int indexOf(YamlNode name, List<String> names) {
        if (!names.contains(name.text())) {
            throw name.place()
                    .error("there is no season " + Names.quote(name.text()) + Names.suggest(name.text(), names));
        }
        return names.indexOf(name.text());
    }
}
