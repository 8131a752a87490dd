package org.jackpine.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jackpine.job.JobListener;
import org.jackpine.job.Progress;
import org.jackpine.job.Remark;
import org.jspecify.annotations.Nullable;

/** Shows a job to a person. Its warnings go to standard error, and so does a bar with the time left, if that is a terminal. */
final class Terminal implements JobListener {
    private static final int WIDTH = 78;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean showsProgress;
    private @Nullable ProgressBar bar;

    /** The launcher says whether standard error is a terminal, which Java cannot tell. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    Terminal(PrintWriter out, PrintWriter err) {
        String told = System.getProperty("jackpine.terminal");
        this.out = out;
        this.err = err;
        this.showsProgress = told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    @Override
    public void said(Remark remark) {
        out.println(remark.text());
    }

    @Override
    public void warned(String warning) {
        err.println("warning: " + warning);
    }

    @Override
    public void progressed(Progress progress) {
        if (!showsProgress) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(progress.task())
                    .setInitialMax(progress.total())
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(line -> System.err.print("\r" + line), WIDTH))
                    .build();
        }
        bar.stepTo(progress.done());
        if (progress.ended()) {
            bar.close();
            bar = null;
            System.err.print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
