package org.jackpine.scenario.yaml;

import java.util.ArrayList;
import java.util.List;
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
        String text = QUOTED_PATH
                .matcher(raw.replace('\u00a0', ' '))
                .replaceAll(path -> Matcher.quoteReplacement(path.group().replace('\\', '/')));
        text = CURLY_QUOTED
                .matcher(text)
                .replaceAll(quoted -> Matcher.quoteReplacement(
                        quoted.group(1) + "'" + quoted.group(2).replace("'", "''") + "'"));
        return text.indexOf('\t') < 0 ? YamlTree.parse(text, file) : parseWithTabs(text, file);
    }

    /** A tab's width is unknown, so the file is accepted only if every usual width that parses gives the same tree. */
    private static YamlNode parseWithTabs(String text, Place file) {
        List<YamlNode> readings = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (int width : new int[] {4, 2, 8}) {
            try {
                readings.add(YamlTree.parse(
                        INDENT.matcher(text)
                                .replaceAll(indent -> indent.group().replace("\t", " ".repeat(width)))
                                .replace('\t', ' '),
                        file));
            } catch (InputException e) {
                faults.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw faults.get(0);
        }
        if (readings.stream().map(YamlNode::plain).distinct().count() > 1) {
            int line = 1
                    + (int) text.substring(0, text.indexOf('\t'))
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw file.at(line)
                    .error("tabs and spaces are mixed, so the indentation is ambiguous; indent with spaces only");
        }
        return readings.get(0);
    }
}
