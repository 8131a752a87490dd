package org.jackpine.scenario.population;

import java.util.Map;
import java.util.regex.Pattern;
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
 * @param standsForExtinction whether the file vouches that a population at the threshold is as good as extinct
 * @param step how long each "year" of the projection really is, in the file's words; empty for a year
 */
public record Risk(
        double threshold, int skippedYears, double generationYears, boolean standsForExtinction, String step) {

    private static final Pattern YEAR = Pattern.compile(
            "(?i)\\s*((1(\\.0*)?|one|a)?\\s*(years?|yrs?|y)|12\\s*months|52\\s*weeks|36[456](\\.\\d+)?\\s*days)\\s*");

    public static Risk read(YamlNode root, Schedule schedule, ValueReader reader) {
        YamlNode node = root.find("risk")
                .orElseGet(() -> new YamlNode(root.place(), "risk", Map.of()))
                .only("threshold", "extinct", "skip", "generation_time", "stands_for_extinction");
        return new Risk(
                node.find("threshold")
                        .map(value -> reader.number(value, 0, (double) Limits.ANIMALS))
                        .map(value -> Animals.read(root) == Animals.CONTINUOUS ? value : Math.floor(value))
                        .orElse(0.0),
                reader.integer(node, "skip", 0, schedule.years() - 1, 0),
                node.find("generation_time").map(reader::positive).orElse(Double.NaN),
                node.find("stands_for_extinction").map(YamlNode::flag).orElse(false),
                root.find("step").map(Risk::step).orElse(""));
    }

    private static String step(YamlNode node) {
        if (node.text().chars().noneMatch(Character::isLetter)) {
            throw node.error("needs a unit, as in \"6 months\" or \"1 year\"");
        }
        return YEAR.matcher(node.text()).matches() ? "" : node.text().strip();
    }

    /** The same with a generation time, if the file gives none. */
    public Risk orGenerationOf(double years) {
        return Double.isNaN(generationYears)
                ? new Risk(threshold, skippedYears, years, standsForExtinction, step)
                : this;
    }
}
