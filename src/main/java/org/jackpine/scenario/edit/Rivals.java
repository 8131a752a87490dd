package org.jackpine.scenario.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** The keys that cannot stand together in one map, so that giving one of them takes the others out. */
public final class Rivals {
    /** No key of one side can stand beside any of the other. */
    private static final List<String> SIDES = List.of(
            "life_table | stages fecundity breeding survival matrices",
            "matrices | fecundity breeding survival",
            "fecundity | breeding",
            "number | share",
            "neighbourhood | patch",
            "layers | patches",
            "tables | states",
            "table | stages",
            "weights | transitions",
            "loci | allele_frequencies",
            "file | each");

    private Rivals() {}

    /** The keys of a map that would have to go if it had this one. */
    public static List<String> of(Section section, YamlNode map, String key) {
        Optional<Form> form = formOf(section, map.has(key) ? map : NodePaths.with(map, List.of(key), ""));
        boolean formChanges = !map.has(key) && !form.equals(formOf(section, map));
        return map.entries().keySet().stream()
                .filter(other ->
                        !other.equals(key) && (areRivals(key, other) || (formChanges && !suits(section, other, form))))
                .toList();
    }

    private static boolean areRivals(String one, String other) {
        return (isFamily(one) && isFamily(other))
                || SIDES.stream()
                        .map(line -> Stream.of(line.split(" \\| ", -1))
                                .map(side -> List.of(side.split(" ", -1)))
                                .toList())
                        .anyMatch(sides -> (sides.get(0).contains(one)
                                        && sides.get(1).contains(other))
                                || (sides.get(0).contains(other) && sides.get(1).contains(one)));
    }

    /** Whether a key names a kind of distribution. */
    public static boolean isFamily(String key) {
        return Distribution.KEYS.key(key).isPresent();
    }

    /** Empty if the map does not show its form, or shows it wrongly. */
    public static Optional<Form> formOf(Section section, YamlNode map) {
        try {
            return section.form(map).map(Form.class::cast);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public static boolean suits(Section section, String key, Optional<Form> form) {
        return section.key(key).flatMap(declared -> form.map(declared::suits)).orElse(true);
    }
}
