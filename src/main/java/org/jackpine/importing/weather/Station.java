package org.jackpine.importing.weather;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Dates;
import org.jackpine.io.table.RawTable;
import org.jackpine.io.table.Table;

/** One station's daily precipitation, from a .dly file or any of GHCN-Daily's three CSV forms. */
public final class Station {
    /** The units that a Climate Data Online export may be in, with the micrometres in each. */
    public enum Units {
        INCHES(25_400),
        MM(1000),
        TENTHS(100);

        private final int micrometres;

        Units(int micrometres) {
            this.micrometres = micrometres;
        }
    }

    private static final Pattern DLY = Pattern.compile("[A-Z0-9_-]{11}\\d{6}[A-Z0-9*]{4}[ \\d-]{5}.*");
    private static final int MISSING = -9999;
    private static final int FIRST_VALUE = 21;
    private static final int GROUP = 8;

    private final NavigableMap<LocalDate, Long> micrometres = new TreeMap<>();
    private final Set<LocalDate> listed = new HashSet<>();
    private String id = "";

    private Station() {}

    public static Station read(Path file, Optional<Units> units, Journal journal) {
        Station station = new Station();
        byte[] head;
        try (InputStream in = journal.open(file)) {
            head = TextFile.peek(in);
        } catch (IOException e) {
            throw Place.of(file).error("cannot be read: " + Journal.reason(e));
        }
        List<String> lines = head.length > 1 && head[0] == 'P' && head[1] == 'K' && head.length > 2 && head[2] == 3
                ? List.of()
                : TextFile.read(file, journal).lines().toList();
        if (lines.stream().limit(5).anyMatch(line -> DLY.matcher(line.strip()).matches())) {
            IntStream.range(0, lines.size())
                    .forEach(i ->
                            station.month(lines.get(i).strip(), Place.of(file).at(i + 1)));
        } else {
            station.table(RawTable.read(file, journal), units);
        }
        if (station.listed.isEmpty()) {
            throw Place.of(file).error("has no precipitation (PRCP) records");
        }
        return station;
    }

    private void month(String line, Place place) {
        if (line.isEmpty()) {
            return;
        }
        if (!DLY.matcher(line).matches()) {
            throw place.error(
                    "is not a .dly line, which starts with the station, year, month and element, as in USW00012836201103PRCP");
        }
        if (!line.startsWith("PRCP", 17)) {
            return;
        }
        int month = Integer.parseInt(line.substring(15, 17));
        if (month < 1 || month > 12) {
            throw place.error("has the month " + month);
        }
        YearMonth when = YearMonth.of(Integer.parseInt(line.substring(11, 15)), month);
        if (line.length() < FIRST_VALUE + GROUP * 30 + 5) {
            throw place.error("is cut short; a .dly line has 31 values");
        }
        String padded = line + "   ";
        for (int day = 1; day <= when.lengthOfMonth(); day++) {
            int at = FIRST_VALUE + GROUP * (day - 1);
            double value = Numbers.parse(padded.substring(at, at + 5).strip());
            if (Double.isNaN(value)) {
                throw place.error("has " + Names.quote(padded.substring(at, at + 5)) + " for day " + day
                        + ", which is not a number");
            }
            add(line.substring(0, 11), when.atDay(day), value, Units.TENTHS, padded.charAt(at + 6) != ' ', place);
        }
    }

