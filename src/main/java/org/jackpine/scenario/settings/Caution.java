package org.jackpine.scenario.settings;

import java.util.List;
import java.util.Locale;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.ValueKinds;

/** The warnings that a file can accept, once its author has seen that the model earns them on purpose. */
public enum Caution {
    PER_PAIR,
    NO_ROOM,
    STRAIGHT_LINES,
    STEERING,
    ISOLATED,
    SLIPPING,
    MIGRANTS,
    NO_THRESHOLD,
    NO_SEXES,
    NO_INDIVIDUALS,
    MEAN_AGE,
    CUT_RATES,
    ABOVE_CAPACITY,
    NO_GROWTH,
    FIXED_RMAX,
    FIXED_DRAW,
    CALM_MATRIX,
    IDLE_ACTION,
    FEW_REPLICATES,
    DIES_OUT,
    RECOVERY,
    GENERATION_TIME,
    OTHER_GROUP,
    UNUSED_COUNTS,
    ROUNDING,
    NO_DENSITY,
    IDLE_CATASTROPHE,
    JOINED_CONDITIONS,
    IDLE_KEY,
    PERCENTAGE,
    OWN_START,
    MOVED_HOME,
    OPTION_VALUE;

    public static final Key<List<Caution>> KEY = Key.of(
                    "accept",
                    ValueKinds.choice(Caution.class).oneOrMore("a warning's name, or a list of them"),
                    "Warnings accepted",
                    "The warnings that the model earns on purpose. They are still recorded, but no longer shown. Each warning gives the name to list here.")
            .told(
                    "The study’s author has accepted the warnings that go by the names {}. Any that arose are listed after these methods.")
            .emptyByDefault();

    /** As a file writes it under "accept". */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
