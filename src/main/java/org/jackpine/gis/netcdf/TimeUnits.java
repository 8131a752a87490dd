package org.jackpine.gis.netcdf;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.Names;

/**
 * Turns a time coordinate's numbers into days of its calendar, by the grammar of UDUNITS. Times stay on the clock that the
 * units are written in, so that a local day is not moved into the month before.
 *
 * @param inMonths whether the unit is the month or the year. Those are counted by the calendar, as their writers mean them
 * @param zoned whether the clock is not that of Greenwich
 */
record TimeUnits(ModelCalendar calendar, DoubleUnaryOperator toDay, boolean inMonths, boolean zoned) {
    private static final Pattern SINCE = Pattern.compile("(?i)(.*?)\\s+(?:since|after|from|ref)\\s+(.*)");
    private static final Pattern ORIGIN =
            Pattern.compile("(?i)(?:([-+]?\\d{1,4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?|(\\d{4})/?(\\d\\d)(?:/?(\\d\\d))?)"
                    + "(?:(?:\\s+|T|_)(\\d\\d?)(?::?(\\d\\d?)(?::?(\\d\\d?(?:\\.\\d*)?))?)?"
                    + "(?:\\s*(?:UTC|GMT))?((?:\\s*[-+]|\\s+)\\d\\d?(?::?\\d\\d)?)?)?\\s*(?:Z|UTC?|GMT)?");

    /** The form that CDO writes for dates with no origin, such as 20010315.5. */
    private static final Pattern WRITTEN_OUT = Pattern.compile("(day as %Y%m%d|month as %Y%m|year as %Y)(\\.%f)?");

    private static final Map<String, Double> DAYS = Map.of(
            "weeks?",
            7.0,
            "d(ays?)?",
            1.0,
            "h(ours?|rs?)?",
            1 / 24.0,
            "min(ute)?s?",
            1 / 1440.0,
            "s(ec(ond)?s?)?",
            1 / 86_400.0,
            "ms(ecs?)?|millisec(ond)?s?",
            1e-3 / 86_400,
            "us|microsec(ond)?s?",
            1e-6 / 86_400,
            "ns|nanosec(ond)?s?",
            1e-9 / 86_400);

    /** Whether a coordinate is one of time, even if its units cannot be read. */
    static boolean isTime(NetCdfVariable coordinate) {
        return SINCE.matcher(coordinate.text("units")).matches()
                || coordinate.text("axis").equalsIgnoreCase("T")
                || coordinate.text("standard_name").equals("time")
                || coordinate.name().matches("(?i)time|dates?|years?");
    }

    /** Whether its units mean to give dates, as those of months from 1 to 12 or of plain steps do not. */
    static boolean claimsDates(NetCdfVariable coordinate) {
        return coordinate.text("units").matches("(?i).*(\\s(since|after|from|ref)\\s|%Y).*")
                || countsYears(coordinate)
                || isPackedDate(coordinate);
    }

    /** As in 20010315. */
    private static boolean isPackedDate(NetCdfVariable coordinate) {
        return coordinate.name().equalsIgnoreCase("date")
                && coordinate.text("units").matches("(?i)|1|yyyymmdd");
    }

    private static boolean countsYears(NetCdfVariable coordinate) {
        return (coordinate.name().matches("(?i)years?")
                        || (coordinate.name().equalsIgnoreCase("time")
                                && coordinate.text("units").matches("(?i)(decimal[ _])?years?( a\\.?d\\.?)?")))
                && !SINCE.matcher(coordinate.text("units")).matches();
    }

    static TimeUnits of(NetCdfVariable coordinate) {
        String units = isPackedDate(coordinate) ? "day as %Y%m%d" : coordinate.text("units");
        String key = coordinate.text("calendar").isEmpty() ? "calendar_type" : "calendar";
        if (coordinate.attributes().containsKey("month_lengths")) {
            throw coordinate.fault("month_lengths", "makes a calendar of its own, which is not supported");
        }
        if (WRITTEN_OUT.matcher(units).matches() && !units.startsWith("day")) {
            return inMonths(
                    units.startsWith("year")
                            ? time -> 12 * time
                            : time -> 12 * Math.floor(time / 100) + time % 100 - 1);
        }
        if (countsYears(coordinate)) {
            return inMonths(time -> 12 * time);
        }
        Matcher since = SINCE.matcher(units);
        Matcher origin = ORIGIN.matcher(since.matches() ? since.group(2) : "");
        String unit = since.matches() ? since.group(1).toLowerCase(Locale.ROOT) : "";
        boolean dated = origin.matches();
        int first = dated && origin.group(1) == null ? 4 : 1;
        int[] date = IntStream.range(first, first + 3)
                .map(group -> (int) (dated ? part(origin, group, 1) : 0))
                .toArray();
        if (unit.matches("(calendar[ _])?(months?|y(ears?|rs?)?)|common_years?") && date[1] >= 1 && date[1] <= 12) {
            return inMonths(time -> 12 * date[0] + date[1] - 1 + time * (unit.contains("month") ? 1 : 12));
        }
        ModelCalendar calendar = ModelCalendar.named(coordinate.text(key))
                .orElseThrow(
                        () -> coordinate.fault(
                                key,
                                "is no known calendar; those are standard, proleptic_gregorian, julian, noleap, all_leap and 360_day"));
        if (WRITTEN_OUT.matcher(units).matches()) {
            return new TimeUnits(
                    calendar,
                    time -> time >= 1e4 && time < 1e8
                            ? calendar.day((int) time / 10_000, (int) time / 100 % 100, (int) time % 100) + time % 1
                            : Double.NaN,
                    false,
                    false);
        }
        double days = Names.byPattern(DAYS, unit).orElse(Double.NaN);
        double start = dated && part(origin, 7, 0) <= 24 && part(origin, 8, 0) < 60
                ? calendar.day(date[0], date[1], date[2])
                        + (part(origin, 7, 0) + part(origin, 8, 0) / 60 + part(origin, 9, 0) / 3600) / 24
                : Double.NaN;
        if (Double.isNaN(days + start)) {
            throw coordinate.fault(
                    "units", "is not a unit of time and a date of its calendar, as in \"days since 1999-07-01\"");
        }
        boolean noYearZero = date[0] <= 0 && (calendar == ModelCalendar.STANDARD || calendar == ModelCalendar.JULIAN);
        return new TimeUnits(
                calendar,
                time -> {
                    if (noYearZero && start + time * days > calendar.firstDay(13)) {
                        throw coordinate.fault(
                                "units",
                                "starts before the year 1, which programs count differently in this calendar; only a calendar such as proleptic_gregorian has a year 0");
                    }
                    return start + time * days;
                },
                false,
                origin.group(10) != null && origin.group(10).matches(".*[1-9].*"));
    }

    private static TimeUnits inMonths(DoubleUnaryOperator toMonth) {
        return new TimeUnits(ModelCalendar.THIRTY_DAY_MONTHS, time -> 30 * toMonth.applyAsDouble(time), true, false);
    }

    private static double part(Matcher origin, int group, double otherwise) {
        return origin.group(group) == null ? otherwise : Double.parseDouble(origin.group(group));
    }
}
