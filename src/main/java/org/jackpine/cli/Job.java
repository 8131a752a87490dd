package org.jackpine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: a folder for its results, a journal of inputs and warnings, and a way to show its answer. */
@Command(sortOptions = false, usageHelpWidth = 100)
@SuppressWarnings("NullAway.Init") // picocli fills the annotated fields of this class and its subclasses.
abstract class Job implements Runnable {
    final Journal journal = new Journal();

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

    @Option(names = "--debug", description = "Show a stack trace with an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** If a program makes the call and names no folder: one for the work in progress. The results then stay in memory. */
    @Nullable
    Path scratch;

    boolean embedded;

    private final List<String> warned = new ArrayList<>();
    private Delivery made = new Delivery(new FileSet(), List.of(), List.of(), warned, journal);
    private Optional<Path> written = Optional.empty();

    /** Does the command's work. */
    abstract void work();

    @Override
    public final void run() {
        if (receipt != null) {
            folderOf(receipt);
        }
        work();
        if (receipt != null) {
            folderOf(receipt).add(new FileSet().text(String.valueOf(receipt.getFileName()), made.receipt(written)));
        }
    }

    private ResultFolder folderOf(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        require(parent != null, "--receipt must name a file");
        return new ResultFolder(Objects.requireNonNull(parent), journal);
    }

    Progress progress(String task, long total) {
        return new Progress(task, total, !embedded);
    }

    Delivery made() {
        return made;
    }

    /** Puts a command's files in their folder, unless they are to stay in memory. */
    void write(FileSet files, List<String> outdated, List<String> notes, ResultFolder folder) {
        keep(files, outdated, notes);
        if (!folder.path().equals(scratch)) {
            folder.replace(files, outdated);
            written = Optional.of(folder.path());
        }
    }

    /** The sentence that says where the results are, if they were written. */
    String whereWritten(String more) {
        return written.map(folder -> "Results are in " + folder + more + ".").orElse("");
    }

    void keep(FileSet files, List<String> outdated, List<String> notes) {
        made = new Delivery(files, outdated, notes, warned, journal);
    }

    /** For work that means nothing unless it is written. */
    void requireDisk(String what) {
        require(scratch == null, what + " needs a folder; give --out");
    }

    /** The result folder, checked before any work is done. */
    ResultFolder folder(Path input) {
        return folderOr(Path.of("results", Names.stem(input)));
    }

    /** The same, for a command that has a usual folder of its own. */
    ResultFolder folderOr(Path usual) {
        return new ResultFolder(out != null ? out : scratch != null ? scratch : usual, journal);
    }

    ResultFolder folder(Path input, Results.Kind kind) {
        ResultFolder folder = folder(input);
        folder.requireFree(kind.fileNames());
        return folder;
    }

    void say(String line) {
        spec.commandLine().getOut().println(line.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    }

    void warn(List<String> warnings) {
        warned.addAll(warnings);
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    }

    void deliver(Results results, ResultFolder folder, boolean withPage) {
        write(
                results.files(withPage),
                results.kind().fileNames(),
                results.provenance().notes(),
                folder);
        say(results.provenance().title());
        results.provenance().notes().forEach(note -> say("Note: " + note));
        say("\n" + TerminalTable.layOut(results.screen()));
        results.captions().forEach((name, caption) -> say(name + ": " + caption.sentence()));
        if (!results.captions().isEmpty()) {
            say("");
        }
        if (results.kind() != Results.Kind.MATRIX) {
            results.findings().forEach(this::say);
        }
        warn(results.provenance().warnings());
        say(whereWritten(withPage ? "; open " + Results.PAGE + " there" : ""));
    }

    /**
     * The call as it would be repeated from the input's folder: the options that bear on the results, in a fixed order.
     * Files go by name, since the record identifies them by checksum.
     */
    List<String> call() {
        List<String> words = new ArrayList<>(List.of("jackpine", spec.name()));
        spec.positionalParameters()
                .forEach(parameter ->
                        parameter.originalStringValues().forEach(value -> words.add(shown(value, parameter.type()))));
        Set<String> incidental = Set.of("--out", "--receipt", "--debug", "--threads", "--no-report");
        spec.options().stream()
                .filter(option -> !incidental.contains(option.longestName())
                        && !ClusterOptions.NAMES.contains(option.longestName()))
                .forEach(option -> option.originalStringValues().forEach(value -> {
                    words.add(option.longestName());
                    if (option.arity().max() > 0) {
                        words.add(shown(value, option.type()));
                    }
                }));
        return words;
    }

    private String shown(String value, Class<?> type) {
        if (!type.equals(Path.class)) {
            return value;
        }
        Path main = spec.positionalParameters()
                .get(spec.positionalParameters().size() - 1)
                .getValue();
        return Provenance.beside(main, Path.of(value));
    }

    static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new InputException(complaint);
        }
    }
}
