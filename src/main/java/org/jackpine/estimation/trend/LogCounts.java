package org.jackpine.estimation.trend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.table.CensusTable;
import org.jackpine.io.table.Column;

/** A census as the logs of its counts, in order of time. */
record LogCounts(double[] years, double[] logs) {
    private static final int LEAST = 4;
    private static final int LONGEST = 2000;

    /** A spike is so many times its neighbours, and so many times the median change. */
    private static final double SPIKE_FACTOR = 3;

    private static final double SPIKE_CHANGES = 6;

    static LogCounts read(CensusTable census, Journal journal) {
        Column column = census.counts();
        int[] years = census.years().years();
        double[] counts = column.countsOrMissing();
        int[] rows = Column.filledByYear(counts, years);
        for (int row : rows) {
            if (counts[row] <= 0) {
                throw column.error(
                        row,
                        "is " + column.text(row)
                                + ", and this model of growth needs counts above 0; leave a year that was not counted empty, and end the census before the population died out");
            }
        }
        if (rows.length < LEAST || years[rows[rows.length - 1]] - years[rows[0]] > LONGEST) {
            throw census.table()
                    .place()
                    .error("has " + Names.count(rows.length, "count") + "; a trend needs at least " + LEAST
                            + ", within " + LONGEST + " years");
        }
        LogCounts read = new LogCounts(
                Arrays.stream(rows).mapToDouble(row -> years[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> Math.log(counts[row])).toArray());
        read.spikes()
                .mapToObj(
                        i -> census.table()
                                .place(rows[i])
                                .say(
                                        "the count of " + column.text(rows[i]) + " in " + years[rows[i]]
                                                + " is far from both of its neighbours, and will govern the variance; if it is a slip or a code for no count, correct it or leave it empty"))
                .forEach(journal::warn);
        return read;
    }

    /** The counts that leap away and straight back. The two changes hide each other from a test of the largest one. */
    private IntStream spikes() {
        double usual = StatUtils.percentile(
                IntStream.range(0, steps())
                        .mapToDouble(step -> Math.abs(logs[step + 1] - logs[step]))
                        .toArray(),
                50);
        double far = Math.max(Math.log(SPIKE_FACTOR), SPIKE_CHANGES * usual);
        return IntStream.range(1, steps())
                .filter(i -> logs[i] - Math.max(logs[i - 1], logs[i + 1]) > far
                        || Math.min(logs[i - 1], logs[i + 1]) - logs[i] > far);
    }

    /** The number of changes from one count to the next. */
    int steps() {
        return logs.length - 1;
    }

    double gap(int step) {
        return years[step + 1] - years[step];
    }
}
