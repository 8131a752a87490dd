package org.jackpine.scenario;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;
import org.jackpine.scenario.settings.Caption;

/**
 * A table whose rows are scenarios and whose columns set parameters.
 *
 * @param parameters those that the columns name, spelt as the scenario file has them
 * @param rows by the name of the scenario that each becomes
 */
record VariantTable(List<String> parameters, Map<String, Row> rows, List<String> notes) {
    static final VariantTable NONE = new VariantTable(List.of(), Map.of(), List.of());

    /** A row as one of the file's scenarios takes it. An empty cell gives no value. */
    record Row(Place place, String plan, Map<String, Double> given, Caption caption) {}

    /**
     * The scenarios that rows can start from.
     *
     * @param listed all that the file has
     * @param chosen those that the call names, which may be none
     */
    record Plans(List<String> listed, List<String> chosen, Function<String, Set<String>> parametersOf) {}

    static VariantTable read(Path file, Plans plans, Journal journal) {
        Table table = Table.read(file, journal);
        if ((long) table.size() * Math.max(1, plans.chosen.size()) > Limits.VARIANTS) {
            throw Place.of(file).error("makes more than the limit of " + Limits.VARIANTS + " scenarios; divide it");
        }
        Set<String> known = new LinkedHashSet<>();
        plans.listed.forEach(plan -> known.addAll(plans.parametersOf.apply(plan)));
        Function<String, Optional<Column>> label =
                name -> table.find(name).filter(column -> !(known.contains(name) && column.isNumeric()));
        Map<String, double[]> values = values(
                table,
                known,
                Stream.of("name", "variant", "scenario", "plan", "title", "description", "note")
                        .flatMap(name -> label.apply(name).stream())
                        .toList(),
                journal);
        Optional<Column> names = label.apply("name").or(() -> label.apply("variant"));
        Optional<Column> scenario = label.apply("scenario");
        Optional<Column> plan = label.apply("plan");
        if (names.isEmpty() && scenario.isPresent() && (plan.isPresent() || namesRows(scenario.get(), plans))) {
            names = scenario;
        } else if (plan.isEmpty()) {
            plan = scenario;
        }
        Optional<Column> titles = label.apply("title");
        Optional<Column> descriptions = label.apply("description").or(() -> label.apply("note"));
        Map<String, Row> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            Map<String, Double> given = new LinkedHashMap<>();
            for (Map.Entry<String, double[]> column : values.entrySet()) {
                given.put(column.getKey(), column.getValue()[row]);
            }
            given.values().removeIf(value -> value.isNaN());
            if (given.isEmpty() && plan.isEmpty()) {
                journal.warn(table.place(row).say("the row has no value, so it is the scenario as the file gives it"));
            }
            Caption caption = new Caption(text(titles, row), text(descriptions, row));
            List<String> starts = starts(text(plan, row), table.place(row), plans);
            for (String start : starts) {
                String own = text(names, row);
                String name = own.isEmpty() ? start + "-" + (row + 1) : starts.size() > 1 ? start + "-" + own : own;
                Row earlier = rows.put(name, new Row(table.place(row), start, given, caption));
                if (earlier != null) {
                    throw table.place(row)
                            .error("the name " + Names.quote(name) + " is also on line " + earlier.place.line()
                                    + "; give each row its own");
                }
            }
        }
        VariantTable read = new VariantTable(List.copyOf(values.keySet()), rows, table.notes());
        read.requireUsed(table.place(), plans);
        return read;
    }

    /** Whether a column headed "scenario" holds new names. It does not if any is another plan's, or could be a slip for a plan's. */
    private static boolean namesRows(Column column, Plans plans) {
        List<String> others = IntStream.range(0, column.size())
                .mapToObj(column::text)
                .filter(name -> !name.isEmpty() && !Names.key(name).equals(Names.key(plans.listed.get(0))))
                .toList();
        return !others.isEmpty()
                && (plans.listed.size() == 1
                        || others.stream()
                                .noneMatch(name ->
                                        Names.match(name, plans.listed).isPresent()
                                                || Names.nearest(name, plans.listed)
                                                        .filter(near -> name.length() > 4 && !name.startsWith(near))
                                                        .isPresent()));
    }

    private static Map<String, double[]> values(Table table, Set<String> known, List<Column> labels, Journal journal) {
        Map<String, double[]> values = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            if (labels.contains(column)) {
                continue;
            }
            if (!column.isNumeric()
                    && !isSwitch(column)
                    && Names.nearest(column.heading(), known).isEmpty()
                    && Names.match(column.heading(), known).isEmpty()) {
                journal.warn(
                        table.place()
                                .say(
                                        "the column " + Names.quote(column.heading())
                                                + " holds words and is no parameter, so it changes nothing; a column \"plan\" would choose among the scenarios"));
            } else {
                String parameter = Names.match(column.heading(), known)
                        .orElseThrow(() -> table.place()
                                .error("the column " + Names.quote(column.heading())
                                        + " is no parameter of the scenario file"
                                        + Names.suggest(column.heading(), known)));
                if (values.put(parameter, numbers(column)) != null) {
                    throw table.place().error("the column " + Names.quote(parameter) + " is given twice; remove one");
                }
            }
        }
        if (values.isEmpty()) {
            throw table.place().error("needs a column that is named after a parameter");
        }
        return values;
    }

    /** A switch may be written TRUE or FALSE, as R and spreadsheets do. */
    private static boolean isSwitch(Column column) {
        return IntStream.range(0, column.size())
                .allMatch(row -> column.isMissing(row) || column.text(row).matches("(?i)true|false|yes|no"));
    }

    private static double[] numbers(Column column) {
        return isSwitch(column)
                ? IntStream.range(0, column.size())
                        .mapToDouble(row -> column.isMissing(row)
                                ? Double.NaN
                                : column.text(row).matches("(?i)true|yes") ? 1 : 0)
                        .toArray()
                : column.numbersOrMissing();
    }

    private static String text(Optional<Column> column, int row) {
        return column.map(it -> it.text(row)).filter(text -> !text.equals("NA")).orElse("");
    }

    /** The row's own plan, unless the call leaves that out; or else those that the call names; or else the first. */
    private static List<String> starts(String written, Place place, Plans plans) {
        if (written.isEmpty()) {
            return plans.chosen.isEmpty() ? plans.listed.subList(0, 1) : plans.chosen;
        }
        String plan = Names.match(written, plans.listed)
                .orElseThrow(() -> place.error("there is no scenario " + Names.quote(written) + " to start from"
                        + Names.suggest(written, plans.listed)
                        + " (a column headed \"name\" gives the rows new names)"));
        return plans.chosen.isEmpty() || plans.chosen.contains(plan) ? List.of(plan) : List.of();
    }

    private void requireUsed(Place header, Plans plans) {
        if (rows.isEmpty()) {
            throw header.error("has no row for " + Names.list(plans.chosen));
        }
        Set<String> known = new HashSet<>();
        plans().forEach(plan -> known.addAll(plans.parametersOf.apply(plan)));
        for (String parameter : parameters) {
            if (!known.contains(parameter)) {
                throw header.error(Names.quote(parameter) + " is no parameter of " + Names.list(plans())
                        + ", which the rows start from; choose another with --scenario");
            }
        }
    }

    /** The file's scenarios that some row starts from. */
    List<String> plans() {
        return rows.values().stream().map(Row::plan).distinct().toList();
    }
}
