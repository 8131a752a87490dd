package org.jackpine.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jackpine.job.Answer;
import org.jackpine.job.Destination;
import org.jackpine.job.Job;
import org.jackpine.job.JobListener;
import org.jackpine.job.process.EventWriter;
import org.jackpine.job.process.Receipt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that turns its words into a job, and shows how that goes. */
@Command(sortOptions = false, usageHelpWidth = 100)
@SuppressWarnings("NullAway.Init") // picocli fills the annotated fields of this class and its subclasses.
abstract class JobCommand implements Runnable {
    static final String EVENTS = "--events";

    @Spec
    CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/NAME, after the input file.")
    @Nullable
    Path out;

    @Option(
            names = "--receipt",
            paramLabel = "FILE",
            description = "For programs: list the files written and the warnings, as JSON.")
    @Nullable
    Path receipt;

    @Option(
            names = EVENTS,
            description = "For programs: report progress, text, warnings and the receipt as lines of JSON.")
    boolean events;

    @Option(names = "--debug", description = "Show a stack trace with an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    abstract Job job();

    @Override
    public final void run() {
        PrintWriter text = spec.commandLine().getOut();
        if (events) {
            new EventWriter(text).report(listener -> answer(new Destination.Usual(), listener));
        } else {
            answer(
                    new Destination.Usual(),
                    new Terminal(text, spec.commandLine().getErr()));
        }
    }

    /** The results go to --out, or else to the given place. */
    Answer answer(Destination otherwise, JobListener listener) {
        Optional<Path> listed = Optional.ofNullable(receipt);
        listed.ifPresent(Receipt::requireWritable);
        Answer answer = job().run(out == null ? otherwise : new Destination.Folder(out), listener);
        listed.ifPresent(file -> Receipt.write(answer, file));
        return answer;
    }
}
