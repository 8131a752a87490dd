package org.jackpine.scenario.keys;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How a key is told in a methods section. In a sentence, {} stands for the value, {0} and {1} for the parts of a pair, and {name}
 * for the entry that the key belongs to. Backquotes mark a formula.
 *
 * @param sentences by the word of a choice, or by one of the cases below
 * @param tellsDefault whether its default is told where the file leaves the key out
 */
public record Telling(Map<String, String> sentences, boolean tellsDefault) {
    public static final Telling NONE = new Telling(Map.of(), false);

    // No choice can have these words.
    public static final String PLAIN = "(value)";
    public static final String MAP = "(map)";
    public static final String EACH = "(each)";
    public static final String ABSENT = "(absent)";

    Telling saying(String when, String sentence) {
        Map<String, String> more = new HashMap<>(sentences);
        more.put(when, sentence);
        return new Telling(Map.copyOf(more), tellsDefault);
    }

    Telling ofDefault() {
        return new Telling(sentences, true);
    }

    public Optional<String> sentence(String when) {
        return Optional.ofNullable(sentences.get(when));
    }
}
