package org.jackpine.job.study;

import org.jackpine.analysis.Summary;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.job.Job;

/** A value for a column of the summary to reach. */
public record Target(String column, double value) {
    public Target {
        Job.require(
                Summary.NUMBERS.contains(column),
                "--target: summary.csv has no column of numbers " + Names.quote(column)
                        + Names.suggest(column, Summary.NUMBERS));
        Job.require(!Double.isNaN(value), "--target needs a number");
        Job.require(
                !column.startsWith("extinction_") || value <= 1,
                "--target: a risk is from 0 to 1, so 5% is written 0.05");
    }

    String words() {
        return column + "=" + Numbers.full(value);
    }
}
