package org.jackpine.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.Names;

/** The ways in which people write years in a table. */
final class Years {
    /** The headings of a column of years, from the most usual. */
    static final List<String> HEADINGS =
            List.of("year", "years", "yr", "season", "winter", "survey year", "census year", "breeding season");

    private static final Pattern SEASON = Pattern.compile("(\\d{4}) ?[-/_\\u2013] ?(\\d{1,2}|\\d{4})");

    /** R puts an X before a heading that is a number, and other programs a Y. */
    private static final Pattern AS_HEADING =
            Pattern.compile("(?i)(?:x|y|yr|year)?[ _.]?((?:1[6-9]|2[01])\\d\\d)(?:[.,]0+)?");

    private Years() {}

    static boolean isHeading(String heading) {
        return HEADINGS.stream().anyMatch(name -> Names.key(name).equals(Names.key(heading)));
    }

    /** The first year of a season such as 2001/02 or 2001-2002; empty unless the second is the year after. */
    static OptionalInt ofSeason(String cell) {
        Matcher season = SEASON.matcher(cell);
        return season.matches()
                        && Integer.toString(Integer.parseInt(season.group(1)) + 1)
                                .endsWith(season.group(2))
                ? OptionalInt.of(Integer.parseInt(season.group(1)))
                : OptionalInt.empty();
    }

    /** The year or season that heads a column, as a cell would hold it. */
    static Optional<String> heading(String cell) {
        Matcher year = AS_HEADING.matcher(cell);
        String season = cell.replaceFirst("^X(\\d{4})\\.", "$1/");
        return year.matches()
                ? Optional.of(year.group(1))
                : Optional.of(season).filter(text -> ofSeason(text).isPresent());
    }

    /**
     * A row whose year has two digits where that puts it in the wrong order. Years counted from the start of a study are
     * small too, so it takes a neighbour with four digits, or a gap that closes when 99 is followed by 00.
     */
    static OptionalInt withoutCentury(double[] years) {
        double[] sorted = Arrays.stream(years)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        if (sorted.length < 2 || sorted[0] < 0 || sorted[0] > 99) {
            return OptionalInt.empty();
        }
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .sorted()
                .toArray();
        double widest = gaps[gaps.length - 1];
        double last = sorted[sorted.length - 1];
        boolean rollsOver = last <= 99
                && widest > sorted[0] + 100 - last
                && (widest >= 50 || (gaps.length > 1 && widest > 10 && widest > 2 * gaps[gaps.length - 2]));
        boolean mixed = widest > 1700 && last < 2200;
        return rollsOver || mixed
                ? IntStream.range(0, years.length)
                        .filter(row -> years[row] == sorted[0])
                        .findFirst()
                : OptionalInt.empty();
    }
}
