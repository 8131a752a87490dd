package org.jackpine.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;

/**
 * A table of counts by year, with the years down a column or along the header.
 *
 * @param reading a sentence that says which counts were used
 */
public record CensusTable(Table table, Column years, Column counts, String reading) {
    /** The headings that settle the choice among several columns, from the first preferred. */
    private static final String[] USUAL = {"count", "abundance", "total", "mean"};

    /** Headings of counts, which make a column one even if it holds words. */
    private static final Pattern OF_COUNTS = Pattern.compile(
            "(.*_)?(counts?|abundance|pairs|birds|animals|individuals|adults|males|females|nests|territories|population)(_.*)?");

    /** Headings of what is worked out from counts. */
    private static final Pattern DERIVED = Pattern.compile("(.*_)?(se|sd|cv|ci|lcl|ucl|lower|upper|ln|log\\d*)(_.*)?");

    /** Headings of the numbers that go beside counts: effort, weather and error. */
    private static final Pattern OF_OTHER_THINGS = Pattern.compile(
            "(.*_)?(observers?|surveyors?|volunteers?|counters?|effort|visits?|surveys|surveyed|searched|visited|checked|hours?|days?|month|sites|plots|transects|routes|coverage|area|rain(fall)?|temp(erature)?|id|row)(_.*)?|"
                    + DERIVED);

    private static final Pattern OF_WORDS = Pattern.compile(
            "(.*_)?(method|type|units?|notes?|comments?|remarks?|source|date|site|location|species|weather|quality)");

    /** A count that is not one number: 200-220, c. 200, >50, 12+ or 35 pairs. */
    private static final Pattern ROUGH_COUNT = Pattern.compile(
            "(?i)(c\\.?|ca\\.?|about|approx\\.?|min\\.?|at least|[~<>\\u2248\\u2264\\u2265(\\[])?\\s*\\d.{0,24}");

    private static final int FEWEST_YEARS_ACROSS = 3;

