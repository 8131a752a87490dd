package org.jackpine.io.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;

/** Reads calendar dates. The order of day and month is taken from the table as a whole, and refused if nothing shows it. */
public final class Dates {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.]?(\\d\\d)[-/.]?(\\d\\d)|(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern NAMED =
            Pattern.compile("(?:(\\d\\d?)[-. ]+(\\p{L}{3,9})\\.?|(\\p{L}{3,9})\\.? (\\d\\d?))[-, ]+(\\d{4}|\\d\\d)");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private Dates() {}

    /** Whether a cell has the form of a date and not of a day number. */
    public static boolean isDate(String cell) {
        String text = withoutTime(cell);
        return YEAR_FIRST.matcher(text).matches()
                || YEAR_LAST.matcher(text).matches()
                || NAMED.matcher(text).matches();
    }

    /** A date that can be read only one way: the year first, or the month by name. */
    public static Optional<LocalDate> plain(String cell) {
        Matcher matcher = YEAR_FIRST.matcher(withoutTime(cell));
        if (matcher.matches()) {
            int at = matcher.group(1) == null ? 4 : 1;
            return date(matcher.group(at), Integer.parseInt(matcher.group(at + 1)), matcher.group(at + 2));
        }
        matcher = NAMED.matcher(withoutTime(cell).toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        boolean dayFirst = matcher.group(1) != null;
        return date(
                matcher.group(5),
                MONTHS.indexOf(matcher.group(dayFirst ? 2 : 3).substring(0, 3)) + 1,
                matcher.group(dayFirst ? 1 : 4));
    }

    public static List<LocalDate[]> read(Table table, List<Column> columns) {
        boolean dayFirst = dayFirst(table, columns);
        return columns.stream()
                .map(column -> IntStream.range(0, column.size())
                        .mapToObj(row -> {
                            Matcher matcher = YEAR_LAST.matcher(withoutTime(column.text(row)));
                            return (matcher.matches()
                                            ? date(
                                                    matcher.group(4),
                                                    Integer.parseInt(matcher.group(dayFirst ? 3 : 1)),
                                                    matcher.group(dayFirst ? 1 : 3))
                                            : plain(column.text(row)))
                                    .orElseThrow(
                                            () -> column.error(
                                                    row,
                                                    "is " + Names.quote(column.text(row))
                                                            + ", which is not a date like the others; write dates as 2024-05-31"));
                        })
                        .toArray(LocalDate[]::new))
                .toList();
    }

    private static boolean dayFirst(Table table, List<Column> columns) {
        Optional<String> declared = table.notes().stream()
                .map(Names::key)
                .filter(note -> note.matches("dates(day|month)first"))
                .findFirst();
        if (declared.isPresent()) {
            return declared.get().contains("day");
        }
        Optional<InputException> doubt = Optional.empty();
        for (Column column : columns) {
            for (int row = 0; row < column.size(); row++) {
                Matcher matcher = YEAR_LAST.matcher(withoutTime(column.text(row)));
                if (matcher.matches()) {
                    boolean firstIsDay = Integer.parseInt(matcher.group(1)) > 12;
                    if (firstIsDay || Integer.parseInt(matcher.group(3)) > 12) {
                        return firstIsDay;
                    }
                    doubt = doubt.isPresent()
                            ? doubt
                            : Optional.of(
                                    column.error(
                                            row,
                                            "is " + Names.quote(column.text(row))
                                                    + ", which is ambiguous: nothing shows whether the day or the month comes first; write dates as 2024-05-31, or put \"# dates: day first\" or \"# dates: month first\" on the first line"));
                }
            }
        }
        if (doubt.isPresent()) {
            throw doubt.get();
        }
        return true;
    }

    private static String withoutTime(String cell) {
        return cell.replaceFirst("[ T]\\d\\d?:\\d\\d.*", "");
    }

    /** Two-digit years are read as spreadsheets read them, from 1950 to 2049. */
    private static Optional<LocalDate> date(String year, int month, String day) {
        int number = Integer.parseInt(year);
        try {
            return Optional.of(LocalDate.of(
                    year.length() > 2 ? number : number + (number < 50 ? 2000 : 1900), month, Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
