package org.jackpine.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.data.ImportJob;
import org.jackpine.job.data.InitJob;
import org.jackpine.job.process.JobProcess;
import org.jackpine.report.Results;

/** Runs one job at a time in the workbench's folder. */
final class Jobs implements AutoCloseable {
    /**
     * The last job, as the page shows it.
     *
     * @param state none, running, done, failed or cancelled
     * @param report its page, if it has written one
     */
    record Status(String state, String command, String progress, String output, List<String> warnings, String report) {}

    private record Started(JobProcess process, String command, String report) {}

    private final Workspace workspace;
    private Optional<Started> last = Optional.empty();

    Jobs(Workspace workspace) {
        this.workspace = workspace;
    }

    synchronized void start(Job job) throws IOException {
        if (last.filter(started -> started.process.status().state() == JobProcess.State.RUNNING)
                .isPresent()) {
            throw new Refusal(409, "A job is still running; wait for it, or cancel it.");
        }
        boolean makesTheModel = job instanceof InitJob || job instanceof ImportJob;
        Command command = job.command();
        String out = makesTheModel ? "." : "results/" + command.name();
        workspace.resolve(makesTheModel ? "scenario.yaml" : out);
        last = Optional.of(new Started(
                new JobProcess(job, workspace.root(), Path.of(out)),
                "jackpine "
                        + Provenance.forShell(
                                command.each("--out", List.of(out)).words()),
                makesTheModel ? "" : out + "/" + Results.PAGE));
    }

    synchronized Status status() {
        return last.map(started -> {
                    JobProcess.Status now = started.process.status();
                    return new Status(
                            now.state().name().toLowerCase(Locale.ROOT),
                            started.command,
                            now.progress(),
                            now.output(),
                            now.warnings(),
                            now.state() == JobProcess.State.DONE ? started.report : "");
                })
                .orElse(new Status("none", "", "", "", List.of(), ""));
    }

    /** Cancels the job, if one is running. */
    @Override
    public synchronized void close() {
        last.ifPresent(started -> started.process.cancel());
    }
}
