package org.jackpine.analysis.methods;

import java.util.ArrayList;
import java.util.List;
import org.jackpine.io.output.TextBlock;
import org.jackpine.scenario.prose.KeySentence;

/** Gathers sentences into paragraphs. Each named entry is an item of a list, and a table ends the paragraph that refers to it. */
final class Paragraphs {
    private Paragraphs() {}

    static List<TextBlock> of(List<KeySentence> sentences) {
        List<TextBlock> blocks = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < sentences.size(); i++) {
            KeySentence last = sentences.get(i);
            if (i + 1 == sentences.size() || !last.tables().isEmpty() || !runsOn(last, sentences.get(i + 1))) {
                blocks.add(TextBlock.of(
                        last.subject().isEntry() && !(i + 1 < sentences.size() && isWithin(sentences.get(i + 1), last))
                                ? TextBlock.Kind.ITEM
                                : TextBlock.Kind.PARAGRAPH,
                        TextBlock.Span.joined(sentences.subList(first, i + 1).stream()
                                .map(KeySentence::words)
                                .toList())));
                blocks.addAll(last.tables());
                first = i + 1;
            }
        }
        return blocks;
    }

    /** An entry that has entries of its own, as a season has, opens their list. */
    private static boolean isWithin(KeySentence inner, KeySentence outer) {
        List<String> path = inner.subject().path();
        int depth = outer.subject().path().size();
        return path.size() > depth
                && path.subList(0, depth).equals(outer.subject().path());
    }

    /** Two top-level keys share a paragraph if the first is told in a short sentence of its own. */
    private static boolean runsOn(KeySentence one, KeySentence next) {
        return one.subject().equals(next.subject())
                || (one.path().size() == 1
                        && !next.subject().isEntry()
                        && TextBlock.of(TextBlock.Kind.PARAGRAPH, one.words())
                                        .text()
                                        .length()
                                < 120);
    }
}
