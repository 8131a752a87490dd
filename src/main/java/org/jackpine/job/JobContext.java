package org.jackpine.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;

/** One job as it runs: its journal of inputs and warnings, its listener, and what it has made so far. */
public final class JobContext {
    private final Journal journal = new Journal();
    private final Destination destination;
    private final JobListener listener;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private FileSet files = new FileSet();
    private List<String> outdated = List.of();
    private List<String> notes = List.of();
    private Optional<Path> folder = Optional.empty();

    JobContext(Destination destination, JobListener listener) {
        this.destination = destination;
        this.listener = listener;
    }

    public Journal journal() {
        return journal;
    }

    public Destination destination() {
        return destination;
    }

    /** The place for the results of an input file, which is checked at once, before any work is done. */
    public Output output(Path input) {
        return outputOr(Path.of("results", Names.stem(input)));
    }

    /** The same, for a job that has a usual folder of its own. */
    public Output outputOr(Path usual) {
        return new Output(
                this,
                destination instanceof Destination.Memory
                        ? Optional.empty()
                        : Optional.of(new ResultFolder(
                                destination instanceof Destination.Folder named ? named.path() : usual, journal)));
    }

    public void say(Remark.Role role, String text) {
        Remark remark = new Remark(role, text.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
        remarks.add(remark);
        listener.said(remark);
    }

    public void sayNotes(List<String> labels) {
        labels.forEach(note -> say(Remark.Role.NOTE, "Note: " + note));
    }

    public void warn(List<String> more) {
        warnings.addAll(more);
        more.forEach(listener::warned);
    }

    /** Does a task, whose threads report each further number of pieces done. That is also where it can be cancelled. */
    public <T> T counting(String task, long total, Function<IntConsumer, T> work) {
        long start = System.nanoTime();
        AtomicLong done = new AtomicLong();
        Consumer<Boolean> report = ended -> listener.progressed(
                new Progress(task, done.get(), total, (double) (System.nanoTime() - start) / 1e9, ended));
        IntConsumer advance = more -> {
            synchronized (this) {
                requireWanted();
                done.addAndGet(more);
                report.accept(false);
            }
        };
        try {
            advance.accept(0);
            return work.apply(advance);
        } finally {
            synchronized (this) {
                report.accept(true);
            }
        }
    }

    void requireWanted() {
        if (listener.isCancelled()) {
            throw new CancellationException("the job was cancelled");
        }
    }

    /** Keeps the job's files for its answer, and writes nothing. */
    public void keep(FileSet made, List<String> replaced, List<String> labels) {
        files = made;
        outdated = replaced;
        notes = labels;
    }

    void wroteTo(Path path) {
        folder = Optional.of(path);
    }

    Answer answer() {
        return new Answer(files, outdated, notes, List.copyOf(warnings), List.copyOf(remarks), folder, journal);
    }
}
