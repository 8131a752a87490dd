package org.jackpine.scenario.settings;

import java.util.List;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.YamlNode;

/** What a file can say of one parameter. */
public final class ParameterKeys {
    public static final Section KEYS = new Section("A parameter", "scenario-file.md#parameters");

    public static final Key<YamlNode> VALUE = KEYS.addShort(Key.of(
                    "value",
                    ValueKinds.written("a number", Shape.Single.FORMULA),
                    "Value",
                    "The parameter's value, which may be a formula of those before it. It may be written alone, in place of the whole map.")
            .told("Its value is {}.")
            .required());
    public static final Key<String> SOURCE = KEYS.add(Key.of(
                    "source",
                    ValueKinds.TEXT,
                    "Source",
                    "Where the value comes from, such as a table of a report. It changes no result.")
            .told("Its source is {}."));
    public static final Key<List<Double>> RANGE = KEYS.add(Key.of(
                    "range",
                    new ValueKind<>("`[low, high]`", Shape.Parts.BOUNDS, ParameterKeys::range),
                    "Range",
                    "The lowest and highest values that are plausible. They are the ends of its slider in the workbench, and change no result.")
            .told("plausible from {0} to {1}")
            .otherwise("a guess from its values"));

    static final ValueKind<KeyValues> KIND = KEYS.reading(KeyReader::values);

    private ParameterKeys() {}

    private static List<Double> range(YamlNode node, KeyReader around) {
        List<Double> ends = Shape.Parts.BOUNDS.in(node).stream()
                .map(around.reader()::number)
                .toList();
        if (ends.get(0) >= ends.get(1)) {
            throw node.error("needs its lower end first");
        }
        return ends;
    }
}
