package org.jackpine.scenario.settings;

import java.util.Map;
import org.jackpine.io.Numbers;

/**
 * What a row of a table of variants makes of one of the file's scenarios.
 *
 * @param plan the file's scenario that it starts from
 * @param given the values in the row's filled cells
 * @param values for each of the table's parameters, the value in effect; NaN if it is drawn or the plan lacks it
 */
public record Variant(String plan, Map<String, Double> given, Map<String, Double> values) {
    /** The row's values in words. */
    public String sentence() {
        return given.isEmpty() ? "the file's own values" : String.join(", ", Numbers.assignments(given));
    }
}
