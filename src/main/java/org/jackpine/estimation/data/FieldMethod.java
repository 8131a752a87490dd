package org.jackpine.estimation.data;

import java.util.List;
import java.util.Locale;

/** The kinds of field data, each with its parameters and the columns that it needs. */
public enum FieldMethod {
    NEST("survival", "first_found last_present last_checked fate"),
    BROOD("brood", "fledglings"),
    TELEMETRY("survival detection", "id interval status"),
    MORTALITY("mortality", "alive_at_start died years"),
    RECAPTURE("survival detection transition", "history"),
    COUNTS("initial recruitment survival detection zero_inflation", "site year visit count");

    private final String parameters;
    private final String columns;

    FieldMethod(String parameters, String columns) {
        this.parameters = parameters;
        this.columns = columns;
    }

    public List<String> parameters() {
        return List.of(parameters.split(" ", -1));
    }

    public String[] columns() {
        return columns.split(" ", -1);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