    /** The name is that of the column of counts, or else a label of the row or rows to use. */
    public static CensusTable of(RawTable raw, Optional<String> named, Journal journal) {
        int across = IntStream.range(0, Math.min(Table.TITLE_ROWS, raw.rows().size() - 1))
                .filter(row -> runsAcross(raw, row))
                .findFirst()
                .orElse(-1);
        if (across >= 0) {
            return fromRow(raw, across, named);
        }
        String heading = Years.HEADINGS.stream()
                .filter(name -> raw.rows().stream()
                        .limit(Table.TITLE_ROWS)
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> Names.key(cell).equals(Names.key(name))))
                .findFirst()
                .orElse("year");
        Table whole = Table.of(raw, heading);
        Optional<Table> ofSite =
                named.filter(name -> whole.find(name).isEmpty()).flatMap(name -> rowsOf(name, whole, raw));
        Table table = ofSite.orElse(whole);
        Column years = table.column(heading);
        Column counts = named.filter(name -> ofSite.isEmpty())
                .map(table::column)
                .orElseGet(() -> choose(table, years, journal));
        requireOneSeries(table, years, counts, journal);
        return of(
                table,
                years,
                counts,
                "column " + Names.quote(counts.heading())
                        + ofSite.map(some -> ", in the rows of " + Names.quote(named.orElseThrow()))
                                .orElse(""));
    }

    /** Several sites are refused if their years overlap, and are otherwise warned of. */
    private static void requireOneSeries(Table table, Column years, Column counts, Journal journal) {
        for (Column column : table.columns()) {
            List<String> kinds = column.name()
                                    .matches(
                                            "(count_|survey_)?(site|colony|island|location|region|species|units?|method)(_name)?")
                            && column.isWhole()
                            && !column.equals(counts)
                    ? column.cells()
                            .filter(cell -> !Column.isMissing(cell))
                            .map(cell -> cell.toLowerCase(Locale.ROOT))
                            .distinct()
                            .toList()
                    : List.of();
            if (kinds.size() > 1 && years.cells().distinct().count() < table.size()) {
                throw table.place()
                        .error("gives some year twice, for more than one " + Names.quote(column.heading()) + " ("
                                + Names.list(kinds) + "); name one with --column, or add them together");
            }
            if (kinds.size() > 1) {
                journal.warn(table.place()
                        .say("the counts were taken as one series, although their " + Names.quote(column.heading())
                                + " differs (" + Names.list(kinds) + "); to use one alone, name it with --column"));
            }
        }
        if (counts.heading().matches("(?is).*(thousand|million|[^\\d]1?[,.' ]?000s?\\b).*")) {
            journal.warn(
                    table.place()
                            .say(
                                    Names.quote(counts.heading())
                                            + " was taken as whole animals, and not as multiples; that leaves a trend as it is, but multiply the counts out before you judge a risk"));
        }
    }

    /** The table with only the rows that have a label, such as one site's. */
    private static Optional<Table> rowsOf(String label, Table table, RawTable raw) {
        List<RawTable.Row> kept = raw.rows().stream()
                .filter(row -> row.line() <= table.place().line()
                        || row.cells().stream()
                                .anyMatch(cell -> !Column.isNumber(cell)
                                        && Names.key(cell).equals(Names.key(label))))
                .toList();
        int header = raw.rows().size() - table.size() - 1;
        return kept.size() > header + 1
                ? Optional.of(new Table(
                        new RawTable(raw.place(), kept, raw.delimiter(), raw.declared(), raw.notes()), header))
                : Optional.empty();
    }

    private static CensusTable of(Table table, Column years, Column counts, String source) {
        IntStream.range(0, table.size())
                .filter(row -> !Column.isNumber(counts.text(row)) && isRough(counts.text(row)))
                .findFirst()
                .ifPresent(row -> {
                    throw counts.error(
                            row,
                            "is " + Names.quote(counts.text(row))
                                    + ", which is not a number; write one figure for each year, such as the middle of a range");
                });
        return new CensusTable(
                table,
                years,
                counts,
                "The counts are those of the " + source + "."
                        + (years.isSeasons() ? " A season such as " + years.text(0) + " goes by its first year." : ""));
    }

    /** The table's own notes, and then which counts were used. */
    public List<String> notes() {
        return Stream.concat(table.notes().stream(), Stream.of(reading)).toList();
    }

    private static boolean isRough(String cell) {
        return ROUGH_COUNT.matcher(cell).matches()
                && !Dates.isDate(cell)
                && Years.ofSeason(cell).isEmpty();
    }

    private static Column choose(Table table, Column years, Journal journal) {
        List<Column> others = table.columns().stream()
                .filter(column -> !column.name().equals(years.name()))
                .toList();
        List<Column> figures = others.stream()
                .filter(column -> others.size() == 1 || column.isNumeric() || looksLikeCounts(column))
                .toList();
        List<Column> likely = figures.stream()
                .filter(column -> OF_COUNTS.matcher(column.name()).matches()
                        ? !DERIVED.matcher(column.name()).matches()
                        : !OF_OTHER_THINGS.matcher(column.name()).matches())
                .toList();
        Column chosen = (others.size() == 1
                        ? Optional.of(others.get(0))
                        : table.find(USUAL).filter(figures::contains))
                .or(() -> Optional.of(likely).filter(only -> only.size() == 1).map(only -> only.get(0)))
                .orElseThrow(() -> table.place()
                        .error("needs one column of counts beside the year, and has "
                                + (likely.isEmpty()
                                        ? "none" + (others.isEmpty() ? "" : " among " + headings(others))
                                        : headings(likely))
                                + (others.isEmpty() ? "" : "; name one with --column")));
        // Where no heading says that it is of counts, they could as well be the words in another column.
        List<Column> rivals = OF_COUNTS.matcher(chosen.name()).matches()
                ? likely
                : others.stream()
                        .filter(column -> likely.contains(column)
                                || (column.cells().distinct().count() > 1
                                        && !OF_OTHER_THINGS
                                                .matcher(column.name())
                                                .matches()
                                        && !OF_WORDS.matcher(column.name()).matches()))
                        .toList();
        if (rivals.stream().anyMatch(column -> !column.equals(chosen))) {
            journal.warn(table.place()
                    .say("the counts were taken from " + Names.quote(chosen.heading()) + ", of " + headings(rivals)
                            + "; --column chooses"));
        } else if (!likely.contains(chosen)) {
            journal.warn(table.place()
                    .say(Names.quote(chosen.heading())
                            + " was taken as the counts, although its heading is not that of a count"));
        }
        return chosen;
    }

    private static boolean looksLikeCounts(Column column) {
        List<String> filled =
                column.cells().filter(cell -> !Column.isMissing(cell)).toList();
        return !filled.isEmpty()
                && ((OF_COUNTS.matcher(column.name()).matches()
                                && !OF_WORDS.matcher(column.name()).matches())
                        || 2 * filled.stream().filter(CensusTable::isRough).count() > filled.size());
    }

    private static String headings(List<Column> columns) {
        return Names.list(columns.stream().map(Column::heading).toList());
    }

    /** Counts can look like years too, so the years must stand under no header, with no other number among them. */
    private static boolean runsAcross(RawTable raw, int row) {
        List<String> cells = raw.rows().get(row).cells();
        return cells.stream().flatMap(cell -> Years.heading(cell).stream()).count() >= FEWEST_YEARS_ACROSS
                && cells.stream()
                        .noneMatch(cell ->
                                Column.isNumber(cell) && Years.heading(cell).isEmpty())
                && raw.rows().subList(0, row).stream()
                        .noneMatch(above ->
                                above.filled() > 1 && above.cells().stream().anyMatch(Years::isHeading));
    }

    private static CensusTable fromRow(RawTable raw, int headerRow, Optional<String> named) {
        Table wide = new Table(raw, headerRow);
        List<Column> columns =
                IntStream.range(0, wide.width()).mapToObj(wide::column).toList();
        List<Column> dated = columns.stream()
                .filter(column -> Years.heading(column.heading()).isPresent())
                .toList();
        List<Column> labelling = columns.subList(0, columns.indexOf(dated.get(0)));
        int[] rows = IntStream.range(0, wide.size())
                .filter(row -> dated.stream().anyMatch(column -> !column.isMissing(row)))
                .toArray();
        IntFunction<List<String>> labels = row -> labelling.stream()
                .map(column -> column.text(row))
                .filter(text -> !text.isEmpty())
                .toList();
        IntFunction<String> label = row -> labels.apply(row).isEmpty() ? "counts" : String.join(" ", labels.apply(row));
        int[] meant = Arrays.stream(rows)
                .filter(row -> named.isEmpty()
                        || Names.match(named.get(), List.of(label.apply(row)))
                                .or(() -> Names.match(named.get(), labels.apply(row)))
                                .isPresent())
                .toArray();
        if (meant.length != 1) {
            throw wide.place()
                    .error("has its years along the header, and needs one row of counts"
                            + named.map(name -> " named " + Names.quote(name)).orElse("") + "; it has "
                            + (rows.length == 0
                                    ? "none"
                                    : Names.list(Arrays.stream(meant.length > 1 ? meant : rows)
                                                    .mapToObj(label)
                                                    .toList())
                                            + ", of which --column names one"));
        }
        int line = wide.place(meant[0]).line();
        List<RawTable.Row> upright =
                new ArrayList<>(List.of(new RawTable.Row(wide.place().line(), List.of("year", "count"))));
        dated.forEach(column -> upright.add(
                new RawTable.Row(line, List.of(Years.heading(column.heading()).orElseThrow(), column.text(meant[0])))));
        Table table = new Table(new RawTable(raw.place(), upright, raw.delimiter(), raw.declared(), wide.notes()), 0);
        return of(table, table.column(0), table.column(1), "row " + Names.quote(label.apply(meant[0])));
    }
}
