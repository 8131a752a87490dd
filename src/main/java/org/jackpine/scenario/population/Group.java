package org.jackpine.scenario.population;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.io.Place;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A named set of patches whose animals are followed together.
 *
 * @param inYear the years over which its means are taken
 * @param threshold it has fallen once it holds this many animals or fewer
 */
public record Group(
        String name, Place place, Action.Sites patches, boolean[] stages, IntPredicate inYear, double threshold) {
    /** From a list of patches, a formula, or a map of keys. */
    static Group read(YamlNode given, Stages stages, boolean[] counted, Schedule schedule, ValueReader reader) {
        YamlNode node = given.isMap()
                ? given.only("patches", "where", "stages", "years", "threshold")
                : new YamlNode(given.place(), given.key(), Map.of(given.isList() ? "patches" : "where", given));
        if (List.of("scenario", "replicate", "year", "total").contains(given.key())) {
            throw given.error("is the name of a column of the results; choose another for the group");
        }
        IntPredicate inYear = node.find("years")
                .map(years -> Action.years(years, schedule, reader))
                .orElse(year -> true);
        if (IntStream.rangeClosed(schedule.start(), schedule.end()).noneMatch(inYear)) {
            throw node.get("years").error("has no year from " + schedule.start() + " to " + schedule.end());
        }
        return new Group(
                given.key(),
                given.place(),
                new Action.Sites(
                        node.find("patches").map(Action::ids).orElse(List.of()), reader.formula(node, "where", 1)),
                node.has("stages") ? stages.chosen(node.find("stages")) : counted,
                inYear,
                node.find("threshold")
                        .map(value -> reader.number(value, 0, Double.POSITIVE_INFINITY))
                        .orElse(0.0));
    }
}
