package org.jackpine.scenario.prose;

import org.jackpine.io.output.TextBlock;
import java.util.List;
/**
 * What is told of one key, or of one named entry.
 *
 * @param path the keys, names and list positions that lead to it
 * @param tables those that its sentence refers to
 */
public record KeySentence(List<String> path, Subject subject, List<TextBlock.Span> words, List<TextBlock> tables) {
    /**
     * The top-level key or the entry that some sentences are about. Theirs make one paragraph.
     *
     * @param label as in: Management “hunt”
     */
    public record Subject(List<String> path, String label, boolean isEntry) {}
}
