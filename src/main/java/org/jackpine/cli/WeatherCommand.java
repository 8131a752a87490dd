package org.jackpine.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import org.jackpine.importing.weather.Station;
import org.jackpine.io.table.Dates;
import org.jackpine.job.Job;
import org.jackpine.job.data.WeatherJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "weather",
        description = "Turns a GHCN-Daily station file into one month's precipitation in each year.",
        footer = "%nExample:%n  jackpine weather station.dly --month 3")
@SuppressWarnings("NullAway.Init")
final class WeatherCommand extends JobCommand {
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
    Job job() {
        int number = month.matches("\\d\\d?")
                ? Integer.parseInt(month)
                : Dates.plain("1 " + month + " 2000")
                        .map(LocalDate::getMonthValue)
                        .orElse(0);
        Job.require(number >= 1 && number <= 12, "--month must be from 1 to 12, or a month's name");
        Job.require(
                units == null || units.matches("(?i)in(ch(es)?)?|mm|tenths"),
                "--units must be inches, mm or tenths (of a mm)");
        Optional<Station.Units> given = Optional.ofNullable(units)
                .map(name -> name.matches("(?i)in.*")
                        ? Station.Units.INCHES
                        : Station.Units.valueOf(name.toUpperCase(Locale.ROOT)));
        return new WeatherJob(file, Month.of(number), given);
    }
}
