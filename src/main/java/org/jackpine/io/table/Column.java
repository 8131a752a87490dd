package org.jackpine.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** One column of a table, read as text or as numbers. A number that could be read two ways is refused. */
public final class Column {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "#n/a", "n.a.", "<na>", "nan", "null", "nd", "n.d.", "#nv", "-", "--", "\u2013", "\u2014",
            ".", "?");
    private static final Pattern BARE_HUNDREDS = Pattern.compile("[-+]?[1-9]\\d\\d");

    private final Table table;
    private final String heading;
    private final String name;
    private final int index;

    Column(Table table, String heading, int index) {
        this.table = table;
        this.heading = heading;
        this.name = Names.identifier(heading);
        this.index = index;
    }

    /** The header as the file has it. */
    public String heading() {
        return heading;
    }

    /** The header as a formula would name it. */
    public String name() {
        return name;
    }

    public int size() {
        return table.size();
    }

    public String text(int row) {
        String cell = table.cell(row, index);
        Optional<String> loss = RawTable.causeOfLoss(cell);
        if (loss.isPresent()) {
            throw error(row, loss.get());
        }
        return cell;
    }

    /** Whether every cell's value can be had. A workbook's uncalculated formula, for one, cannot. */
    public boolean isWhole() {
        return cells().allMatch(cell -> RawTable.causeOfLoss(cell).isEmpty());
    }

    public boolean isMissing(int row) {
        return isMissing(text(row));
    }

    public static boolean isMissing(String cell) {
        return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return DecimalMark.isNumber(cell);
    }

    /** True when most of the filled cells are numbers, so that a stray word is a fault and not a category. */
    public boolean isNumeric() {
        long numbers = cells().filter(cell ->
                        DecimalMark.isNumber(cell) || RawTable.causeOfLoss(cell).isPresent())
                .count();
        return numbers > 0
                && 2 * numbers > cells().filter(cell -> !isMissing(cell)).count();
    }

    public InputException error(int row, String cause) {
        return table.place(row).error((isNumber(heading) ? "column " : "") + heading + " " + cause);
    }

    /** The values, with NaN for a missing one. */
    public double[] numbersOrMissing() {
        return read(false);
    }

    /** As {@link #numbersOrMissing}, for a column that would usually hold whole numbers, so that 1,200 is thousands. */
    public double[] countsOrMissing() {
        return read(true);
    }

    public double[] numbers() {
        return complete(read(false));
    }

    /** Whole numbers, none missing, each within the bounds. */
    public int[] integers(int least, int most) {
        double[] values = complete(read(true));
        int[] whole = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            if (values[row] != Math.rint(values[row]) || values[row] < least || values[row] > most) {
                throw error(row, "is " + text(row) + "; it must be a whole number from " + least + " to " + most);
            }
            whole[row] = (int) values[row];
        }
        return whole;
    }

    /** Years, which may repeat. A season such as 2001/02 goes by its first year. */
    public int[] repeatingYears() {
        int[] years = isSeasons()
                ? IntStream.range(0, size())
                        .map(row -> Years.ofSeason(text(row))
                                .orElseThrow(() -> error(
                                        row,
                                        "is " + Names.quote(text(row))
                                                + ", which is not a season that can be read; write it as 2001/02")))
                        .toArray()
                : integers(-100_000, 100_000);
        requireCenturies(Arrays.stream(years).asDoubleStream().toArray());
        return years;
    }

    /** Whether its years are written as seasons that run over the new year. */
    boolean isSeasons() {
        return cells().anyMatch(cell -> Years.ofSeason(cell).isPresent() || cell.matches("\\d\\d[-/]\\d\\d"));
    }

    /** Refuses a column of years whose values would be put in the wrong order, since they have lost their centuries. */
    public void requireCenturies(double[] values) {
        if (Years.isHeading(heading)) {
            Years.withoutCentury(values).ifPresent(row -> {
                throw error(
                        row,
                        "is " + text(row)
                                + ", and the years seem to run over the end of a century with two digits, which would put them in the wrong order; write every year with four digits");
            });
        }
    }

    /** Years, none given twice. */
    public int[] years() {
        int[] years = repeatingYears();
        Map<Integer, Integer> seen = new HashMap<>();
        for (int row = 0; row < years.length; row++) {
            Integer earlier = seen.put(years[row], row);
            if (earlier != null) {
                throw error(
                        row,
                        years[row] + " is given twice (also on line "
                                + table.place(earlier).line() + "); keep one row for it, or add the two together");
            }
        }
        return years;
    }

    /** The rows that have a value, in the order of their years. */
    public static int[] filledByYear(double[] values, int[] years) {
        return IntStream.range(0, years.length)
                .filter(row -> !Double.isNaN(values[row]))
                .boxed()
                .sorted(Comparator.comparingInt(row -> years[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean hasKey(String key) {
        return !key.isEmpty() && name.replace("_", "").equals(key);
    }

    Stream<String> cells() {
        return IntStream.range(0, size()).mapToObj(row -> table.cell(row, index));
    }

    private double[] complete(double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                throw error(row, "has no value; fill it in or remove the row");
            }
        }
        return values;
    }

    private double[] read(boolean whole) {
        DecimalMark mark =
                table.declaredMark().or(() -> DecimalMark.shownBy(cells())).orElseGet(() -> markWithoutProof(whole));
        double[] values = new double[size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = mark.read(text(row));
            if (Double.isNaN(values[row]) && !isMissing(row)) {
                throw error(
                        row,
                        "is " + Names.quote(text(row))
                                + (isNumber(text(row))
                                        ? ", which does not use the decimal mark of the other numbers; write them all one way"
                                        : ", which is not a number"));
            }
        }
        return values;
    }

    /** Settles cells such as 1,200 or 1.200 from the rest of the table, or refuses to. */
    private DecimalMark markWithoutProof(boolean whole) {
        for (int row = 0; row < size(); row++) {
            double point = DecimalMark.POINT.read(text(row));
            double comma = DecimalMark.COMMA.read(text(row));
            if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
                continue;
            }
            boolean dotted = point < comma == point > 0;
            // Among whole numbers, or beside a plain 950, a group of three digits can only be thousands.
            boolean besideHundreds = cells().anyMatch(BARE_HUNDREDS.asMatchPredicate());
            boolean thousands = (whole && Math.min(Math.abs(point), Math.abs(comma)) % 1 != 0) || besideHundreds;
            if (dotted
                    && !(whole && besideHundreds && table.delimiter() == ',')
                    && (table.delimiter() == ','
                            || (table.delimiter() != ';'
                                    && !thousands
                                    && table.shownMark().isEmpty()))) {
                return DecimalMark.POINT;
            }
            if (table.shownMark().isPresent()) {
                return table.shownMark().get();
            }
            if (thousands && (!dotted || table.delimiter() == ';')) {
                return dotted ? DecimalMark.COMMA : DecimalMark.POINT;
            }
            throw error(
                    row,
                    "is " + Names.quote(text(row)) + ", which is ambiguous: it could be " + Numbers.full(point) + " or "
                            + Numbers.full(comma)
                            + "; remove any thousands separators, or put \"# decimal: point\" or \"# decimal: comma\" on the first line");
        }
        return DecimalMark.POINT;
    }
}
