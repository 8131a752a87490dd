package org.jackpine.job;

import org.jackpine.io.Numbers;

/**
 * How far a task has come.
 *
 * @param task what is counted, such as "replicates"
 * @param total {@link #UNKNOWN} for a search
 * @param seconds since the task began
 */
public record Progress(String task, long done, long total, double seconds, boolean ended) {
    public static final long UNKNOWN = -1;

    /** The time left is too unsure to give before the task has run this long. */
    private static final double SETTLING_SECONDS = 1;

    public String words() {
        if (total <= 0) {
            return task + " " + done;
        }
        return task + " " + 100 * done / total + "% (" + done + " of " + total + ")"
                + (done == 0 || ended || seconds < SETTLING_SECONDS
                        ? ""
                        : ", about " + duration(Math.ceil(seconds * (double) (total - done) / (double) done))
                                + " left");
    }

    /** A rough length of time, in the unit that suits it. */
    public static String duration(double seconds) {
        return seconds < 120
                ? Numbers.brief(seconds, 1) + " s"
                : seconds < 7200 ? Numbers.brief(seconds / 60, 1) + " min" : Numbers.brief(seconds / 3600, 1) + " h";
    }
}
