package org.jackpine.scenario.environment;

import java.util.Map;
import java.util.NavigableMap;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.yaml.KeyedValues;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** A function of one number, given by a table. Before the first key and after the last, the nearest value holds. */
public record Lookup(String name, KeyedValues values, boolean interpolates) {
    public double at(NavigableMap<Double, Double> rows, double key) {
        if (Double.isNaN(key)) {
            return key;
        }
        Map.Entry<Double, Double> below = rows.floorEntry(key + 0.0);
        if (below == null) {
            return rows.firstEntry().getValue();
        }
        Map.Entry<Double, Double> above = interpolates ? rows.higherEntry(key + 0.0) : null;
        return above == null
                ? below.getValue()
                : below.getValue()
                        + (above.getValue() - below.getValue())
                                * (key - below.getKey())
                                / (above.getKey() - below.getKey());
    }

    public static Lookup read(YamlNode node, ValueReader reader) {
        if (Formula.isBuiltIn(node.key())) {
            throw node.error("is a built-in function; choose another name");
        }
        YamlNode file = node.isMap()
                ? node.only("table", "key", "column", "interpolate").get("table")
                : node;
        return new Lookup(
                reader.declare(node.key(), node.place()),
                reader.sources()
                        .keyed(
                                ValueReader.existingFile(file),
                                node.find("key").map(YamlNode::text),
                                node.find("column").map(YamlNode::text)),
                node.find("interpolate").map(YamlNode::flag).orElse(false));
    }
}
