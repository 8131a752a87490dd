package org.jackpine.random;

/**
 * Rounds a run of amounts to whole numbers by chance. Each keeps its mean, and their sum is less than 1 from the
 * unrounded sum. A whole amount uses no random number.
 */
public final class ChanceRounding {
    /** An amount this near to a whole number missed it only by the arithmetic. */
    private static final double WHOLE = 1e-9;

    private double owed = Double.NaN;

    /** Starts a new run. */
    public void restart() {
        owed = Double.NaN;
    }

    public long round(double amount, RandomStream random) {
        double nearest = Math.rint(amount);
        if (Math.abs(amount - nearest) <= WHOLE) {
            return (long) nearest;
        }
        double due = amount + (Double.isNaN(owed) ? random.uniform() : owed);
        owed = due - Math.floor(due);
        return (long) Math.floor(due);
    }
}
