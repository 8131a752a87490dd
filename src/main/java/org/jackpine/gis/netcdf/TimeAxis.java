package org.jackpine.gis.netcdf;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/**
 * The month of each step of a time coordinate, by section 4.4 of the CF conventions.
 *
 * @param months counted from January of the year 0
 * @param stepsPerDay 0 unless the steps are of a day or less
 * @param monthsPerStep 0 if they are shorter than a month
 */
record TimeAxis(int[] months, String calendar, double stepsPerDay, int monthsPerStep) {
    private static final Pattern UNITS = Pattern.compile(
            "(?i)([a-z_]+) +since +(-?\\d{1,4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?(?:[ T]+(\\d\\d?)(?::(\\d\\d?))?)?.*");
    private static final double DAYS_PER_MONTH = 365.25 / 12;

    /** The first day of the Gregorian calendar, from 1970. */
    private static final long REFORM = -141_427;

    static boolean isTime(NetCdfVariable coordinate) {
        return UNITS.matcher(coordinate.text("units")).matches()
                || coordinate.name().matches("(?i)years?");
    }

    /** A step with bounds is placed by their middle, since models often stamp a month with its end. */
    static TimeAxis of(NetCdfVariable coordinate, Optional<NetCdfVariable> bounds, Place place) {
        double[] ends = bounds.filter(it ->
                        Arrays.equals(it.shape(), new int[] {coordinate.shape()[0], 2}))
                .map(NetCdfVariable::all)
                .orElse(new double[0]);
        double[] times = ends.length == 0
                ? coordinate.all()
                : IntStream.range(0, ends.length / 2)
                        .mapToDouble(i -> (ends[2 * i] + ends[2 * i + 1]) / 2)
                        .toArray();
        Matcher units = UNITS.matcher(
                UNITS.matcher(coordinate.text("units")).matches() ? coordinate.text("units") : "years since 0");
        String calendar = coordinate.text("calendar").toLowerCase(Locale.ROOT);
        String unit = units.matches() ? units.group(1).toLowerCase(Locale.ROOT) : "";
        double days = unit.matches("d(ays?)?")
                ? 1
                : unit.matches("h(ours?|rs?)?")
                        ? 1 / 24.0
                        : unit.startsWith("min")
                                ? 1 / 1440.0
                                : unit.matches("s(ec.*)?")
                                        ? 1 / 86_400.0
                                        : unit.startsWith("month")
                                                ? DAYS_PER_MONTH
                                                : unit.matches("y.*|common_years?") ? 365.25 : Double.NaN;
        int[] origin = IntStream.rangeClosed(2, 6)
                .map(group -> units.group(group) == null ? (group < 5 ? 1 : 0) : Integer.parseInt(units.group(group)))
                .toArray();
        if (!Arrays.stream(times).allMatch(time -> Math.abs(time * days) < 1e8) || origin[1] < 1 || origin[1] > 12) {
            throw place.error("its times, in " + Names.quote(coordinate.text("units")) + ", cannot be read as dates");
        }
        int[] months = Arrays.stream(times)
                .mapToInt(time -> days > 1
                        ? 12 * origin[0]
                                + origin[1]
                                - 1
                                + (int) Math.floor(time * Math.rint(days / DAYS_PER_MONTH) + 1e-6)
                        : month(calendar, origin, (long)
                                Math.floor(time * days + (origin[3] + origin[4] / 60.0) / 24 + 1e-6)))
                .toArray();
        double gap = IntStream.range(1, times.length)
                .mapToDouble(i -> Math.abs(times[i] - times[i - 1]) * days)
                .min()
                .orElse(DAYS_PER_MONTH);
        if (gap == 0) {
            throw place.error("gives one time twice");
        }
        return new TimeAxis(
                months,
                calendar,
                gap < 1.01 ? 1 / gap : 0,
                gap < 27 ? 0 : (int) Math.max(1, Math.rint(gap / DAYS_PER_MONTH)));
    }

    /** The month that holds the day so many after the origin. */
    private static int month(String calendar, int[] origin, long after) {
        if (calendar.equals("360_day")) {
            return 12 * origin[0] + origin[1] - 1 + (int) Math.floorDiv(origin[2] - 1 + after, 30);
        }
        if (calendar.matches("noleap|no_leap|365_day|all_leap|366_day")) {
            Year model = Year.of(calendar.matches("all_leap|366_day") ? 2000 : 2001);
            long day = model.atMonth(origin[1]).atDay(1).getDayOfYear() + origin[2] - 2 + after;
            return 12 * (origin[0] + (int) Math.floorDiv(day, model.length()))
                    + model.atDay(Math.floorMod(day, model.length()) + 1).getMonthValue()
                    - 1;
        }
        long start = LocalDate.of(origin[0], origin[1], 1).toEpochDay() + origin[2] - 1;
        boolean julian = calendar.equals("julian");
        if (julian || (start < REFORM && !calendar.equals("proleptic_gregorian"))) {
            start += julianLag(origin[1] > 2 ? origin[0] : origin[0] - 1);
        }
        LocalDate date = LocalDate.ofEpochDay(start + after);
        date = julian ? date.minusDays(julianLag(date.getYear())) : date;
        return 12 * date.getYear() + date.getMonthValue() - 1;
    }

    private static int julianLag(int year) {
        return Math.floorDiv(year, 100) - Math.floorDiv(year, 400) - 2;
    }

    /** Whether a month has all its steps. A leap day may be absent, as it is from some daily products. */
    boolean isWhole(int month, int steps) {
        int days = calendar.equals("360_day")
                ? 30
                : Month.of(Math.floorMod(month, 12) + 1).minLength();
        boolean leapDecember = Math.floorMod(month, 12) == 11 && Year.isLeap(Math.floorDiv(month, 12));
        return steps >= Math.max(1, Math.rint(stepsPerDay * (leapDecember ? days - 1 : days)));
    }
}
