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

/**
 * A scenario file laid over those that it extends.
 *
 * @param notes of all the files, since a label such as "simulated" must outlast an extension
 * @param undrawn the parameters that a file gives over the draws of a file beneath it
 */
record FileStack(Node root, List<String> notes, Set<String> undrawn) {
    private static final int DEEPEST = 20;

    static FileStack read(Path path, Journal journal) {
        return read(path, journal, List.of());
    }

    private static FileStack read(Path path, Journal journal, List<Path> above) {
        Node own = EditorText.parse(TextFile.read(path, journal, Limits.YAML_BYTES), Place.of(path));
        requireFormat(own);
        own.only(Stream.concat(ScenarioReader.KEYS.stream(), Stream.of("format", "extends", "scenarios"))
                .toList());
        List<String> notes = own.find("note").map(Node::oneOrMore).orElse(List.of()).stream()
                .map(Node::text)
                .toList();
        if (!own.has("extends")) {
            return new FileStack(own, notes, Set.of());
        }
        Node link = own.get("extends");
        Path parent = Terms.existingFile(link);
        List<Path> chain = Stream.concat(
                        above.stream(), Stream.of(path.toAbsolutePath().normalize()))
                .toList();
        if (chain.contains(parent.toAbsolutePath().normalize()) || chain.size() > DEEPEST) {
            throw link.error("leads back to this file, or through more than the limit of " + DEEPEST + " files");
        }
        FileStack under = read(parent, journal, chain);
        Set<String> undrawn = new HashSet<>();
        if (!own.has("draws")) {
            undrawn.addAll(under.undrawn);
            undrawn.addAll(under.root.has("draws") ? own.entries("parameters").keySet() : Set.of());
        }
        return new FileStack(
                overlay(under.root, own),
                Stream.concat(under.notes.stream(), notes.stream()).toList(),
                undrawn);
    }

    private static void requireFormat(Node file) {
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

    private static Node overlay(Node under, Node over) {
        Map<String, Node> merged = under.overriddenBy(over).entries();
        merged.remove("extends");
        if (over.has("name") && !over.has("title")) {
            merged.remove("title");
        }
        if (under.has("scenarios") && over.has("scenarios")) {
            Map<String, Node> plans = under.get("scenarios").allEntries();
            over.get("scenarios")
                    .allEntries()
                    .forEach((name, changes) ->
                            plans.merge(name, changes, (old, fresh) -> fresh.isNothing() ? null : joined(old, fresh)));
            merged.put("scenarios", new Node(over.get("scenarios").place(), "scenarios", plans));
        }
        return new Node(over.place(), over.key(), merged);
    }

    /** Two sets of changes as one. Their nulls are kept, because those have yet to remove keys from the model. */
    private static Node joined(Node first, Node second) {
        if (!first.isMap() || !second.isMap()) {
            return second;
        }
        Map<String, Node> both = first.allEntries();
        second.allEntries()
                .forEach((name, value) -> both.merge(
                        name, value, (old, fresh) -> first.key().equals("drivers") ? fresh : joined(old, fresh)));
        return new Node(first.place(), first.key(), both);
    }
}
