package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.scenario.yaml.EditorText;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A scenario file laid over those that it extends.
 *
 * @param notes of all the files, since a label such as "simulated" must outlast an extension
 * @param undrawn the parameters that a file gives over the draws of a file beneath it
 */
record ExtendedFile(YamlNode root, List<String> notes, Set<String> undrawn) {
    private static final int DEEPEST = 20;

    static ExtendedFile read(Path path, Journal journal) {
        return read(path, journal, List.of());
    }

    private static ExtendedFile read(Path path, Journal journal, List<Path> above) {
        YamlNode own = EditorText.parse(TextFile.read(path, journal, Limits.YAML_BYTES), Place.of(path));
        requireFormat(own);
        own.only(Stream.concat(ScenarioReader.KEYS.stream(), Stream.of("format", "extends", "scenarios"))
                .toList());
        List<String> notes = own.find("note").map(YamlNode::oneOrMore).orElse(List.of()).stream()
                .map(YamlNode::text)
                .toList();
        if (!own.has("extends")) {
            return new ExtendedFile(own, notes, Set.of());
        }
        YamlNode link = own.get("extends");
        Path parent = ValueReader.existingFile(link);
        List<Path> chain = Stream.concat(
                        above.stream(), Stream.of(path.toAbsolutePath().normalize()))
                .toList();
        if (chain.contains(parent.toAbsolutePath().normalize()) || chain.size() > DEEPEST) {
            throw link.error("leads back to this file, or through more than the limit of " + DEEPEST + " files");
        }
        ExtendedFile under = read(parent, journal, chain);
        Set<String> undrawn = new HashSet<>();
        if (!own.has("draws")) {
            undrawn.addAll(under.undrawn);
            undrawn.addAll(under.root.has("draws") ? own.entries("parameters").keySet() : Set.of());
        }
        return new ExtendedFile(
                overlay(under.root, own),
                Stream.concat(under.notes.stream(), notes.stream()).toList(),
                undrawn);
    }

    private static void requireFormat(YamlNode file) {
        if (!file.has("format") && !file.has("extends")) {
            throw file.error("needs the line \"format: " + ScenarioFile.FORMAT + "\"");
        }
        file.find("format")
                .filter(format -> Numbers.parse(format.text()) != ScenarioFile.FORMAT)
                .ifPresent(format -> {
                    throw format.error("is " + format.text() + ", and this Jackpine reads format " + ScenarioFile.FORMAT
                            + "; a later format needs a later Jackpine");
                });
    }

    private static YamlNode overlay(YamlNode under, YamlNode over) {
        Map<String, YamlNode> merged = under.overriddenBy(over).entries();
        merged.remove("extends");
        if (over.has("name") && !over.has("title")) {
            merged.remove("title");
        }
        if (under.has("scenarios") && over.has("scenarios")) {
            Map<String, YamlNode> plans = under.get("scenarios").allEntries();
            over.get("scenarios")
                    .allEntries()
                    .forEach((name, changes) ->
                            plans.merge(name, changes, (old, fresh) -> fresh.isNothing() ? null : joined(old, fresh)));
            merged.put("scenarios", new YamlNode(over.get("scenarios").place(), "scenarios", plans));
        }
        return new YamlNode(over.place(), over.key(), merged);
    }

    /** Two sets of changes as one. Their nulls are kept, because those have yet to remove keys from the model. */
    private static YamlNode joined(YamlNode first, YamlNode second) {
        if (!first.isMap() || !second.isMap()) {
            return second;
        }
        Map<String, YamlNode> both = first.allEntries();
        second.allEntries()
                .forEach((name, value) -> both.merge(
                        name, value, (old, fresh) -> first.key().equals("drivers") ? fresh : joined(old, fresh)));
        return new YamlNode(first.place(), first.key(), both);
    }
}
