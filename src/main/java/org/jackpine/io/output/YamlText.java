package org.jackpine.io.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and text as YAML that a person can edit. What is short stands on one line. */
public final class YamlText {
    /** This is written as null, which removes a key. */
    public static final Object NOTHING = Optional.empty();

    private static final int WIDTH = 110;

    private YamlText() {}

    public static String of(Map<?, ?> keys) {
        StringBuilder text = new StringBuilder();
        block(keys, "", text);
        return text.toString();
    }

    private static void block(Map<?, ?> keys, String indent, StringBuilder text) {
        keys.forEach((key, value) -> {
            String line = indent + scalar(key.toString()) + ": " + flow(value);
            if (value instanceof Map<?, ?> map && line.length() > WIDTH && !map.isEmpty()) {
                block(
                        map,
                        indent + "  ",
                        text.append(indent).append(scalar(key.toString())).append(":\n"));
            } else if (value instanceof List<?> list
                    && line.length() > WIDTH
                    && list.stream().allMatch(item -> flow(item).length() > 20)) {
                text.append(indent).append(scalar(key.toString())).append(":\n");
                list.forEach(item ->
                        text.append(indent).append("  - ").append(flow(item)).append('\n'));
            } else {
                text.append(line).append('\n');
            }
        });
    }

    /** On one line. */
    public static String flow(@Nullable Object value) {
        if (value == null || value.equals(NOTHING)) {
            return "null";
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> scalar(entry.getKey().toString()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof List<?> list
                ? list.stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"))
                : scalar(value.toString());
    }

    /** Anything that could mean more than text stands in single quotes. */
    private static String scalar(String text) {
        return text.matches("(?U)(?i)(?!null$)(-?\\d|[\\w(])([-\\w .+*/^()<>=]*[\\w.)])?")
                ? text
                : "'"
                        + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cn}]", " ")
                                .replaceAll("[\u201c\u201d\u201e]", "\"")
                                .replaceAll("['\u2018\u2019]", "''")
                        + "'";
    }
}
