package org.jackpine;

/** Follows a job as it goes, and can cancel it. It may be called from any of the job's threads, but from only one at a time. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Is told how far the job has come. If it answers false, the job ends with a {@link java.util.concurrent.CancellationException}.
     *
     * @param task what is counted, such as "replicates"
     * @param total below 0 for a search, whose length is not known
     */
    boolean goOn(String task, long done, long total);
}
