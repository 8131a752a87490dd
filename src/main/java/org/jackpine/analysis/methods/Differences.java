package org.jackpine.analysis.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jackpine.io.output.TextBlock;
import org.jackpine.scenario.prose.KeySentence;
import org.jackpine.scenario.prose.ParameterFacts;

/** How a scenario, as it was resolved, differs from the baseline. It shows a plan that changes more, or less, than was meant. */
final class Differences {
    private final List<TextBlock> blocks = new ArrayList<>();

    private Differences() {}

    static List<TextBlock> of(Account scenario, Account baseline) {
        Differences found = new Differences();
        found.parameters(scenario.parameters(), baseline.parameters());
        Map<KeySentence.Subject, List<KeySentence>> own = bySubject(scenario.sentences());
        Map<KeySentence.Subject, List<KeySentence>> theirs = bySubject(baseline.sentences());
        own.forEach((subject, sentences) -> found.subject(subject, sentences, theirs.getOrDefault(subject, List.of())));
        List<KeySentence.Subject> gone = theirs.keySet().stream()
                .filter(subject -> !own.containsKey(subject))
                .toList();
        gone.stream()
                .filter(subject -> subject.isEntry()
                        || gone.stream()
                                .noneMatch(other -> other.isEntry()
                                        && other.path()
                                                .get(0)
                                                .equals(subject.path().get(0))))
                .forEach(subject ->
                        found.blocks.add(TextBlock.of(TextBlock.Kind.ITEM, subject.label() + " is left out.")));
        return found.blocks;
    }

    private static Map<KeySentence.Subject, List<KeySentence>> bySubject(List<KeySentence> sentences) {
        return sentences.stream()
                .collect(Collectors.groupingBy(KeySentence::subject, LinkedHashMap::new, Collectors.toList()));
    }

    private void parameters(List<ParameterFacts> own, List<ParameterFacts> theirs) {
        for (ParameterFacts now : own) {
            Optional<ParameterFacts> before = theirs.stream()
                    .filter(other -> other.name().equals(now.name()))
                    .findFirst();
            if (before.filter(old -> old.written().equals(now.written())
                            && (!now.isDrawn() || old.uncertainty().equals(now.uncertainty()))
                            && (now.source().isEmpty() || now.source().equals(old.source())))
                    .isEmpty()) {
                blocks.add(TextBlock.of(
                        TextBlock.Kind.ITEM,
                        TextBlock.Span.merged(List.of(
                                new TextBlock.Span("The parameter ", false),
                                new TextBlock.Span(now.name(), true),
                                new TextBlock.Span(
                                        " is " + now.shown() + (now.isDrawn() ? " (" + now.uncertainty() + ")" : "")
                                                + before.map(old -> ", in place of "
                                                                + (old.isDrawn() ? "its drawn values" : old.shown()))
                                                        .orElse("")
                                                + "."
                                                + (now.source().isEmpty()
                                                        ? ""
                                                        : " Its source is “" + now.source() + "”."),
                                        false)))));
            }
        }
    }

    /** Only the sentences that differ are told, and then any of the baseline's that have no counterpart. */
    private void subject(KeySentence.Subject subject, List<KeySentence> own, List<KeySentence> theirs) {
        if (own.equals(theirs)) {
            return;
        }
        Set<List<String>> paths = own.stream().map(KeySentence::path).collect(Collectors.toSet());
        List<KeySentence> told =
                own.stream().filter(sentence -> !theirs.contains(sentence)).toList();
        List<KeySentence> gone = theirs.stream()
                .filter(sentence -> !paths.contains(sentence.path()))
                .toList();
        List<List<TextBlock.Span>> words = new ArrayList<>();
        if (subject.isEntry() || (!theirs.isEmpty() && own.size() > 1)) {
            words.add(TextBlock.Span.prose(
                    subject.label() + (theirs.isEmpty() ? " is added, after any others." : " differs.")));
        }
        told.forEach(sentence -> words.add(sentence.words()));
        words.add(TextBlock.Span.prose(gone.isEmpty() ? "" : "This no longer holds:"));
        gone.forEach(sentence -> words.add(sentence.words()));
        blocks.add(TextBlock.of(TextBlock.Kind.ITEM, TextBlock.Span.joined(words)));
        told.forEach(sentence -> blocks.addAll(sentence.tables()));
    }
}
