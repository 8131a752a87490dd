package org.jackpine.job;

import org.jackpine.io.InputException;

/** A request for one piece of work. Each is a record, and is checked as it is made. */
public interface Job {
    /** The command that asks for the same. */
    Command command();

    /** Does the work. A front calls {@link #run}. */
    void work(JobContext context);

    /** Throws an {@link InputException} for bad input, and a {@link java.util.concurrent.CancellationException} if the listener cancels it. */
    default Answer run(Destination destination, JobListener listener) {
        JobContext context = new JobContext(destination, listener);
        work(context);
        return context.answer();
    }

    /** Refuses a request that is wrong. */
    static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new InputException(complaint);
        }
    }
}
