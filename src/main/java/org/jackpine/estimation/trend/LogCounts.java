package org.jackpine.estimation.trend;

import java.util.Arrays;
import org.jackpine.io.Names;
import org.jackpine.io.table.CensusTable;
import org.jackpine.io.table.Column;

/** A census as the logs of its counts, in order of time. */
record LogCounts(double[] years, double[] logs) {
    private static final int LEAST = 4;
    private static final int LONGEST = 2000;

    static LogCounts read(CensusTable census) {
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
        return new LogCounts(
                Arrays.stream(rows).mapToDouble(row -> years[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> Math.log(counts[row])).toArray());
    }

    /** The number of changes from one count to the next. */
    int steps() {
        return logs.length - 1;
    }

    double gap(int step) {
        return years[step + 1] - years[step];
    }
}
