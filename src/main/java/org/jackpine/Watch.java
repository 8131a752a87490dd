package org.jackpine;

import org.jackpine.job.JobListener;
import org.jackpine.job.Progress;

/** A program's listener, as one job hears it. */
final class Watch implements JobListener {
    private final ProgressListener listener;
    private volatile boolean cancelled;

    Watch(ProgressListener listener) {
        this.listener = listener;
    }

    @Override
    public void progressed(Progress progress) {
        if (!cancelled && !progress.ended()) {
            cancelled = !listener.goOn(progress.task(), progress.done(), progress.total());
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
