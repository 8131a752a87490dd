package org.jackpine.cli;

import java.util.function.IntConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left, on standard error, and only on a terminal. */
final class Progress implements IntConsumer, AutoCloseable {
    private static final int WIDTH = 78;

    private final @Nullable ProgressBar bar;

    /** A total below 0 is unknown. The launcher says whether standard error is a terminal, which Java cannot tell. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    Progress(String task, long total, boolean wanted) {
        String told = System.getProperty("jackpine.terminal");
        boolean onTerminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        this.bar = !onTerminal || !wanted
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(line -> System.err.print("\r" + line), WIDTH))
                        .build();
    }

    @Override
    public void accept(int done) {
        if (bar != null) {
            bar.stepBy(done);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            System.err.print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
