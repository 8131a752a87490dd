package org.jackpine.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jackpine.importing.weather.Station;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.table.Dates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "weather",
        description = "Turns a GHCN-Daily station file into one month's precipitation in each year.",
        footer = "%nExample:%n  jackpine weather station.dly --month 3")
@SuppressWarnings("NullAway.Init")
final class WeatherCommand extends Job {
    @Parameters(
            paramLabel = "FILE",
            description = "A .dly file, or a by-station, access or Climate Data Online CSV; it may be gzipped.")
    Path file;

    @Option(names = "--month", paramLabel = "M", required = true, description = "The month, from 1 to 12 or by name.")
    String month;

    @Option(names = "--units", paramLabel = "UNITS", description = "For a Climate Data Online export: inches or mm.")
    @Nullable
    String units;

    @Override
    void work() {
        int number = month.matches("\\d\\d?")
                ? Integer.parseInt(month)
                : Dates.plain("1 " + month + " 2000")
                        .map(LocalDate::getMonthValue)
                        .orElse(0);
        require(number >= 1 && number <= 12, "--month must be from 1 to 12, or a month's name");
        require(
                units == null || units.matches("(?i)in(ch(es)?)?|mm|tenths"),
                "--units must be inches, mm or tenths (of a mm)");
        Optional<Station.Units> given = Optional.ofNullable(units)
                .map(name -> name.matches("(?i)in.*")
                        ? Station.Units.INCHES
                        : Station.Units.valueOf(name.toUpperCase(Locale.ROOT)));
        OutputTable table = Station.read(file, given, journal).yearly(number);
        List<List<Object>> rows = table.rows();
        require(!rows.isEmpty(), file + ": its records do not reach month " + number + " in any year");
        write(new FileSet().table(table), List.of(), List.of(), folder(file));
        say(TerminalTable.layOut(table));
        warn(journal.warnings());
        int missing = rows.stream().mapToInt(row -> (Integer) row.get(2)).sum();
        if (missing > 0) {
            warn(
                    List.of(
                            missing
                                    + " day(s) are missing or failed a quality check, and add nothing to the totals; a month with no day at all is left empty"));
        }
        say(whereWritten(""));
    }
}
