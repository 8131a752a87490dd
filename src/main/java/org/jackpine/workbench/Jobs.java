package org.jackpine.workbench;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.output.Provenance;
import org.jackpine.report.Results;

/** Runs one command at a time in a process of its own, so that its failure or its end cannot harm the workbench. */
final class Jobs implements AutoCloseable {
    private static final Pattern ALLOWED = Pattern.compile(
            "(?s)[^-].*|--(scenario|set|replicates|seed|census|scale|vary|samples|target|budget|goal|plans|model)=.*|--(bayes|observation-error|reverse)");
    private static final List<String> COMMANDS =
            List.of("init", "import", "run", "compare", "matrix", "fit", "sweep", "solve", "choose", "worth");
    private static final int MOST_OUTPUT = 100_000;

    /**
     * The last job.
     *
     * @param state none, running, done, failed or cancelled
     * @param report its page, if it writes one
     */
    record Status(String state, String command, String progress, String output, String report) {}

    private final Path folder;
    private final String mainClass;

    @SuppressWarnings("JdkObsolete") // One thread writes it while another reads.
    private final StringBuffer output = new StringBuffer();

    private volatile Status status = new Status("none", "", "", "", "");
    private volatile String progress = "";
    private volatile boolean cancelled;
    private Optional<Process> process = Optional.empty();

    Jobs(Path folder, String mainClass) {
        this.folder = folder;
        this.mainClass = mainClass;
    }

    synchronized void start(List<String> words) throws IOException {
        if (words.isEmpty()
                || !COMMANDS.contains(words.get(0))
                || !words.stream().allMatch(ALLOWED.asMatchPredicate())) {
            throw new Refusal(403, "The workbench does not give that command.");
        }
        if (status.state.equals("running")) {
            throw new Refusal(409, "A job is still running; wait for it, or cancel it.");
        }
        boolean starts = words.get(0).matches("init|import");
        String out = starts ? "." : "results/" + words.get(0);
        new Workspace(folder).resolve(starts ? "scenario.yaml" : out);
        List<String> call =
                Stream.concat(words.stream(), Stream.of("--out=" + out)).toList();
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Process started = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-XX:+UseSerialGC",
                                        "-Xmx" + Limits.heapMegabytes() + "m",
                                        "-Djackpine.terminal=true",
                                        "-D" + Journal.FENCE + "=" + folder,
                                        "-cp",
                                        classes,
                                        mainClass),
                                call.stream())
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process = Optional.of(started);
        cancelled = false;
        progress = "";
        output.setLength(0);
        status = new Status(
                "running", "jackpine " + Provenance.forShell(call), "", "", starts ? "" : out + "/" + Results.PAGE);
        Thread reader = new Thread(() -> follow(started));
        reader.setDaemon(true);
        reader.start();
    }

    /** A progress bar redraws itself after a carriage return, and all else ends in a newline. */
    private void follow(Process running) {
        StringBuilder line = new StringBuilder();
        try (Reader text = running.inputReader(StandardCharsets.UTF_8)) {
            for (int letter = text.read(); letter >= 0; letter = text.read()) {
                if (letter == '\r' && line.indexOf("[") >= 0) {
                    progress = line.toString().replaceAll("\\[.*]", "").strip();
                }
                if (letter == '\n' && output.length() < MOST_OUTPUT) {
                    output.append(line).append('\n');
                }
                if (letter == '\r' || letter == '\n') {
                    line.setLength(0);
                } else {
                    line.append((char) letter);
                }
            }
        } catch (IOException e) {
            output.append(cancelled ? "" : Journal.reason(e));
        }
        int exit = running.onExit().join().exitValue();
        status = new Status(
                exit == 0 ? "done" : cancelled ? "cancelled" : "failed",
                status.command,
                "",
                output.toString(),
                exit == 0 ? status.report : "");
    }

    Status status() {
        Status now = status;
        return now.state.equals("running") ? new Status(now.state, now.command, progress, "", "") : now;
    }

    /** Cancels the job, if one is running. */
    @Override
    public synchronized void close() {
        cancelled = true;
        process.ifPresent(Process::destroy);
    }
}
