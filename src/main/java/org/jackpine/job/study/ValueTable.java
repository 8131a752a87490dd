package org.jackpine.job.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.output.OutputTable;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.Settings;

/** The value of each key in each plan, and where it came from. */
final class ValueTable {
    /** Longer keys and values are not lined up with the others. */
    private static final int WIDEST = 40;

    private final Map<String, List<Setting>> byPlan = new LinkedHashMap<>();

    ValueTable(List<Scenario> scenarios) {
        scenarios.forEach(scenario -> byPlan.put(
                scenario.name(),
                Settings.of(scenario).stream()
                        .filter(setting -> !setting.value().isEmpty())
                        .toList()));
    }

    OutputTable table() {
        return OutputTable.of(
                "values",
                "scenario, key, value, from, place",
                rows -> byPlan.forEach((plan, settings) -> settings.forEach(setting -> rows.add(
                        plan,
                        setting.name(),
                        setting.value(),
                        setting.origin().words(),
                        setting.place().map(Place::toString).orElse("")))));
    }

    /** The first plan in full, and of each other only what differs from it. */
    String text() {
        String first = byPlan.keySet().iterator().next();
        Map<String, Setting> baseline = byName(Objects.requireNonNull(byPlan.get(first)));
        return byPlan.entrySet().stream()
                .map(plan -> {
                    Map<String, Setting> own = byName(plan.getValue());
                    if (plan.getKey().equals(first)) {
                        return inFull(first, plan.getValue());
                    }
                    List<List<String>> changed = Stream.concat(
                                    own.values().stream()
                                            .filter(setting -> !Optional.ofNullable(baseline.get(setting.name()))
                                                    .map(Setting::value)
                                                    .equals(Optional.of(setting.value())))
                                            .map(ValueTable::cells),
                                    baseline.values().stream()
                                            .filter(setting -> setting.origin() != Setting.Origin.DEFAULT
                                                    && !own.containsKey(setting.name()))
                                            .map(setting -> List.of(setting.name(), "(not in this plan)", "")))
                            .toList();
                    return block(
                            Names.quote(plan.getKey())
                                    + (changed.isEmpty()
                                            ? " has the same values as " + Names.quote(first) + "."
                                            : " differs from " + Names.quote(first) + " in these:"),
                            changed);
                })
                .collect(Collectors.joining("\n\n"));
    }

    private static String inFull(String plan, List<Setting> settings) {
        Function<Boolean, List<List<String>>> rows = byDefault -> settings.stream()
                .filter(setting -> byDefault == (setting.origin() == Setting.Origin.DEFAULT))
                .map(ValueTable::cells)
                .toList();
        return block("The values that are given for " + Names.quote(plan) + ":", rows.apply(false)) + "\n\n"
                + block("The other keys have their defaults:", rows.apply(true));
    }

    private static Map<String, Setting> byName(List<Setting> settings) {
        Map<String, Setting> named = new LinkedHashMap<>();
        settings.forEach(setting -> named.put(setting.name(), setting));
        return named;
    }

    private static List<String> cells(Setting setting) {
        return List.of(
                setting.name(),
                setting.value().replace('\n', ' '),
                setting.origin().words()
                        + setting.place().map(place -> ", " + place).orElse(""));
    }

    private static String block(String heading, List<List<String>> rows) {
        IntUnaryOperator width = column -> rows.stream()
                .mapToInt(row -> row.get(column).length())
                .filter(length -> length <= WIDEST)
                .max()
                .orElse(1);
        String layout = "  %-" + width.applyAsInt(0) + "s  %-" + width.applyAsInt(1) + "s  %s";
        return Stream.concat(
                        Stream.of(heading),
                        rows.stream()
                                .map(row -> String.format(Locale.ROOT, layout, row.toArray())
                                        .stripTrailing()))
                .collect(Collectors.joining("\n"));
    }
}
