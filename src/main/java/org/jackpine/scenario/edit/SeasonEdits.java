package org.jackpine.scenario.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jackpine.io.InputException;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Turns a model of whole years into one of a single season, and back. */
record SeasonEdits(Draft draft, LevelWriter writer) {
    private static final List<String> KEYS =
            Season.KEYS.keys().stream().map(Key::name).toList();

    void begin(Level level, String season) {
        if (level.isPlan()
                || draft.resting(level).stream()
                        .anyMatch(each -> LifeTable.KEY.under(draft.full(each)).isPresent())) {
            throw new InputException(
                    level.isPlan()
                            ? "Give the model its first season, and a plan can then change it."
                            : "A life table is of whole years, so it cannot have seasons.");
        }
        Map<Level, YamlNode> wanted = new LinkedHashMap<>();
        draft.resting(level).forEach(each -> wanted.put(each, within(draft.full(each), season)));
        draft.change(level.file(), edit -> edit.nested(KEYS, Season.KEY.name(), season));
        wanted.forEach(writer::make);
    }

    private YamlNode within(YamlNode year, String season) {
        if (!Namespace.SEASONS.namesIn(year).isEmpty()) {
            return year;
        }
        List<String> path = List.of(Season.KEY.name(), season);
        YamlNode moved = year;
        for (String key : KEYS) {
            moved = NodePaths.with(
                    NodePaths.with(moved, List.of(key), null),
                    NodePaths.then(path, key),
                    year.find(key).orElse(null));
        }
        return StageEdits.dying(
                moved, NodePaths.then(path, "survival"), draft.stages(year).names());
    }

    /** A model whose last season has gone, with that season's keys at its top. */
    static YamlNode ended(YamlNode model, YamlNode season) {
        YamlNode year = NodePaths.with(model, List.of(Season.KEY.name()), null);
        for (String key : KEYS) {
            year = NodePaths.with(year, List.of(key), season.find(key).orElse(null));
        }
        return season.has(FullForm.DENSITY.get(0))
                ? year
                : NodePaths.with(year, FullForm.DENSITY, Map.of("type", "none"));
    }
}
