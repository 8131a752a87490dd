package org.jackpine.estimation.nest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;

/** Tells a table whose rows are totals over several broods from one with a row for each brood. */
final class BroodTotals {
    /** No bird's mean brood is much larger, though some other animals' are. */
    private static final double LARGE_BROOD = 12;

    private BroodTotals() {}

    /** How many broods the young of each row came from. A column that a model names is a covariate, and no such number. */
    static int[] broodsPerRow(FieldTable records, int[] young, List<String> models) {
        Table table = records.table();
        Predicate<Column> unused = column -> column.isNumeric()
                && models.stream()
                        .map(model -> model.replaceFirst("(?s).*?~", ""))
                        .noneMatch(model -> Pattern.compile("(?i)\\b" + Pattern.quote(column.name()) + "\\b")
                                .matcher(model)
                                .find());
        Optional<Column> broods =
                named(table, "broods|litters|successful_?nests").filter(unused).findFirst();
        if (broods.isPresent()) {
            return totals(records, broods.get(), young);
        }
        Optional<Column> attempts = named(table, "nests|pairs|females|clutches|attempts|territories")
                .filter(unused)
                .findFirst();
        Optional<Column> several = attempts.or(() -> table.columns().stream()
                .filter(column ->
                        column.name().matches("n|no|num|number|frequenc(y|ies)|observed|occurrences|records|cases")
                                && table.find("count", "freq").isEmpty())
                .filter(unused)
                .findFirst());
        boolean rowForEachYear = hasRowForEachYear(table);
        if (attempts.isPresent() && rowForEachYear) {
            throw table.place()
                    .error(
                            "has one row for each year and a number of "
                                    + Names.quote(attempts.get().heading())
                                    + ", so its fledglings are totals, over attempts of which some may have failed; fit brood needs the number that succeeded, in a column \"broods\"");
        }
        if (several.isPresent()) {
            String advice = "if " + Names.quote(several.get().heading())
                    + " says how many broods had each size, call it \"count\"; if each row is the total of so many successful nests, call it \"broods\"; and if it is neither, give it any other name";
            if (hasEachSizeOnce(table, young)) {
                throw table.place()
                        .error(
                                "has each number of fledglings only once in each group, so its rows seem not to be single broods; "
                                        + advice);
            }
            records.journal().warn(table.place().say("each row was taken as one brood; " + advice));
        } else if (!rowForEachYear
                && young.length > 2
                && hasEachSizeOnce(table, young)
                && table.find("count", "freq").isEmpty()) {
            table.columns().stream()
                    .filter(unused)
                    .filter(column -> !column.name().matches("fledglings|year"))
                    .findFirst()
                    .ifPresent(column -> records.journal()
                            .warn(table.place()
                                    .say("each row was taken as one brood; if " + Names.quote(column.heading())
                                            + " says how many broods had each size, call it \"count\"")));
        } else if (rowForEachYear && Arrays.stream(young).average().orElseThrow() > LARGE_BROOD) {
            records.journal()
                    .warn(
                            table.place()
                                    .say(
                                            "each row was taken as the young of one brood; if the rows are totals, give the number of broods in each in a column \"broods\""));
        }
        return IntStream.generate(() -> 1).limit(young.length).toArray();
    }

    private static boolean hasRowForEachYear(Table table) {
        return table.size() > 1
                && table.find("year")
                        .filter(Column::isWhole)
                        .filter(BroodTotals::isDistinct)
                        .isPresent();
    }

    /** The groups are the years and the words of other columns. A column that names each row is none. */
    private static boolean hasEachSizeOnce(Table table, int[] young) {
        List<Column> groups = table.columns().stream()
                .filter(column -> column.isWhole()
                        && (!column.isNumeric() || column.name().equals("year"))
                        && !isDistinct(column))
                .toList();
        return IntStream.range(0, young.length)
                        .mapToObj(row -> List.of(
                                young[row],
                                groups.stream().map(column -> column.text(row)).toList()))
                        .distinct()
                        .count()
                == young.length;
    }

    private static boolean isDistinct(Column column) {
        return IntStream.range(0, column.size())
                        .mapToObj(column::text)
                        .distinct()
                        .count()
                == column.size();
    }

    private static Stream<Column> named(Table table, String things) {
        return table.columns().stream()
                .filter(column -> column.name()
                        .matches("((n|no|num|number|total)_?(of_)?)?(" + things
                                + ")(_(n|count|monitored|checked|found))?"));
    }

    private static int[] totals(FieldTable records, Column column, int[] young) {
        int[] broods = column.integers(0, 1_000_000);
        for (int row = 0; row < young.length; row++) {
            if (broods[row] > young[row] || (broods[row] == 0 && young[row] > 0)) {
                throw column.error(
                        row,
                        "is " + broods[row] + " with " + Names.count(young[row], "fledgling")
                                + ", so the row is no total over broods that each fledged some; leave failed nests out, or if this column says how many broods had each size, call it \"count\"");
            }
        }
        if (!hasRowForEachYear(records.table())) {
            records.journal()
                    .warn(
                            records.table()
                                    .place()
                                    .say(
                                            "each row's fledglings were taken as the total of its "
                                                    + Names.quote(column.heading())
                                                    + ", all of which fledged some; if that column says how many broods had each size, call it \"count\""));
        }
        return broods;
    }
}
