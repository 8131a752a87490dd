package org.jackpine.scenario.population;

import org.jackpine.scenario.yaml.YamlNode;

/** How a scenario holds its animals. */
public enum Animals {
    /** Whole numbers by stage and patch, changed by chance. */
    COUNTS,
    /** Real numbers, with no demographic chance. */
    CONTINUOUS,
    /** Each with a sex, an age and genes. */
    INDIVIDUALS;

    public static Animals read(YamlNode root) {
        return root.find("animals").map(node -> node.choice(Animals.class)).orElse(COUNTS);
    }
}
