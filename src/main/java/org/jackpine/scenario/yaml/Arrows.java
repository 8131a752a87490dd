package org.jackpine.scenario.yaml;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jackpine.io.Names;

/** The names of the form "from -> to", in which the spaces beside the arrow mean nothing. */
public final class Arrows {
    private Arrows() {}

    /** Gives a name in the spelling that some others already have for it. Of several spellings, the last is that which holds. */
    public static UnaryOperator<String> spelling(Collection<String> names) {
        Map<String, String> spelt = new HashMap<>();
        names.forEach(name -> spelt.put(bare(name), name));
        return name -> spelt.getOrDefault(bare(name), name);
    }

    /** Warns of each entry that a later one of the same map overrides. */
    public static void warnOfRepeats(YamlNode node, Consumer<String> warn) {
        if (node.isList()) {
            node.items().forEach(item -> warnOfRepeats(item, warn));
        } else if (node.isMap()) {
            Map<String, YamlNode> seen = new HashMap<>();
            node.entries().forEach((name, value) -> {
                YamlNode earlier = seen.put(bare(name), value);
                if (earlier != null) {
                    warn.accept(earlier.place()
                            .say(Names.quote(earlier.key()) + " has no effect, since " + Names.quote(name)
                                    + " gives the same entry again"));
                }
                warnOfRepeats(value, warn);
            });
        }
    }

    /** What stands before the first arrow, of a name that has one. */
    public static String from(String name) {
        return name.substring(0, name.indexOf("->")).strip();
    }

    /** What stands after it. */
    public static String to(String name) {
        return name.substring(name.indexOf("->") + 2).strip();
    }

    private static String bare(String name) {
        return name.contains("->") ? from(name) + "->" + to(name) : name;
    }
}
