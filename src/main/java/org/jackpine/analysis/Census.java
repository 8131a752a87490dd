package org.jackpine.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.io.table.CensusTable;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.RawTable;
import org.jackpine.io.table.Table;
import org.jackpine.scenario.settings.Schedule;

/**
 * A census: counted animals by year.
 *
 * @param scale turns a count into the animals that the model holds
 */
public record Census(String file, int[] years, double[] counts, double scale, List<String> notes) {
    /** How well a scenario's mean follows the scaled counts. A positive bias means that the model runs high. */
    public record Fit(int years, double ssd, double rmse, double bias, double coverage) {}

    public static Census read(Path file, Optional<String> named, double scale, Journal journal) {
        CensusTable census = CensusTable.of(RawTable.read(file, journal), named, journal);
        Table table = census.table();
        Column column = census.counts();
        int[] years = census.years().years();
        double[] counts = column.countsOrMissing();
        int[] rows = Column.filledByYear(counts, years);
        for (int row : rows) {
            if (counts[row] < 0) {
                throw column.error(
                        row,
                        "is " + column.text(row) + "; a count cannot be negative, and a missing one is left empty");
            }
        }
        if (rows.length == 0) {
            throw table.place().error("has no counts");
        }
        return new Census(
                file.toString(),
                Arrays.stream(rows).map(row -> years[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> counts[row]).toArray(),
                scale,
                census.notes());
    }

    /** The first census is given to the model, so a count of that year alone tests nothing. */
    public void requireOverlap(Schedule schedule) {
        if (shared(schedule).length == (hasStart(schedule) ? 1 : 0)) {
            throw new Place(file, 0)
                    .error((hasStart(schedule)
                                    ? "shares only the first year with the run, which the model is given and does not predict"
                                    : "shares no year with the run")
                            + ": it covers " + years[0] + " to " + years[years.length - 1] + ", and the run "
                            + schedule.start() + " to " + schedule.end() + "; check \"start\" and \"years\"");
        }
    }

    public boolean hasStart(Schedule schedule) {
        return Arrays.stream(years).anyMatch(year -> year == schedule.start());
    }

    /** A warning of the counts that lie outside a run, if there are any. */
    public Optional<String> unused(Schedule schedule) {
        List<String> outside = Arrays.stream(years)
                .filter(year -> year < schedule.start() || year > schedule.end())
                .mapToObj(Integer::toString)
                .toList();
        return outside.isEmpty()
                ? Optional.empty()
                : Optional.of(new Place(file, 0)
                        .say("the run covers " + schedule.start() + " to " + schedule.end()
                                + ", so it is compared with " + (years.length - outside.size()) + " of the "
                                + years.length + " counts, and not with "
                                + (outside.size() > 1 ? "those of " : "that of ") + Names.list(outside)));
    }

    private int[] shared(Schedule schedule) {
        return IntStream.range(0, years.length)
                .filter(i -> years[i] >= schedule.start() && years[i] <= schedule.end())
                .toArray();
    }

    /** A bound on the 95% simulation noise of the RMSE, which moves by no more than the root mean square of the means' errors. */
    public double noise(Projection projection) {
        Schedule schedule = projection.schedule();
        boolean byRun = projection.metadata().sharedWithinRuns();
        int units = byRun ? schedule.runs() : schedule.total();
        double variance = Arrays.stream(shared(schedule))
                .map(i -> years[i] - schedule.start())
                .mapToDouble(step -> byRun
                        ? StatUtils.variance(Arrays.stream(projection.tally().byRun())
                                .mapToDouble(sums -> sums.get(step) / schedule.replicates())
                                .toArray())
                        : Math.pow(projection.totals(step).sd(), 2))
                .average()
                .orElseThrow();
        return Estimate.t(units - 1.0) * Math.sqrt(variance / units);
    }

    public Fit fit(Projection projection) {
        int[] shared = shared(projection.schedule());
        double squares = 0;
        double gaps = 0;
        double inside = 0;
        for (int i : shared) {
            TotalDistribution spread =
                    projection.totals(years[i] - projection.schedule().start());
            double count = scale * counts[i];
            squares += (spread.mean() - count) * (spread.mean() - count);
            gaps += spread.mean() - count;
            inside += count >= spread.quantile(0.025) && count <= spread.quantile(0.975) ? 1 : 0;
        }
        return new Fit(
                shared.length,
                squares,
                Math.sqrt(squares / shared.length),
                gaps / shared.length,
                inside / shared.length);
    }
}
