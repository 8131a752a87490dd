package org.jackpine.scenario.population;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Litters;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * One step of the year, with all that happens in it. A file without seasons has one, with no name.
 *
 * @param index its place in the projected year, which starts after the census
 */
public record Season(
        String name, int index, VitalRates vitals, Optional<Dispersal> dispersal, List<Action> management) {
    /** The keys of a season, which stand at the top of a file that has none. */
    public static final Section KEYS = new Section("A season", "life-cycles.md#seasons")
            .with(VitalRates.KEYS)
            .with(DispersalKeys.KEY, Action.KEY);

    public static final Key<YamlNode> KEY = Key.of(
                    "seasons",
                    ValueKinds.written("for each name, a map of keys", Shape.named(new Shape.Keys(KEYS))),
                    "Seasons",
                    "The steps of a year in order, each with its own rates, crowding, dispersal and management. Those keys then cannot stand at the top of the file.")
            .toldAsMap(
                    "The year has these seasons, in order. What is not told of a season does not happen in it.  A single survival serves every stage, and keeps each animal in its own. With no survival, all live.")
            .toldForEach("In the season “{name}”:")
            .emptyByDefault();
    public static final Key<YamlNode> CENSUS = Key.of(
                    "census",
                    ValueKinds.written("a season", Shape.Single.SEASON),
                    "Season of the census",
                    "The season at whose end the animals are counted.")
            .told("The animals are counted at the end of the season {}.")
            .otherwise("the last");

    /** The seasons from the one after the census to the one that it ends. */
    public static List<Season> read(KeyReader top) {
        top.get(VitalRates.RATES);
        List<Season> seasons = new ArrayList<>();
        for (KeyReader keys : inOrder(top)) {
            seasons.add(new Season(
                    keys.isTop() ? "" : keys.name(),
                    seasons.size(),
                    VitalRates.read(keys),
                    keys.find(DispersalKeys.KEY),
                    keys.get(Action.KEY)));
            if (!keys.isTop()) {
                keys.values();
            }
        }
        if (seasons.stream().allMatch(season -> season.vitals.litters().isEmpty())) {
            top.refuse(Litters.KEY, "needs \"breeding\", the share that has a litter, in place of \"fecundity\"");
        }
        return seasons;
    }

    private static List<KeyReader> inOrder(KeyReader top) {
        Map<String, YamlNode> written = top.get(KEY).entries();
        if (written.isEmpty()) {
            top.refuse(CENSUS, "names a season, and the file has no \"seasons\"");
            return List.of(top);
        }
        KEYS.keys()
                .forEach(key ->
                        top.refuse(key, "cannot stand beside \"seasons\"; put it in the season in which it happens"));
        top.refuse(LifeTable.KEY, "cannot stand beside \"seasons\"; a life table is of whole years");
        if (written.size() > Limits.SEASONS) {
            top.refuse(KEY, "has more than the limit of " + Limits.SEASONS);
        }
        List<KeyReader> seasons = written.values().stream()
                .map(node -> top.open(KEYS, node))
                .collect(Collectors.toCollection(ArrayList::new));
        top.find(CENSUS)
                .ifPresent(name -> Collections.rotate(seasons, -1 - indexOf(name, List.copyOf(written.keySet()))));
        return seasons;
    }

    /** The season that a value names. */
    public static int indexOf(YamlNode name, List<String> names) {
        if (names.equals(List.of(""))) {
            throw name.place()
                    .error("there is no season " + Names.quote(name.text()) + ", since the file has no \"seasons\"");
        }
        if (!names.contains(name.text())) {
            throw name.place()
                    .error("there is no season " + Names.quote(name.text()) + Names.suggest(name.text(), names));
        }
        return names.indexOf(name.text());
    }
}
