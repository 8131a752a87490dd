package org.jackpine.scenario;

import java.util.Map;
import org.jackpine.io.Limits;

/**
 * How risk is counted.
 *
 * @param threshold a population at or below this total counts as extinct
 * @param skippedYears first years that are left out of the minimum and of extinction
 * @param generationYears for the IUCN's time spans; NaN to take it from the matrix
 */
public record Risk(long threshold, int skippedYears, double generationYears) {
    static Risk read(Node root, Schedule schedule, Terms terms) {
        Node node = root.find("risk")
                .orElseGet(() -> new Node(root.place(), "risk", Map.of()))
                .only("threshold", "extinct", "skip", "generation_time");
        return new Risk(
                node.find("threshold")
                        .map(value -> (long) terms.number(value, 0, (double) Limits.ANIMALS))
                        .orElse(0L),
                terms.integer(node, "skip", 0, schedule.years() - 1, 0),
                node.find("generation_time").map(terms::positive).orElse(Double.NaN));
    }
}
