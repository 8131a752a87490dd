package org.jackpine.analysis.warnings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.scenario.settings.Caution;

/** One scenario's warnings, with those that its file accepts kept apart. */
public final class Warnings {
    /** Among more scenarios than this, warnings that differ only in their figures are given once. */
    private static final int MANY_SCENARIOS = 20;

    private static final Pattern FIGURE = Pattern.compile("(?<![\\w:\"])\\d[\\d.,]*( \\w+)?");

    private final List<Caution> accepts;
    private final List<String> shown = new ArrayList<>();
    private final List<String> accepted = new ArrayList<>();

    public Warnings(List<Caution> accepts) {
        this.accepts = accepts;
    }

    /** A warning that only a change to the file or the call can settle. */
    public void add(String text) {
        shown.add(text);
    }

    public void add(Caution kind, String text) {
        if (accepts.contains(kind)) {
            accepted.add(text);
        } else {
            shown.add(text + " (if this is meant, list " + kind.word() + " under \"accept\")");
        }
    }

    public List<String> shown() {
        return shown;
    }

    public List<String> accepted() {
        return accepted;
    }

    /** Notes the scenarios' warnings in a journal. */
    public static void note(Map<String, Warnings> byScenario, Journal journal) {
        Map<String, List<String>> shown = new LinkedHashMap<>();
        Map<String, List<String>> accepted = new LinkedHashMap<>();
        byScenario.forEach((name, warnings) -> {
            shown.put(name, warnings.shown);
            accepted.put(name, warnings.accepted);
        });
        join(shown).forEach(journal::warn);
        join(accepted).forEach(journal::accept);
    }

    /** Joins the scenarios' remarks: one that all share is given once, and any other names its scenarios. */
    public static List<String> join(Map<String, List<String>> byScenario) {
        Map<String, Set<String>> holders = new LinkedHashMap<>();
        byScenario.forEach((name, found) -> found.forEach(warning ->
                holders.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(name)));
        Map<String, List<Map.Entry<String, Set<String>>>> alike = holders.entrySet().stream()
                .collect(Collectors.groupingBy(
                        entry -> byScenario.size() > MANY_SCENARIOS
                                ? FIGURE.matcher(entry.getKey()).replaceAll("")
                                : entry.getKey(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .flatMap(group -> told(group, byScenario.size()))
                .toList();
    }

    /** Warnings that are alike, each with its scenarios. The first speaks for any scenarios that have only the others. */
    private static Stream<String> told(List<Map.Entry<String, Set<String>>> alike, int scenarios) {
        Set<String> first = alike.get(0).getValue();
        List<String> rest = alike.stream()
                .flatMap(entry -> entry.getValue().stream())
                .distinct()
                .filter(name -> !first.contains(name))
                .toList();
        return rest.isEmpty()
                ? alike.stream().map(entry -> named(entry.getKey(), entry.getValue(), scenarios))
                : Stream.of(alike.get(0).getKey() + " [" + Names.list(first) + "; with other figures, "
                        + Names.list(rest) + "]");
    }

    private static String named(String warning, Set<String> holders, int scenarios) {
        return warning + (holders.size() == scenarios ? "" : " [" + Names.list(holders) + "]");
    }
}