    private void table(RawTable raw, Optional<Units> given) {
        if (raw.rows().stream().limit(30).noneMatch(row -> row.cells().stream().anyMatch("date"::equalsIgnoreCase))) {
            byStation(raw);
            return;
        }
        Table table = Table.of(raw, "date", "prcp");
        Column rain = table.column("prcp");
        double[] values =
                IntStream.range(0, table.size()).anyMatch(row -> rain.text(row).equalsIgnoreCase("T"))
                        ? withTraces(rain)
                        : rain.numbersOrMissing();
        Optional<Column> attributes = table.find("prcp_attributes");
        boolean decimals =
                IntStream.range(0, table.size()).anyMatch(row -> rain.text(row).matches(".*\\d[.,]\\d.*"));
        Units units = given.orElseGet(() -> {
            if (decimals || attributes.isEmpty()) {
                throw table.place()
                        .error(
                                "is a Climate Data Online export, which does not say whether PRCP is in inches or mm; give --units inches or --units mm");
            }
            return Units.TENTHS;
        });
        LocalDate[] dates = Dates.read(table, List.of(table.column("date"))).get(0);
        Optional<Column> name = table.find("station");
        for (int row = 0; row < values.length; row++) {
            String[] flags = attributes.isPresent() ? attributes.get().text(row).split(",", -1) : new String[0];
            add(
                    name.isPresent() ? name.get().text(row) : "",
                    dates[row],
                    values[row],
                    units,
                    flags.length > 1 && !flags[1].isBlank(),
                    table.place(row));
        }
    }

    private static double[] withTraces(Column rain) {
        return IntStream.range(0, rain.size())
                .mapToDouble(row -> {
                    double value = rain.text(row).equalsIgnoreCase("T")
                            ? 0
                            : Numbers.parse(rain.text(row).replace(',', '.'));
                    if (Double.isNaN(value) && !rain.isMissing(row)) {
                        throw rain.error(row, "is " + Names.quote(rain.text(row)) + ", which is not a number");
                    }
                    return value;
                })
                .toArray();
    }

    private void byStation(RawTable raw) {
        for (RawTable.Row row : raw.rows()) {
            Place place = raw.place().at(row.line());
            if (row.get(2).equalsIgnoreCase("PRCP")) {
                double value = Numbers.parse(row.get(3));
                if (Double.isNaN(value)) {
                    throw place.error("has the value " + Names.quote(row.get(3))
                            + "; a by-station file has station, date, element and a whole number");
                }
                add(
                        row.get(0),
                        Dates.plain(row.get(1))
                                .orElseThrow(() -> place.error(
                                        "has the date " + Names.quote(row.get(1)) + "; it must be YYYYMMDD")),
                        value,
                        Units.TENTHS,
                        !row.get(5).isEmpty(),
                        place);
            }
        }
    }

    private void add(String station, LocalDate date, double value, Units units, boolean failedCheck, Place place) {
        if (!id.isEmpty() && !id.equals(station)) {
            throw place.error("is for station " + Names.quote(station) + ", and earlier lines are for "
                    + Names.quote(id) + "; keep one station to a file");
        }
        id = station;
        if (!listed.add(date)) {
            throw place.error(date + " is given twice; keep one record for it");
        }
        if (Double.isNaN(value) || value == MISSING || failedCheck) {
            return;
        }
        if (value < 0) {
            throw place.error("has negative precipitation on " + date + "; a missing value is -9999 or empty");
        }
        micrometres.put(date, Math.round(value * units.micrometres));
    }

    /** A month's total in each year that the file spans. A month with no record at all is left empty, never called dry. */
    public OutputTable yearly(int month) {
        YearMonth first = YearMonth.from(Collections.min(listed));
        YearMonth last = YearMonth.from(Collections.max(listed));
        return OutputTable.of(
                "weather",
                "year, precipitation_cm, days_missing",
                rows -> IntStream.rangeClosed(first.getYear(), last.getYear())
                        .mapToObj(year -> YearMonth.of(year, month))
                        .filter(when -> !when.isBefore(first) && !when.isAfter(last))
                        .forEach(when -> {
                            Collection<Long> days = micrometres
                                    .subMap(when.atDay(1), true, when.atEndOfMonth(), true)
                                    .values();
                            rows.add(
                                    when.getYear(),
                                    days.isEmpty()
                                            ? Double.NaN
                                            : (double) days.stream()
                                                            .mapToLong(Long::longValue)
                                                            .sum()
                                                    / 10_000,
                                    when.lengthOfMonth() - days.size());
                        }));
    }
}
