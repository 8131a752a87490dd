package org.jackpine.job.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.job.JavaProgram;
import org.jackpine.job.Job;
import org.jackpine.job.Remark;

/** A job in a process of its own, so that neither its failure nor its cancelling can harm the program that asked for it. */
public final class JobProcess {
    private static final int MOST_OUTPUT = 100_000;

    /** The stages of a job's life. */
    public enum State {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    /**
     * What is known of the job so far.
     *
     * @param output why it failed, or else what it has said
     */
    public record Status(State state, String progress, String output, List<String> warnings) {}

    private final Process process;
    private final Consumer<Status> lastStep;
    private final StringBuilder output = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();
    private State state = State.RUNNING;
    private String progress = "";
    private boolean cancelled;

    /** The job starts from a folder, and can read nothing outside it. If it succeeds, the last step is taken before it counts as done. */
    public JobProcess(Job job, Path folder, Path out, Consumer<Status> lastStep) throws IOException {
        this.lastStep = lastStep;
        List<String> words = new ArrayList<>(List.of(JavaProgram.java()));
        words.addAll(JavaProgram.options(
                List.of("-Xmx" + Limits.heapMegabytes() + "m", "-D" + Journal.FENCE + "=" + folder),
                Worker.class.getName()));
        String message = JobMessage.of(job, out).json();
        this.process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        Thread reader = new Thread(() -> follow(message));
        reader.setDaemon(true);
        reader.start();
    }

    private void follow(String message) {
        try (BufferedReader events = process.inputReader(StandardCharsets.UTF_8)) {
            try (Writer request = process.outputWriter(StandardCharsets.UTF_8)) {
                request.write(message);
            }
            for (String line = events.readLine(); line != null; line = events.readLine()) {
                note(Event.parse(line));
            }
        } catch (IOException e) {
            note(Event.of(new Remark(Remark.Role.STATUS, Journal.reason(e))));
        }
        end(process.onExit().join().exitValue());
    }

    private synchronized void note(Event event) {
        String text = Objects.requireNonNullElse(event.text(), "");
        switch (event.event()) {
            case PROGRESS -> progress = text;
            case WARNING -> warnings.add(text);
            case TEXT -> output.append(output.length() < MOST_OUTPUT ? text + "\n" : "");
            case FAILED -> output.replace(0, output.length(), text);
            case DONE -> progress = "";
        }
    }

    private synchronized void end(int exit) {
        state = exit == 0 ? State.DONE : cancelled ? State.CANCELLED : State.FAILED;
        if (state == State.DONE) {
            lastStep.accept(status());
        }
    }

    public synchronized Status status() {
        return new Status(state, progress, output.toString(), List.copyOf(warnings));
    }

    /** Results that are being put in place stay whole. */
    public synchronized void cancel() {
        cancelled = true;
        process.destroy();
    }
}
