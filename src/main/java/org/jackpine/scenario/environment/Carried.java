package org.jackpine.scenario.environment;

import org.jackpine.formula.Formula;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A variable that is carried from year to year.
 *
 * @param next its new value, worked out at the end of each year
 */
public record Carried(String name, Formula start, Formula next, boolean perPatch) {
    private enum Per {
        POPULATION,
        PATCH
    }

    public static Carried read(YamlNode node, ValueReader reader) {
        return new Carried(
                reader.declare(node.only("start", "next", "per").key(), node.place()),
                reader.formula(node, "start", 0),
                reader.formula(node.get("next")),
                node.find("per").map(per -> per.choice(Per.class)).orElse(Per.POPULATION) == Per.PATCH);
    }
}
