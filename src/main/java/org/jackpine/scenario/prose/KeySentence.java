package org.jackpine.scenario.prose;

import java.util.List;
import org.jackpine.io.output.TextBlock;

/**
 * What is told of one key, or of one named entry.
 *
 * @param path the keys, names and list positions that lead to it
 * @param tables those that its sentence refers to
 * @param files the contents of the small files that it names
 */
public record KeySentence(
        List<String> path, Subject subject, List<TextBlock.Span> words, List<TextBlock> tables, List<TextBlock> files) {
    /**
     * The top-level key or the entry that some sentences are about. Theirs make one paragraph.
     *
     * @param label as in: Management “hunt”
     */
    public record Subject(List<String> path, String label, boolean isEntry) {}
}
