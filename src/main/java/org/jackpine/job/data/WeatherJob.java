package org.jackpine.job.data;

import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.importing.weather.Station;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.job.Remark;
import org.jackpine.job.TextTable;

/**
 * Turns a GHCN-Daily station file into one month's precipitation in each year.
 *
 * @param units of a file that does not state its own
 */
public record WeatherJob(Path file, Month month, Optional<Station.Units> units) implements Job {
    /** From a month's number, and the units in words. */
    public static WeatherJob of(Path file, int month, Optional<String> units) {
        Job.require(month >= 1 && month <= 12, "--month must be from 1 to 12");
        List<String> words = Stream.of(Station.Units.values())
                .map(unit -> unit.name().toLowerCase(Locale.ROOT))
                .toList();
        return new WeatherJob(
                file,
                Month.of(month),
                units.map(word -> Station.Units.valueOf(Names.match(word, words)
                        .orElseThrow(() -> new InputException(
                                "--units cannot be " + Names.quote(word) + Names.suggest(word, words)))
                        .toUpperCase(Locale.ROOT))));
    }

    @Override
    public Command command() {
        return new Command("weather", file)
                .each("--month", List.of(month.getValue()))
                .given("--units", units.map(unit -> unit.name().toLowerCase(Locale.ROOT)));
    }

    @Override
    public void work(JobContext context) {
        OutputTable table = Station.read(file, units, context.journal()).yearly(month.getValue());
        List<List<Object>> rows = table.rows();
        Job.require(!rows.isEmpty(), file + ": its records do not reach month " + month.getValue() + " in any year");
        Output output = context.output(file);
        output.write(new FileSet().table(table), List.of(), List.of());
        context.say(Remark.Role.TABLE, TextTable.layOut(table));
        context.warn(context.journal().warnings());
        int missing = rows.stream().mapToInt(row -> (Integer) row.get(2)).sum();
        if (missing > 0) {
            context.warn(
                    List.of(
                            missing
                                    + " day(s) are missing or failed a quality check, and add nothing to the totals; a month with no day at all is left empty"));
        }
        output.sayWhere("");
    }
}
