package org.jackpine.scenario.keys;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.Names;
import org.jackpine.scenario.yaml.YamlNode;

/** Keeps account of the nulls that are laid over a model, since one with a misspelt name removes nothing. */
public final class Removals {
    /** Each null that has not met its key, with the last map in which it looked. */
    private final Map<YamlNode, YamlNode> missed = new LinkedHashMap<>();

    private final Set<YamlNode> met = new HashSet<>();

    void note(YamlNode written, String name, YamlNode under) {
        if (under.has(name)) {
            met.add(written);
        } else {
            missed.put(written, under);
        }
    }

    /** Leaves out a null that is judged elsewhere. */
    public void excuse(YamlNode written) {
        met.add(written);
    }

    /** A warning for each of one file's nulls that removed nothing. */
    public List<String> idleIn(Path file) {
        return missed.entrySet().stream()
                .filter(it ->
                        !met.contains(it.getKey()) && it.getKey().place().file().equals(file.toString()))
                .map(it -> warning(it.getKey(), it.getValue()))
                .toList();
    }

    private static String warning(YamlNode written, YamlNode under) {
        return written.place()
                .say(Names.quote(written.key() + ": null") + " removes nothing, since the model gives no "
                        + Names.quote(written.key())
                        + (under.key().isEmpty()
                                ? ""
                                : " in " + Names.quote(under.key())
                                        + Names.suggest(
                                                written.key(), under.entries().keySet())));
    }
}
