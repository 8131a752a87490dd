package org.jackpine.scenario.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;

/** Undoes what editors and word processors do to YAML: curly quotes, hard spaces, tabs and backslashes in paths. */
public final class EditorText {
    private static final Pattern CURLY_QUOTED = Pattern.compile(
            "(?m)(^ *+|[:\\[,{-] *+)[\u201c\u201d\u201e\u2018]([^\n]{0,500}?)[\u201d\u201c\u2019](?= *+(?:$|[,\\]}:#]))");
    private static final Pattern QUOTED_PATH = Pattern.compile("\"[^\"\n]{1,500}\\.[A-Za-z]\\w{0,7}\"");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \t]++");

    private EditorText() {}

    public static YamlNode parse(String raw, Place file) {
        String text = withPlainQuotes(raw);
        return text.indexOf('\t') < 0 ? YamlTree.parse(text, file) : YamlTree.parse(withoutTabs(text, file), file);
    }

    /** Text that any YAML parser reads as {@link #parse} reads the raw text. */
    public static String repaired(String raw, Place file) {
        String text = withPlainQuotes(raw);
        return text.indexOf('\t') < 0 ? text : withoutTabs(text, file);
    }

    private static String withPlainQuotes(String raw) {
        String text = QUOTED_PATH
                .matcher(raw.replace('\u00a0', ' '))
                .replaceAll(path -> Matcher.quoteReplacement(path.group().replace('\\', '/')));
        return CURLY_QUOTED
                .matcher(text)
                .replaceAll(quoted -> Matcher.quoteReplacement(
                        quoted.group(1) + "'" + quoted.group(2).replace("'", "''") + "'"));
    }

    /** A tab's width is unknown, so the file is accepted only if every usual width that parses gives the same tree. */
    private static String withoutTabs(String text, Place file) {
        Map<Object, String> readings = new HashMap<>();
        List<InputException> faults = new ArrayList<>();
        for (int width : new int[] {4, 2, 8}) {
            try {
                String spaced = INDENT.matcher(text)
                        .replaceAll(indent -> indent.group().replace("\t", " ".repeat(width)))
                        .replace('\t', ' ');
                readings.putIfAbsent(YamlTree.parse(spaced, file).plain(), spaced);
            } catch (InputException e) {
                faults.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw faults.get(0);
        }
        if (readings.size() > 1) {
            int line = 1
                    + (int) text.substring(0, text.indexOf('\t'))
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw file.at(line)
                    .error("tabs and spaces are mixed, so the indentation is ambiguous; indent with spaces only");
        }
        return readings.values().iterator().next();
    }
}
