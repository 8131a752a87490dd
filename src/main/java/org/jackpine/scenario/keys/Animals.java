package org.jackpine.scenario.keys;

import java.util.Locale;

/** How a scenario holds its animals. */
public enum Animals {
    /** Whole numbers by stage and patch, changed by chance. */
    COUNTS,
    /** Real numbers, with no demographic chance. */
    CONTINUOUS,
    /** Each with a sex, an age and genes. */
    INDIVIDUALS;

    public static final Key<Animals> KEY = Key.of(
                    "animals",
                    ValueKinds.choice(Animals.class),
                    "Animals",
                    "How the animals are held: as whole numbers by stage and patch, as real numbers with no chance in births and deaths, or one by one with a sex, an age and genes.")
            .byDefault("counts");

    /** As a file writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
