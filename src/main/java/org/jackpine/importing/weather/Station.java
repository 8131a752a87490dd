package org.jackpine.importing.weather;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Dates;
import org.jackpine.io.table.RawTable;
import org.jackpine.io.table.Table;

/** Reads one station's precipitation from a .dly file or any of GHCN-Daily's three CSV forms. */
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

    private static final int FIRST_VALUE = 21;
    private static final int GROUP = 8;

    private final Precipitation record;

    private Station(Precipitation record) {
        this.record = record;
    }

    public static Precipitation read(Path file, Optional<Units> units, Journal journal) {
        Station station = new Station(new Precipitation(Place.of(file), journal));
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
        if (station.record.isEmpty()) {
            throw Place.of(file).error("has no precipitation (PRCP) records");
        }
        return station.record;
    }

    private static Optional<Precipitation.Element> element(String name) {
        return Arrays.stream(Precipitation.Element.values())
                .filter(it -> it.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private void month(String line, Place place) {
        if (line.isEmpty()) {
            return;
        }
        if (!DLY.matcher(line).matches()) {
            throw place.error(
                    "is not a .dly line, which starts with the station, year, month and element, as in USW00012836201103PRCP");
        }
        Optional<Precipitation.Element> element = element(line.substring(17, FIRST_VALUE));
        if (element.isEmpty()) {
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
            record.add(
                    new Precipitation.Reading(
                            line.substring(0, 11),
                            when.atDay(day),
                            element.get(),
                            value,
                            padded.substring(at + 5, at + 6),
                            padded.substring(at + 6, at + 7)),
                    Units.TENTHS.micrometres,
                    place);
        }
    }

    private void table(RawTable raw, Optional<Units> given) {
        if (raw.rows().stream().limit(30).noneMatch(row -> row.cells().stream().anyMatch("date"::equalsIgnoreCase))
                || raw.rows().stream().limit(30).anyMatch(row -> row.get(2).equalsIgnoreCase("element"))) {
            byStation(raw);
            return;
        }
        Table table = Table.of(raw, "date", "prcp");
        Column rain = table.column("prcp");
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
        for (Precipitation.Element element : Precipitation.Element.values()) {
            double[] values = table.find(element.name()).map(Station::values).orElse(new double[0]);
            Optional<Column> marks = table.find(element + "_attributes");
            for (int row = 0; row < values.length; row++) {
                String[] flags = ((marks.isPresent() ? marks.get().text(row) : "") + ",").split(",", -1);
                record.add(
                        new Precipitation.Reading(
                                name.isPresent() ? name.get().text(row) : "",
                                dates[row],
                                element,
                                values[row],
                                flags[0],
                                flags[1]),
                        units.micrometres,
                        table.place(row));
            }
        }
    }

    /** A "T" is a trace, too little to measure. */
    private static double[] values(Column rain) {
        if (IntStream.range(0, rain.size()).noneMatch(row -> rain.text(row).equalsIgnoreCase("T"))) {
            return rain.numbersOrMissing();
        }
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
            Optional<Precipitation.Element> element = element(row.get(2));
            if (element.isPresent()) {
                double value = Numbers.parse(row.get(3));
                if (Double.isNaN(value)) {
                    throw place.error("has the value " + Names.quote(row.get(3))
                            + "; a by-station file has station, date, element and a whole number");
                }
                LocalDate date = Dates.plain(row.get(1))
                        .orElseThrow(
                                () -> place.error("has the date " + Names.quote(row.get(1)) + "; it must be YYYYMMDD"));
                record.add(
                        new Precipitation.Reading(row.get(0), date, element.get(), value, row.get(4), row.get(5)),
                        Units.TENTHS.micrometres,
                        place);
            }
        }
    }
}
