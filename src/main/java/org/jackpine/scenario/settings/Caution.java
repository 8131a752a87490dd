package org.jackpine.scenario.settings;

import java.util.List;
import java.util.Locale;
import org.jackpine.scenario.yaml.YamlNode;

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
    CALM_MATRIX,
    IDLE_ACTION,
    FEW_REPLICATES,
    DIES_OUT,
    RECOVERY,
    GENERATION_TIME,
    UNUSED_COUNTS,
    ROUNDING,
    NO_DENSITY,
    IDLE_CATASTROPHE,
    JOINED_CONDITIONS;

    /** As a file writes it under "accept". */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<Caution> read(YamlNode root) {
        return root.find("accept").map(YamlNode::oneOrMore).orElse(List.of()).stream()
                .map(node -> node.choice(Caution.class))
                .toList();
    }
}
