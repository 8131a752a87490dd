package org.jackpine.job;

/** Follows a job as it goes. It may be called from any of the job's threads, but from only one at a time. */
public interface JobListener {
    JobListener NONE = new JobListener() {};

    default void said(Remark remark) {}

    default void warned(String warning) {}

    /** Called as a task starts, as it advances and as it ends. */
    default void progressed(Progress progress) {}

    /** Asked as work advances, and before anything is written. */
    default boolean isCancelled() {
        return false;
    }
}
