package org.jackpine.io.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One block of a written document, which holds no markup. Shards store it, so the names of its fields are part of their format.
 *
 * @param words its text, or a table's caption
 * @param rows of a table, with the header first
 */
public record TextBlock(Kind kind, List<Span> words, List<List<String>> rows) {
    /** What a block is. */
    public enum Kind {
        HEADING,
        SUBHEADING,
        PARAGRAPH,
        ITEM,
        TABLE
    }

    /** A stretch of text, which is either prose or a formula. */
    public record Span(String text, boolean isFormula) {
        public static List<Span> prose(String text) {
            return List.of(new Span(text, false));
        }

        /** Some sentences in a row, with spaces between them. */
        public static List<Span> joined(List<List<Span>> sentences) {
            List<Span> all = new ArrayList<>();
            sentences.stream().filter(sentence -> !sentence.isEmpty()).forEach(sentence -> {
                all.addAll(all.isEmpty() ? List.of() : prose(" "));
                all.addAll(sentence);
            });
            return merged(all);
        }

        /** The same text in as few spans as it needs. */
        public static List<Span> merged(List<Span> spans) {
            List<Span> fewer = new ArrayList<>();
            for (Span span : spans) {
                int last = fewer.size() - 1;
                if (last >= 0 && fewer.get(last).isFormula == span.isFormula) {
                    fewer.set(last, new Span(fewer.get(last).text + span.text, span.isFormula));
                } else if (!span.text.isEmpty()) {
                    fewer.add(span);
                }
            }
            return List.copyOf(fewer);
        }
    }

    public static TextBlock of(Kind kind, String text) {
        return of(kind, Span.prose(text));
    }

    public static TextBlock of(Kind kind, List<Span> words) {
        return new TextBlock(kind, words, List.of());
    }

    public static TextBlock table(String caption, List<List<String>> rows) {
        return new TextBlock(Kind.TABLE, Span.prose(caption), rows);
    }

    /** Its words, with backquotes around each formula. */
    public String text() {
        return words.stream()
                .map(span -> span.isFormula ? "`" + span.text + "`" : span.text)
                .collect(Collectors.joining());
    }
}
