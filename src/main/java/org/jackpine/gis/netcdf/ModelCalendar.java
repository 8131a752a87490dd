package org.jackpine.gis.netcdf;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Optional;
import org.jackpine.io.Names;

/** The calendars of section 4.4 of the CF conventions. A month is counted from January of the year 0, and days from any start. */
enum ModelCalendar {
    /** Julian until October 1582, and Gregorian since. */
    STANDARD("|standard|gregorian|mixed|utc|tai"),
    PROLEPTIC("proleptic(gregorian)?|iso8601"),
    JULIAN("julian"),
    NO_LEAP("noleaps?|365(days?)?"),
    ALL_LEAP("allleaps?|366(days?)?"),
    THIRTY_DAY_MONTHS("360(days?)?|uniform30day|thirtydaymonths");

    private static final int OCTOBER_1582 = 12 * 1582 + 9;
    private static final int DAYS_DROPPED = 10;

    /** 1 January of the Julian year 0, counted as {@link LocalDate} counts. */
    private static final long JULIAN_START = -719_530;

    private final String names;

    ModelCalendar(String names) {
        this.names = names;
    }

    /** Whatever its case and punctuation. */
    static Optional<ModelCalendar> named(String name) {
        return Arrays.stream(values())
                .filter(it -> Names.key(name).matches(it.names))
                .findFirst();
    }

    long firstDay(int month) {
        int year = Math.floorDiv(month, 12);
        Month ofYear = Month.of(Math.floorMod(month, 12) + 1);
        return switch (this) {
            case STANDARD -> (month > OCTOBER_1582 ? PROLEPTIC : JULIAN).firstDay(month);
            case PROLEPTIC -> LocalDate.of(year, ofYear, 1).toEpochDay();
            case JULIAN ->
                JULIAN_START + 365L * year + Math.floorDiv(year + 3, 4) + ofYear.firstDayOfYear(year % 4 == 0) - 1;
            case NO_LEAP -> 365L * year + ofYear.firstDayOfYear(false) - 1;
            case ALL_LEAP -> 366L * year + ofYear.firstDayOfYear(true) - 1;
            case THIRTY_DAY_MONTHS -> 30L * month;
        };
    }

    /** NaN if the calendar has no such date. */
    double day(int year, int monthOfYear, int dayOfMonth) {
        int month = 12 * year + monthOfYear - 1;
        long day = firstDay(month)
                + dayOfMonth
                - 1
                - (this == STANDARD && month == OCTOBER_1582 && dayOfMonth >= 15 ? DAYS_DROPPED : 0);
        return monthOfYear >= 1 && monthOfYear <= 12 && dayOfMonth >= 1 && day < firstDay(month + 1)
                ? (double) day
                : Double.NaN;
    }

    int monthOf(double day) {
        int month = (int) Math.floor((day - firstDay(0)) * 4800 / (firstDay(4800) - firstDay(0)));
        while (firstDay(month) > day) {
            month--;
        }
        while (firstDay(month + 1) <= day) {
            month++;
        }
        return month;
    }

    /** 29 February, or 31 December of a leap year. Products with years of 365 days leave out one or the other. */
    boolean isLeapDay(double day) {
        int month = monthOf(day);
        int ofYear = Math.floorMod(month, 12);
        return (ofYear == 1 || ofYear == 11)
                && day >= firstDay(month + 1) - 1
                && firstDay(month - ofYear + 12) - firstDay(month - ofYear) == 366;
    }
}
