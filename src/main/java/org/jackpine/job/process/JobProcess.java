package org.jackpine.job.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.job.JavaProgram;
import org.jackpine.job.Job;
import org.jackpine.job.Remark;

/** A job in a process of its own, so that neither its failure nor its cancelling can harm the program that asked for it. */
public final class JobProcess {
    private static final int MOST_OUTPUT = 100_000;
    private static final int SECONDS_TO_STOP = 5;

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
        // No path of the user's is among these words, since Java for Windows would lose some of its letters.
        words.addAll(JavaProgram.options(inheritedOptions(), Worker.class.getName(), folder));
        String message = JobMessage.of(job, folder, out).json();
        this.process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        Thread reader = new Thread(this::follow);
        reader.setDaemon(true);
        reader.start();
        send(message);
    }

    /** This Java's memory, and any property that the user gave it, such as a temporary folder. */
    private static List<String> inheritedOptions() {
        return Stream.concat(
                        Stream.of("-Xmx" + Limits.heapMegabytes() + "m"),
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> option.startsWith("-D")))
                .toList();
    }

    /** A worker that could not start takes no line, and its output then says why. */
    private void send(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException ended) {
            // Its exit status tells the rest.
        }
    }

    private void follow() {
        try (BufferedReader events = process.inputReader(StandardCharsets.UTF_8)) {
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
        if (state == State.FAILED && output.toString().isBlank()) {
            output.append("The job's process was ended from outside, with the status ")
                    .append(exit)
                    .append('.');
        }
        if (state == State.DONE) {
            lastStep.accept(status());
        }
    }

    public synchronized Status status() {
        return new Status(state, progress, output.toString(), List.copyOf(warnings));
    }

    /** Results that are being put in place stay whole. Windows has no signal that would allow that, so the worker is asked. */
    public synchronized void cancel() {
        cancelled = true;
        send("stop");
        CompletableFuture.delayedExecutor(SECONDS_TO_STOP, TimeUnit.SECONDS).execute(process::destroyForcibly);
    }
}
