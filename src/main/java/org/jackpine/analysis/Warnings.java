package org.jackpine.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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
        Map<String, List<String>> alike = new LinkedHashMap<>();
        holders.keySet()
                .forEach(warning -> alike.computeIfAbsent(
                                byScenario.size() > MANY_SCENARIOS
                                        ? FIGURE.matcher(warning).replaceAll("")
                                        : warning,
                                key -> new ArrayList<>())
                        .add(warning));
        return alike.values().stream()
                .map(warnings -> {
                    Set<String> first = holders.getOrDefault(warnings.get(0), Set.of());
                    Set<String> rest = new LinkedHashSet<>();
                    warnings.forEach(warning -> rest.addAll(holders.getOrDefault(warning, Set.of())));
                    rest.removeAll(first);
                    return first.size() == byScenario.size() || rest.isEmpty()
                            ? warnings.stream()
                                    .map(warning ->
                                            named(warning, holders.getOrDefault(warning, Set.of()), byScenario.size()))
                            : Stream.of(warnings.get(0) + " [" + Names.list(first) + "; with other figures, "
                                    + Names.list(rest) + "]");
                })
                .flatMap(some -> some)
                .toList();
    }

    private static String named(String warning, Set<String> holders, int scenarios) {
        return warning + (holders.size() == scenarios ? "" : " [" + Names.list(holders) + "]");
    }
}
