package org.jackpine.scenario.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * One piece of a file's text that may name something: a single value, or a name of the user's own that serves as a key.
 *
 * @param slot of the value, or of the entry that the key starts
 */
record Mention(Slot slot, boolean isKey, Shape.Single kind, String text) {
    private static final Pattern NAME = Pattern.compile("(?U)(?<![\\w.])(\\p{L}\\w*+)(\\s*\\()?");

    /** All those of a tree, each key after whatever stands under it. */
    static List<Mention> in(YamlNode tree) {
        List<Mention> found = new ArrayList<>();
        collect(Slot.TOP, tree, found);
        return found;
    }

    private static void collect(Slot given, YamlNode node, List<Mention> found) {
        Slot slot = given.shortKey(node)
                .map(key -> new Slot(given.path(), key, key.kind().shape()))
                .orElse(given);
        if (node.content() instanceof String text) {
            boolean isFile = slot.shape().alternatives().anyMatch(Shape.Single.FILE::equals)
                    && text.matches("(?s).*\\.\\p{L}.*");
            found.add(new Mention(slot, false, isFile ? Shape.Single.FILE : slot.single(), text));
        }
        NodePaths.children(node).forEach((name, value) -> {
            Slot child = slot.child(name, node.isList());
            collect(child, value, found);
            slot.named()
                    .filter(any -> node.isMap())
                    .ifPresent(named -> found.add(new Mention(child, true, named.names(), name)));
        });
    }

    /** The names of stages, patches or the like that it gives: two for a pair, and otherwise one. */
    List<String> names() {
        return isKey && text.contains("->") ? List.of(Arrows.from(text), Arrows.to(text)) : List.of(text);
    }

    /** The variables of a formula, and its functions, each of which ends in "(". */
    List<String> variables() {
        List<String> found = new ArrayList<>();
        rewritten(name -> {
            found.add(name);
            return name;
        });
        return found;
    }

    /** The text with something else for each of those. A length's unit is none of them, and nor is a life table's own column. */
    String rewritten(UnaryOperator<String> change) {
        if (isKey || (kind != Shape.Single.FORMULA && kind != Shape.Single.LENGTH)) {
            return text;
        }
        boolean ofATable = slot.path().size() > 1
                && NodePaths.last(NodePaths.parent(slot.path())).equals(LifeTable.KEY.name());
        return NAME.matcher(text).replaceAll(found -> {
            String name = found.group(1) + (found.group(2) == null ? "" : "(");
            boolean fixed = (kind == Shape.Single.LENGTH && found.end() == text.length())
                    || (ofATable && Set.of("survival", "fecundity", "age").contains(name));
            String fresh = fixed ? name : change.apply(name);
            return Matcher.quoteReplacement(fresh.equals(name) ? found.group() : fresh);
        });
    }
}
