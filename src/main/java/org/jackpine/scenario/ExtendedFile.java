package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.scenario.keys.Overlay;
import org.jackpine.scenario.keys.Removals;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.Arrows;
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

    static ExtendedFile read(Path path, Journal journal, Removals removals) {
        return read(path, journal, removals, List.of());
    }

    private static ExtendedFile read(Path path, Journal journal, Removals removals, List<Path> above) {
        YamlNode own = EditorText.parse(TextFile.read(path, journal, Limits.YAML_BYTES), Place.of(path));
        requireFormat(own);
        FileKeys.FILE.checked(own);
        Arrows.warnOfRepeats(own, journal::warn);
        List<String> notes = Caption.NOTE.under(own).map(YamlNode::oneOrMore).orElse(List.of()).stream()
                .map(YamlNode::text)
                .toList();
        YamlNode link = FileKeys.EXTENDS.under(own).orElse(null);
        if (link == null) {
            return new ExtendedFile(own, notes, Set.of());
        }

        Path parent = ValueReader.existingFile(link);
        List<Path> chain = Stream.concat(
                        above.stream(), Stream.of(path.toAbsolutePath().normalize()))
                .toList();
        if (chain.contains(parent.toAbsolutePath().normalize()) || chain.size() > DEEPEST) {
            throw link.error("leads back to this file, or through more than the limit of " + DEEPEST + " files");
        }
        ExtendedFile under = read(parent, journal, removals, chain);
        warnOfStrayPlans(under.root, own, journal);
        Set<String> undrawn = new HashSet<>();
        if (Draws.KEY.under(own).isEmpty()) {
            undrawn.addAll(under.undrawn);
            undrawn.addAll(
                    Draws.KEY.under(under.root).isPresent()
                            ? Parameters.KEY.entriesUnder(own).keySet()
                            : Set.of());
        }
        return new ExtendedFile(
                overlay(under.root, own, removals),
                Stream.concat(under.notes.stream(), notes.stream()).toList(),
                undrawn);
    }

    /** A null is how a plan is removed, and also how one is written that changes nothing. */
    private static void warnOfStrayPlans(YamlNode under, YamlNode own, Journal journal) {
        Set<String> known = FileKeys.PLANS
                .under(under)
                .map(plans -> plans.allEntries().keySet())
                .orElse(Set.of());
        FileKeys.PLANS.under(own).map(YamlNode::allEntries).orElse(Map.of()).forEach((name, plan) -> {
            if (plan.isNothing() && !known.isEmpty() && !known.contains(name)) {
                journal.warn(plan.place()
                        .say(Names.quote(name + ": null")
                                + " adds a plan that changes nothing (write {} if that is meant), since the extended file has no such plan to remove"
                                + Names.suggest(name, known)));
            }
        });
    }

    private static void requireFormat(YamlNode file) {
        if (FileKeys.FORMAT.under(file).isEmpty()
                && FileKeys.EXTENDS.under(file).isEmpty()) {
            throw file.error("needs the line \"format: " + ScenarioFile.FORMAT + "\"");
        }
        FileKeys.FORMAT
                .under(file)
                .filter(format -> Numbers.parse(format.text()) != ScenarioFile.FORMAT)
                .ifPresent(format -> {
                    throw format.error("is " + format.text() + ", and this Jackpine reads format " + ScenarioFile.FORMAT
                            + "; a later format needs a later Jackpine");
                });
    }

    static YamlNode overlay(YamlNode under, YamlNode over, Removals removals) {
        Map<String, YamlNode> merged =
                Overlay.applied(FileKeys.FILE, under, over, removals).entries();
        merged.remove(FileKeys.EXTENDS.name());
        if (Caption.NAME.under(over).isPresent() && Caption.TITLE.under(over).isEmpty()) {
            merged.remove(Caption.TITLE.name());
        }
        FileKeys.PLANS
                .under(under)
                .ifPresent(first -> FileKeys.PLANS
                        .under(over)
                        .ifPresent(second -> merged.put(second.key(), joined(first, second, removals))));
        return new YamlNode(over.place(), over.key(), merged);
    }

    /** A null removes a whole plan. Within a plan it stays, because it has yet to remove a key from the model. */
    private static YamlNode joined(YamlNode first, YamlNode second, Removals removals) {
        second.allEntries().values().forEach(removals::excuse);
        Map<String, YamlNode> plans = first.allEntries();
        second.allEntries()
                .forEach((name, changes) -> plans.merge(
                        name,
                        changes,
                        (old, fresh) ->
                                fresh.isNothing() ? null : Overlay.joined(FileKeys.MODEL, old, fresh, removals)));
        return new YamlNode(second.place(), second.key(), plans);
    }
}
