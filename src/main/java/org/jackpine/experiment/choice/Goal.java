package org.jackpine.experiment.choice;

import java.util.Optional;
import org.jackpine.analysis.Measure;
import org.jackpine.analysis.Summary;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;

/** A column of the summary, and whether more of it is better. */
public record Goal(String column, boolean raised) {
    public static Goal of(String column, boolean reversed) {
        if (!Summary.NUMBERS.contains(column)) {
            throw new InputException("summary.csv has no column of numbers " + Names.quote(column)
                    + Names.suggest(column, Summary.NUMBERS));
        }
        return new Goal(column, column.startsWith("extinction") == reversed);
    }

    public double sign() {
        return raised ? 1 : -1;
    }

    public boolean isChance() {
        return column.startsWith("extinction") || column.equals("diversity_kept");
    }

    Optional<Measure> measure() {
        return Measure.ofColumn(column);
    }
}
