package org.jackpine.scenario;

import java.util.List;
import java.util.Locale;

/** The warnings that a file can accept, once its author has seen that the model earns them on purpose. */
public enum Caution {
    PER_PAIR,
    NO_ROOM,
    CUT_RATES,
    ABOVE_CAPACITY,
    NO_GROWTH,
    FIXED_RMAX,
    CALM_MATRIX,
    IDLE_ACTION,
    FEW_REPLICATES,
    DIES_OUT,
    RECOVERY,
    GENERATION_TIME;

    /** As a file writes it under "accept". */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static List<Caution> read(Node root) {
        return root.find("accept").map(Node::oneOrMore).orElse(List.of()).stream()
                .map(node -> node.choice(Caution.class))
                .toList();
    }
}
