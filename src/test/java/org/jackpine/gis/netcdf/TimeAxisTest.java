package org.jackpine.gis.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.testing.Call;
import org.jackpine.testing.NetCdf;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeAxisTest extends UserTest {
    private static final LocalDate ORIGIN = LocalDate.of(2000, 1, 1);
    private static final String DAYS = "days since 2000-01-01";

    private final Journal journal = new Journal();

    private static NetCdfVariable variable(
            String units, String calendar, NumberType type, int[] shape, double... values) {
        return new NetCdfVariable(
                new Place("v.nc", 0),
                "time",
                List.of("time"),
                shape,
                Map.of("units", Attribute.of(units), "calendar", Attribute.of(calendar)),
                Optional.of(type),
                (start, size) -> values.clone());
    }

    private TimeAxis axis(String units, String calendar, double... times) {
        return new TimeAxis(
                variable(units, calendar, NumberType.DOUBLE, new int[] {times.length}, times),
                Optional.empty(),
                journal);
    }

    private TimeAxis axis(Stream<LocalDate> dates) {
        return axis(
                DAYS,
                "",
                dates.mapToDouble(date -> date.toEpochDay() - ORIGIN.toEpochDay())
                        .toArray());
    }

    /** As in 2001-3. */
    private static List<String> wholeMonths(TimeAxis axis) {
        return IntStream.rangeClosed(1, 12)
                .boxed()
                .flatMap(month ->
                        axis.seasons(List.of(month), true).keySet().stream().map(year -> year + "-" + month))
                .toList();
    }

    /** The dates are cftime's and UDUNITS's. Each pair of rows lies either side of a month's end. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        days since 19990701,                   '',                  30.9,     1999-7
        days since 19990701,                   '',                  31,       1999-8
        days since 199907,                     '',                  31,       1999-8
        Days after 1999/07/01,                 Gregorian,           31,       1999-8
        hours since 19990731T1230Z,            '',                  11.4,     1999-7
        hours since 1999-7-31 12:30:0.0 UTC,   '',                  11.5,     1999-8
        hours since 1-1-1 00:00:0.0,           standard,            17067071, 1947-12
        hours since 1-1-1 00:00:0.0,           standard,            17067072, 1948-1
        hours since 1-1-1,                     proleptic_gregorian, 17067023, 1947-12
        hours since 1-1-1,                     proleptic_gregorian, 17067024, 1948-1
        days since 1582-10-04,                 standard,            17,       1582-10
        days since 1582-10-04,                 standard,            18,       1582-11
        days since 1900-01-01,                 julian,              59,       1900-2
        days since 1900-01-01,                 julian,              60,       1900-3
        days since 1850-01-01,                 365 Day,             73058,    2050-2
        days since 1850-01-01,                 NOLEAP,              73059,    2050-3
        days since 2001-01-01,                 366_days,            59,       2001-2
        days since 2001-02-30,                 360,                 1,        2001-3
        weeks since 2001-01-01,                '',                  5,        2001-2
        milliseconds since 1970-01-01,         '',                  1e12,     2001-9
        nanoseconds since 1970-01-01,          '',                  1e18,     2001-9
        months since 1960-01-01,               360,                 493.5,    2001-2
        years since 0,                         '',                  2001.083, 2001-2
        day as %Y%m%d.%f,                      proleptic_gregorian, 20010315.5, 2001-3
        """)
    void aTimeFallsInItsMonth(String units, String calendar, double time, String month) {
        TimeUnits read = TimeUnits.of(variable(units, calendar, NumberType.DOUBLE, new int[] {1}, time));
        int found = read.calendar().monthOf(read.toDay().applyAsDouble(time) + (read.inMonths() ? 0.25 : 1e-6));
        assertThat(found / 12 + "-" + (found % 12 + 1)).isEqualTo(month);
    }

    @ParameterizedTest
    @CsvSource({
        "days since 2000-01-01, lunar, calendar",
        "days since 2000-01-01, none, calendar",
        "days since 01-07-1999, '', units",
        "days since 1/7/1999, '', units",
        "days since 2001-02-30, '', units",
        "days since 2000-01-01 at noon, '', units",
        "fortnights since 2000-01-01, '', units",
        "days since 0000-01-01, '', year 0"
    })
    void whatCannotBeReadIsRefusedByName(String units, String calendar, String cause) {
        assertThatThrownBy(() -> axis(units, calendar, 730_000))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Property(tries = 200, seed = "1")
    void theCalendarsAgreeWithJavasOwn(
            @ForAll @IntRange(min = 1, max = 3000) int year, @ForAll @IntRange(min = 0, max = 364) int day) {
        GregorianCalendar mixed = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
        mixed.clear();
        mixed.set(year, Calendar.JANUARY, 1);
        mixed.add(Calendar.DATE, day);
        double found = ModelCalendar.STANDARD.day(
                mixed.get(Calendar.YEAR), mixed.get(Calendar.MONTH) + 1, mixed.get(Calendar.DATE));
        assertThat(found).isEqualTo(mixed.getTimeInMillis() / 86_400_000.0);
        assertThat(ModelCalendar.STANDARD.monthOf(found))
                .isEqualTo(12 * mixed.get(Calendar.YEAR) + mixed.get(Calendar.MONTH));
    }

    /** Whatever the steps, losing one loses its month and no other. The schemes are days, weeks, pentads, dekads and half months. */
    @Property(tries = 300, seed = "1")
    void aMonthIsWholeOnlyWithEveryStep(
            @ForAll @IntRange(min = 0, max = 6) int scheme, @ForAll @IntRange(min = 0, max = 999) int pick) {
        Predicate<LocalDate> isStep = List.<Predicate<LocalDate>>of(
                        date -> true,
                        date -> date.toEpochDay() % 7 == 0,
                        date -> date.getDayOfMonth() % 5 == 1 && date.getDayOfMonth() < 31,
                        date -> Set.of(1, 11, 21).contains(date.getDayOfMonth()),
                        date -> Set.of(10, 20, date.lengthOfMonth()).contains(date.getDayOfMonth()),
                        date -> Set.of(1, 16).contains(date.getDayOfMonth()),
                        date -> date.getDayOfYear() % 8 == 1)
                .get(scheme);
        List<LocalDate> steps = LocalDate.of(2001, 1, 1)
                .datesUntil(LocalDate.of(2002, 7, 1))
                .filter(isStep)
                .toList();
        List<String> all = new ArrayList<>(wholeMonths(axis(steps.stream())));
        assertThat(all).hasSize(18);
        LocalDate lost = steps.get(pick < 100 ? 0 : pick < 200 ? steps.size() - 1 : pick % steps.size());
        all.remove(lost.getYear() + "-" + lost.getMonthValue());
        assertThat(wholeMonths(axis(steps.stream().filter(date -> !date.equals(lost)))))
                .isEqualTo(all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2004-02-29", "2004-12-31"})
    void aLeapYearMayHave365Days(String absent) {
        assertThat(wholeMonths(axis(LocalDate.of(2004, 1, 1)
                        .datesUntil(LocalDate.of(2005, 1, 1))
                        .filter(date -> !date.toString().equals(absent)))))
                .hasSize(12);
    }

    /** Days are counted from 1970, so the earlier ones are negative. */
    @Test
    void dekadsAreKnownOnEitherSideOf1970() {
        TimeAxis axis = axis(LocalDate.of(1969, 1, 1)
                .datesUntil(LocalDate.of(1971, 1, 1))
                .filter(date -> Set.of(1, 11, 21).contains(date.getDayOfMonth())));
        assertThat(wholeMonths(axis)).hasSize(24);
        assertThat(axis.straddlesMonths()).isFalse();
    }

    @Test
    void aFileOfSummersHasWholeSummers() {
        assertThat(wholeMonths(
                        axis(ORIGIN.datesUntil(ORIGIN.plusYears(2)).filter(date -> date.getMonthValue() / 2 == 3))))
                .containsExactly("2000-6", "2001-6", "2000-7", "2001-7");
    }

    @ParameterizedTest
    @CsvSource({"days since 1900-01-01, 36890, 0.041666666666666664", "seconds since 1970-01-01, 978307200, 3600"})
    void floatsTooCoarseForTheirHoursLoseNone(String units, double first, double step) {
        double[] times = IntStream.range(0, 24 * 365)
                .mapToDouble(hour -> (float) (first + hour * step))
                .toArray();
        TimeAxis axis = new TimeAxis(
                variable(units, "", NumberType.FLOAT, new int[] {times.length}, times), Optional.empty(), journal);
        for (Month month : Month.values()) {
            assertThat(axis.seasons(List.of(month.getValue()), true).get(2001)).hasSize(24 * month.length(false));
        }
    }

    private TimeAxis bounded(double[] times, double... ends) {
        return new TimeAxis(
                variable(DAYS, "", NumberType.DOUBLE, new int[] {times.length}, times),
                Optional.of(variable("", "", NumberType.DOUBLE, new int[] {times.length, 2}, ends)),
                journal);
    }

    @Test
    void boundsSayWhatAStepCovers() {
        assertThat(wholeMonths(bounded(new double[] {31, 60}, 0, 31, 31, 60))).containsExactly("2000-1", "2000-2");
        assertThat(wholeMonths(bounded(new double[] {5, 371}, 0, 10, 366, 376))).isEmpty();
        assertThat(bounded(new double[] {183, 548}, 0, 366, 366, 731).spansMonths())
                .isTrue();
        assertThat(journal.warnings()).isEmpty();
        assertThat(wholeMonths(bounded(new double[] {380, 410}, 0, 31, 31, 60))).containsExactly("2001-1", "2001-2");
        assertThat(journal.warnings()).singleElement().asString().contains("bounds");
    }

    @Test
    void aMonthStillUnderWayIsNotWhole() {
        TimeAxis axis = bounded(new double[] {15, 45, 65}, 0, 31, 31, 60, 60, 70);
        assertThat(wholeMonths(axis)).containsExactly("2000-1", "2000-2");
        assertThat(axis.straddlesMonths()).isFalse();
        assertThat(wholeMonths(bounded(new double[] {15, 45, 74}, 0, 30, 31, 59, 60, 87)))
                .containsExactly("2000-1", "2000-2");
    }

    @Test
    void aStepOfSeveralMonthsIsPickedByAllOfThem() {
        TimeAxis quarters = bounded(new double[] {15, 106, 198}, -31, 60, 60, 152, 152, 244);
        assertThat(quarters.seasons(List.of(12, 1, 2), true).get(2000)).containsExactly(0);
        assertThat(quarters.seasons(List.of(3, 4, 5, 6, 7, 8), true).get(2000)).containsExactly(1, 2);
        assertThat(quarters.seasons(List.of(4), true)).isEmpty();
        assertThat(bounded(new double[] {183, 548, 800}, 0, 366, 366, 731, 731, 850)
                        .seasons(List.of(), true))
                .containsOnlyKeys(2000, 2001);
    }

    @Test
    void theWinterOfATypicalYearLiesWithinIt() {
        NetCdfVariable months = new NetCdfVariable(
                new Place("v.nc", 0),
                "time",
                List.of("time"),
                new int[] {12},
                Map.of("units", Attribute.of("months since 1985-01-01"), "climatology", Attribute.of("ends")),
                Optional.of(NumberType.INT),
                (start, size) -> IntStream.range(0, 12).asDoubleStream().toArray());
        assertThat(new TimeAxis(months, Optional.empty(), journal)
                        .seasons(List.of(12, 1, 2), true)
                        .get(1985))
                .containsExactly(0, 1, 11);
    }

    @Test
    void aTimeZoneKeepsItsOwnDaysAndIsWarnedOf() {
        assertThat(wholeMonths(axis("days since 2001-03-01 00:00 +10:00", "", 0)))
                .containsExactly("2001-3");
        assertThat(journal.warnings()).singleElement().asString().contains("time zone");
    }

    private NetCdf weekly(String calendar) {
        return new NetCdf(folder)
                .write(
                        "nc3",
                        "dimensions: time = 60; lat = 2; lon = 2; variables: int time(time); time:units = 'weeks since 2001-01-01'; time:calendar = '"
                                + calendar + "'; " + NetCdf.SQUARE
                                + " float v(time, lat, lon); data: lat = 40, 41; lon = 10, 11; time = "
                                + IntStream.range(0, 60)
                                        .mapToObj(Integer::toString)
                                        .collect(Collectors.joining(", ")) + "; v = 1" + ", 1".repeat(239) + ";");
    }

    @Test
    void aSumOfWeeksWithinAMonthIsWarnedOf() {
        Call call = weekly("standard").patches("months: [1], statistic: sum", "", 2001);
        assertThat(call.table("patches").number("v")).isEqualTo(5);
        assertThat(call.err()).contains("more of them in some years");
    }

    @Test
    void aBandServesWhereTheDatesCannotBeRead() {
        weekly("martian").patches().refused("v.nc", "calendar", "martian");
        assertThat(weekly("martian")
                        .patches("band: 2", "", 2001)
                        .table("patches")
                        .number("v"))
                .isEqualTo(1);
    }
}
