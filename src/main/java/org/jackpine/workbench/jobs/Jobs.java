package org.jackpine.workbench.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.system.Shell;
import org.jackpine.job.Job;
import org.jackpine.job.process.JobProcess;
import org.jackpine.workbench.folder.Listing;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;

/** Runs one job at a time in the workbench's folder. Each gets a folder of its own, so that none replaces another's results. */
public final class Jobs implements AutoCloseable {
    /**
     * The last job, as the page shows it.
     *
     * @param state none, running, done, failed or cancelled
     * @param made the name of its results, or the scenario file that it has made
     */
    public record Status(
            String state,
            Map<String, String> form,
            String progress,
            String output,
            List<String> warnings,
            String made) {}

    private record Started(JobProcess process, JobForm form, String made) {}

    private final Workspace workspace;
    private Optional<Started> last = Optional.empty();

    public Jobs(Workspace workspace) {
        this.workspace = workspace;
    }

    public synchronized void start(JobForm form) throws IOException {
        if (status().state.equals("running")) {
            throw new Refusal(409, "A job is still running; wait for it, or cancel it.");
        }
        Job job;
        try {
            job = form.job();
        } catch (InputException e) {
            throw new Refusal(400, form.worded(String.valueOf(e.getMessage())));
        }
        Path folder = form.makesAModel() ? folderForModel(form) : folderForResults(form);
        String out = folder.equals(workspace.root()) ? "." : workspace.nameOf(folder);
        String command = "jackpine "
                + Shell.HERE.line(job.command().each("--out", List.of(out)).words());
        Consumer<JobProcess.Status> keep =
                form.makesAModel() ? status -> {} : new PastJobs(workspace).keeper(folder, form, command);
        last = Optional.of(new Started(
                new JobProcess(job, workspace.root(), Path.of(out), keep),
                form,
                form.makesAModel()
                        ? workspace.nameOf(folder.resolve("scenario.yaml"))
                        : String.valueOf(folder.getFileName())));
    }

    /** The first example in an empty folder goes there, and any other model into a folder of its own. */
    private Path folderForModel(JobForm form) throws IOException {
        return Listing.of(workspace).files().isEmpty()
                ? workspace.root()
                : workspace.unused(
                        workspace.root(),
                        stem(form.given("template")
                                .or(() -> form.file("file").map(Names::stem))
                                .orElseThrow()),
                        "",
                        Files::notExists);
    }

    private Path folderForResults(JobForm form) throws IOException {
        Path results = workspace.resolve(Workspace.RESULTS);
        Optional<String> name = form.given("name").map(Jobs::stem);
        Path folder = workspace.unused(
                results,
                name.or(() -> form.file("data").map(Names::stem).map(Jobs::stem))
                        .orElse(form.kind()),
                "",
                path -> !PastJobs.holdsResults(path));
        if (name.isPresent() && !folder.endsWith(name.get())) {
            throw new Refusal(
                    409, "There are already results called " + Names.quote(name.get()) + ". Choose another name.");
        }
        return folder;
    }

    private static String stem(String name) {
        return Names.identifier(name).isEmpty()
                ? "data"
                : Names.identifier(name).replace('_', '-');
    }

    public synchronized Status status() {
        return last.map(started -> {
                    JobProcess.Status now = started.process.status();
                    return new Status(
                            now.state().name().toLowerCase(Locale.ROOT),
                            started.form.fields(),
                            now.progress(),
                            started.form.worded(workspace.shortened(now.output())),
                            now.warnings().stream()
                                    .map(workspace::shortened)
                                    .map(started.form::worded)
                                    .toList(),
                            started.made);
                })
                .orElse(new Status("none", Map.of(), "", "", List.of(), ""));
    }

    /** Cancels the job, if one is running. */
    @Override
    public synchronized void close() {
        last.ifPresent(started -> started.process.cancel());
    }
}
