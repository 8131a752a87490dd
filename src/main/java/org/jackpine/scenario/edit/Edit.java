package org.jackpine.scenario.edit;

import java.util.List;

/**
 * One operation on a model.
 *
 * @param plan the plan that it changes; empty for the model itself
 * @param path the keys and names that lead to what it changes, as in a {@link FullForm}. A stage is found by its name under "stages"
 */
public record Edit(Kind kind, String plan, List<String> path, List<String> values) {
    /** What is done. */
    public enum Kind {
        /** Gives a key its one value. */
        SET,
        /** Gives it a list of values. */
        LIST,
        /** Leaves a key without a value, or takes an entry out. */
        REMOVE,
        /** Goes back to the value of the model, of the extended file, or the default. */
        RESET,
        /** Adds an entry by its name and perhaps its value, a plan by its title, or an item to a list. */
        ADD,
        /** Adds a copy of a plan under a new title. */
        COPY,
        RENAME,
        EARLIER,
        LATER,
        /** Turns one value into a map, such as a value for each stage. */
        SPREAD,
        /** Picks the kind of a distribution. */
        FAMILY,
        /** Gives a parameter a second one that multiplies it. */
        SCALE,
        /** Puts one drawn parameter in the place of another, with which the path ends, wherever that is used. */
        REPLACE
    }

    public static Edit of(Kind kind, String plan, List<String> path, String... values) {
        return new Edit(kind, plan, path, List.of(values));
    }

    /** Empty if there is none. */
    String value(int index) {
        return index < values.size() ? values.get(index).strip() : "";
    }
}
