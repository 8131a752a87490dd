package org.jackpine.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.scenario.settings.Caution;

/** One scenario's warnings, with those that its file accepts kept apart. */
public final class Warnings {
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
        return holders.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue().size() == byScenario.size()
                                ? ""
                                : " [" + Names.list(entry.getValue()) + "]"))
                .toList();
    }
}
