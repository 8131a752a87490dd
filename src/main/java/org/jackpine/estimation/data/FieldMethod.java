package org.jackpine.estimation.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;

/** The kinds of field data, each with its parameters and the columns that it needs. */
public enum FieldMethod {
    NEST("survival", "first_found last_present last_checked fate"),
    BROOD("brood", "fledglings"),
    TELEMETRY("survival detection", "id interval status"),
    MORTALITY("mortality", "alive_at_start died years"),
    RECAPTURE("survival detection transition", "history"),
    COUNTS("initial recruitment survival detection zero_inflation", "site year visit count"),
    TREND("trend", "year");

    private final String parameters;
    private final String columns;

    FieldMethod(String parameters, String columns) {
        this.parameters = parameters;
        this.columns = columns;
    }

    public static FieldMethod named(String word) {
        List<String> words = Arrays.stream(values()).map(FieldMethod::word).toList();
        return values()[
                words.indexOf(Names.match(word, words)
                        .orElseThrow(() -> new InputException(
                                "there is no method " + Names.quote(word) + Names.suggest(word, words))))];
    }

    public List<String> parameters() {
        return List.of(parameters.split(" ", -1));
    }

    public String[] columns() {
        return columns.split(" ", -1);
    }

    /** What one of its rates is for. */
    public String unit(String rate, FitOptions options) {
        String parameter = rate.replaceFirst("_sd$", "");
        String interval = this == RECAPTURE && !options.reading().intervals().isEmpty() && parameter.equals("survival")
                ? "per unit of time"
                : options.reading().firstYear().isPresent()
                                && options.reading().intervals().isEmpty()
                        ? "yearly"
                        : "per interval";
        return switch (parameter) {
            case "nest_success" -> "over " + options.periodDays() + " days";
            case "brood" -> "young per successful nest";
            case "detection", "zero_inflation" -> this == COUNTS ? "per visit" : "per occasion";
            case "initial" -> "animals per site";
            case "recruitment" -> "animals per site, yearly";
            case "abundance", "equilibrium" -> "animals";
            case "observation_variance" -> "of each log count";
            case "theta" -> "";
            default -> this == NEST ? "daily" : this == RECAPTURE || this == TELEMETRY ? interval : "yearly";
        };
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
