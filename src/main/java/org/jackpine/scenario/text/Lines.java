package org.jackpine.scenario.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** YAML text as lines with comments. Its lines end in a line feed alone. */
record Lines(String text, Span root) {
    static Lines of(String text) {
        return new Lines(text, Span.of(text));
    }

    int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    /** As many spaces as there are characters before a place on its line. */
    String indentOf(int at) {
        return " ".repeat(at - lineStart(at));
    }

    boolean startsItsLine(int at) {
        return text.substring(lineStart(at), at).isBlank();
    }

    boolean isOnOneLine(int from, int to) {
        return lineEnd(from) >= to;
    }

    String of(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** Where the comment lines begin that stand right above a place's line; the line's own start if there are none. */
    int withCommentsAbove(int at) {
        int start = lineStart(at);
        while (start > 0
                && !comments(lineStart(start - 1), start - 1).isEmpty()
                && text.substring(lineStart(start - 1), start).strip().startsWith("#")) {
            start = lineStart(start - 1);
        }
        return start;
    }

    /** The comments that begin between two places, each with its "#". */
    List<String> comments(int from, int to) {
        List<String> found = new ArrayList<>();
        for (int at = text.indexOf('#', from); at >= 0 && at < to; at = text.indexOf('#', at + 1)) {
            int mark = at;
            if (root.all().noneMatch(span -> !span.isCollection() && span.start() <= mark && mark < span.end())) {
                found.add(text.substring(at, lineEnd(at)).stripTrailing());
                at = lineEnd(at);
            }
        }
        return found;
    }

    String spliced(int from, int to, String fresh) {
        return text.substring(0, from) + fresh + text.substring(to);
    }

    /** The same, with any comments from the old part on lines above it. */
    String keepingComments(int from, int to, String fresh) {
        String before = text.substring(lineStart(from), from);
        String indent = " ".repeat(before.length() - before.stripLeading().length());
        return spliced(
                lineStart(from),
                to,
                comments(from, to).stream()
                                .map(comment -> indent + comment + "\n")
                                .collect(Collectors.joining())
                        + before
                        + fresh);
    }

    /** The text with some lines below a key in place of all that followed its colon. A comment stays beside the key. */
    String below(Span key, int end, List<String> comments, List<String> lines) {
        String indent = "\n" + indentOf(key.start()) + "  ";
        return spliced(
                key.end(),
                lineEnd(end),
                ":" + comments.stream().map("    "::concat).collect(Collectors.joining())
                        + lines.stream().map(indent::concat).collect(Collectors.joining()));
    }
}
