package org.jackpine.importing.weather;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.output.OutputTable;

/** One station's precipitation by day, with the totals that cover several days, and its sums by month. */
public final class Precipitation {
    /** What a value of GHCN-Daily measures. */
    enum Element {
        /** One day's precipitation. */
        PRCP,
        /** A total over several days, given on the last of them. */
        MDPR,
        /** How many days that total covers. */
        DAPR
    }

    private static final int MISSING = -9999;
    private static final int LONGEST_TOTAL = 366;

    private final NavigableMap<LocalDate, Long> daily = new TreeMap<>();
    private final NavigableMap<LocalDate, Long> totals = new TreeMap<>();
    private final Map<LocalDate, Integer> spans = new HashMap<>();
    private final NavigableSet<LocalDate> presumed = new TreeSet<>();
    private final Map<Element, NavigableSet<LocalDate>> listed = new EnumMap<>(Element.class);
    private final Place file;
    private final Journal journal;
    private String id = "";

    Precipitation(Place file, Journal journal) {
        this.file = file;
        this.journal = journal;
    }

    /** A value with its measurement flag and its quality flag. */
    record Reading(String station, LocalDate date, Element element, double value, String measurement, String quality) {}

    void add(Reading reading, int micrometresPerUnit, Place place) {
        if (!id.isEmpty() && !id.equals(reading.station)) {
            throw place.error("is for station " + Names.quote(reading.station) + ", and earlier lines are for "
                    + Names.quote(id) + "; keep one station to a file");
        }
        id = reading.station;
        if (!listed.computeIfAbsent(reading.element, key -> new TreeSet<>()).add(reading.date)) {
            throw place.error(reading.date + " is given twice; keep one record for it");
        }
        if (Double.isNaN(reading.value) || reading.value == MISSING || !reading.quality.isBlank()) {
            return;
        }
        if (reading.value < 0) {
            throw place.error("has negative precipitation on " + reading.date + "; a missing value is -9999 or empty");
        }
        if (reading.measurement.strip().equals("P")) {
            presumed.add(reading.date);
        } else if (reading.element == Element.DAPR) {
            spans.put(reading.date, (int) Math.max(1, Math.min(LONGEST_TOTAL, reading.value)));
        } else {
            (reading.element == Element.PRCP ? daily : totals)
                    .put(reading.date, Math.round(reading.value * micrometresPerUnit));
        }
    }

    boolean isEmpty() {
        return listed.isEmpty();
    }

    /** A month's total in each year that the file spans. A month with no record at all is left empty, never called dry. */
    public OutputTable yearly(int month) {
        YearMonth first = YearMonth.from(listed.values().stream()
                .map(NavigableSet::first)
                .min(Comparator.naturalOrder())
                .orElseThrow());
        YearMonth last = YearMonth.from(listed.values().stream()
                .map(NavigableSet::last)
                .max(Comparator.naturalOrder())
                .orElseThrow());
        List<YearMonth> months = IntStream.rangeClosed(first.getYear(), last.getYear())
                .mapToObj(year -> YearMonth.of(year, month))
                .filter(when -> !when.isBefore(first) && !when.isAfter(last))
                .toList();
        long guessed =
                presumed.stream().filter(day -> day.getMonthValue() == month).count();
        if (guessed > 0) {
            journal.warn(
                    file.say(
                            guessed
                                    + " day(s) are flagged \"missing, presumed zero\"; nobody measured them, so they count as missing unless a total of several days covers them"));
        }
        List<Object[]> rows = months.stream().map(this::row).toList();
        return OutputTable.of("weather", "year, precipitation_cm, days_missing", table -> rows.forEach(table::add));
    }

    private Object[] row(YearMonth month) {
        Map<LocalDate, Long> days = new HashMap<>(daily.subMap(month.atDay(1), true, month.atEndOfMonth(), true));
        totals.subMap(month.atDay(1), true, month.atEndOfMonth().plusDays(LONGEST_TOTAL), true)
                .forEach((end, amount) -> {
                    LocalDate start = startOf(end);
                    boolean inside = YearMonth.from(start).equals(month)
                            && YearMonth.from(end).equals(month);
                    if (inside || amount == 0) {
                        start.datesUntil(end.plusDays(1))
                                .filter(day -> YearMonth.from(day).equals(month))
                                .forEach(day -> days.put(day, day.equals(end) ? amount : 0));
                    } else if (!start.isAfter(month.atEndOfMonth())) {
                        journal.warn(
                                file.say(
                                        "a total of " + Numbers.brief(amount / 10_000.0) + " cm from " + start + " to "
                                                + end
                                                + " cannot be divided between its months, so it is left out and its days count as missing"));
                    }
                });
        double centimetres =
                (double) days.values().stream().mapToLong(Long::longValue).sum() / 10_000;
        return new Object[] {
            month.getYear(), days.isEmpty() ? Double.NaN : centimetres, month.lengthOfMonth() - days.size()
        };
    }

    /** A total that does not state its days covers those since the last measurement. */
    private LocalDate startOf(LocalDate end) {
        Integer span = spans.get(end);
        return span != null
                ? end.minusDays(span - 1L)
                : Stream.of(daily.lowerKey(end), totals.lowerKey(end), end.minusDays(LONGEST_TOTAL))
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElseThrow()
                        .plusDays(1);
    }
}
