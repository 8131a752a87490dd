package org.jackpine.job.process;

import java.io.PrintWriter;
import java.util.function.Function;
import org.jackpine.job.Answer;
import org.jackpine.job.Failure;
import org.jackpine.job.JobListener;
import org.jackpine.job.Progress;
import org.jackpine.job.Remark;

/** Reports a job as it goes, with one {@link Event} on each line. */
public final class EventWriter implements JobListener {
    private static final double SECONDS_BETWEEN_PROGRESS = 0.2;

    private final PrintWriter out;
    private double lastProgress;

    public EventWriter(PrintWriter out) {
        this.out = out;
    }

    /** Does a job, and reports how it ended. A fault is thrown on after it has been reported. */
    public Answer report(Function<JobListener, Answer> job) {
        try {
            Answer answer = job.apply(this);
            write(Event.of(answer));
            return answer;
        } catch (RuntimeException | OutOfMemoryError fault) {
            failed(Failure.of(fault));
            throw fault;
        }
    }

    public void failed(Failure failure) {
        write(Event.of(failure));
    }

    @Override
    public void said(Remark remark) {
        write(Event.of(remark));
    }

    @Override
    public void warned(String warning) {
        write(Event.warning(warning));
    }

    @Override
    public void progressed(Progress progress) {
        if (progress.done() == 0 || progress.ended() || progress.seconds() - lastProgress >= SECONDS_BETWEEN_PROGRESS) {
            lastProgress = progress.seconds();
            write(Event.of(progress));
        }
    }

    private void write(Event event) {
        out.println(event.json());
        out.flush();
    }
}
