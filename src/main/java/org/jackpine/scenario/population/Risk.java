package org.jackpine.scenario.population;

import java.util.Map;
import org.jackpine.io.Limits;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * How risk is counted.
 *
 * @param threshold a population at or below this total counts as extinct
 * @param skippedYears first years that are left out of the minimum and of extinction
 * @param generationYears for the IUCN's time spans; NaN to take it from the matrix
 */
public record Risk(double threshold, int skippedYears, double generationYears) {
    public static Risk read(YamlNode root, Schedule schedule, ValueReader reader) {
        YamlNode node = root.find("risk")
                .orElseGet(() -> new YamlNode(root.place(), "risk", Map.of()))
                .only("threshold", "extinct", "skip", "generation_time");
        return new Risk(
                node.find("threshold")
                        .map(value -> reader.number(value, 0, (double) Limits.ANIMALS))
                        .map(value -> Animals.read(root) == Animals.CONTINUOUS ? value : Math.floor(value))
                        .orElse(0.0),
                reader.integer(node, "skip", 0, schedule.years() - 1, 0),
                node.find("generation_time").map(reader::positive).orElse(Double.NaN));
    }
}
