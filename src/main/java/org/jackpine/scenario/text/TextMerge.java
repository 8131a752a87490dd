package org.jackpine.scenario.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins two people's changes to one text, line by line. */
public final class TextMerge {
    private TextMerge() {}

    /** The text with both sets of changes; empty if they change the same line in different ways. */
    public static Optional<String> of(String base, String mine, String theirs) {
        List<String> merged = new ArrayList<>(lines(base));
        List<AbstractDelta<String>> changes = Stream.of(mine, theirs)
                .flatMap(text -> DiffUtils.diff(merged, lines(text)).getDeltas().stream())
                .sorted(Comparator.<AbstractDelta<String>>comparingInt(
                                change -> change.getSource().getPosition())
                        .thenComparingInt(change -> change.getSource().size())
                        .reversed())
                .toList();
        AbstractDelta<String> later = null;
        for (AbstractDelta<String> change : changes) {
            Chunk<String> old = change.getSource();
            if (later != null
                    && old.equals(later.getSource())
                    && change.getTarget().getLines().equals(later.getTarget().getLines())) {
                continue;
            }
            if (later != null
                    && old.getPosition() + old.size() > later.getSource().getPosition()) {
                return Optional.empty();
            }
            merged.subList(old.getPosition(), old.getPosition() + old.size()).clear();
            merged.addAll(old.getPosition(), change.getTarget().getLines());
            later = change;
        }
        return Optional.of(String.join("\n", merged));
    }

    private static List<String> lines(String text) {
        return List.of(text.split("\r?\n", -1));
    }
}
