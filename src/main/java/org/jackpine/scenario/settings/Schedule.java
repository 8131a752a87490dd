package org.jackpine.scenario.settings;

import java.math.BigDecimal;
import org.jackpine.io.Limits;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * How long and how often a scenario is projected.
 *
 * @param start the label of the first census
 * @param replicates in each run
 */
public record Schedule(int start, int years, int replicates, int runs, long seed) {
    public int end() {
        return start + years;
    }

    /** Replicates over all runs. */
    public int total() {
        return replicates * runs;
    }

    public static Schedule read(YamlNode root, ValueReader reader) {
        int years = reader.integer(root, "years", 1, Limits.YEARS, 0);
        int replicates = reader.integer(root, "replicates", 1, Limits.REPLICATES, 1000);
        int runs = reader.integer(root, "runs", 1, Limits.REPLICATES, 1);
        if ((long) replicates * runs > Limits.REPLICATES) {
            throw root.get("runs").error("times the replicates is above the limit of " + Limits.REPLICATES);
        }
        long seed = root.find("seed")
                .map(node -> node.text().matches("-?\\d{1,19}")
                        ? new BigDecimal(node.text()).longValue()
                        : reader.integer(node, 0, Integer.MAX_VALUE))
                .orElse(1L);
        return new Schedule(root.find("start").map(reader::year).orElse(0), years, replicates, runs, seed);
    }
}
