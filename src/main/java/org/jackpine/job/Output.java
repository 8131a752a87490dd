package org.jackpine.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.output.ScratchFolder;
import org.jackpine.report.Results;
import org.jackpine.scenario.settings.Caption;

/** The place for one job's results: a folder that is known to be writable, or else memory. */
public final class Output {
    private final JobContext context;
    private final Optional<ResultFolder> folder;

    Output(JobContext context, Optional<ResultFolder> folder) {
        this.context = context;
        this.folder = folder;
    }

    /** Refuses if a result of one of these names would replace an input, or a file that is open elsewhere. */
    public Output forFiles(Collection<String> names) {
        folder.ifPresent(it -> it.requireFree(names));
        return replacing(names);
    }

    /** Refuses only for an open file, where the job may not write all of these. */
    public Output replacing(Collection<String> names) {
        folder.ifPresent(it -> it.requireClosed(names));
        return this;
    }

    public Optional<ResultFolder> folder() {
        return folder;
    }

    /** For work that means nothing unless it is written. */
    public ResultFolder folderFor(String what) {
        return folder.orElseThrow(() -> new InputException(what + " needs a folder; give --out"));
    }

    /** Does work that keeps files of its own as it goes, in the folder or else in one that lasts only as long. */
    public <T> T working(Function<Path, T> work) {
        return folder.isPresent() ? work.apply(folder.get().path()) : ScratchFolder.use(work::apply);
    }

    /** Makes some files the job's answer, and puts them in the folder if there is one. */
    public void write(FileSet files, List<String> outdated, List<String> notes) {
        context.requireWanted();
        context.keep(files, outdated, notes);
        folder.ifPresent(it -> {
            it.replace(files, outdated);
            context.wroteTo(it.path());
        });
    }

    /** Writes results, and says what they show. */
    public void deliver(Results results, boolean withPage) {
        Provenance provenance = results.provenance();
        write(results.files(withPage), results.kind().fileNames(), provenance.notes());
        context.say(Remark.Role.TITLE, provenance.title());
        context.sayNotes(provenance.notes());
        List<String> answer = results.opening().answer();
        IntStream.range(0, answer.size())
                .forEach(i -> context.say(Remark.Role.FINDING, (i == 0 ? "\n" : "") + answer.get(i)));
        context.say(Remark.Role.TABLE, "\n" + TextTable.layOut(results.screen()));
        Map<String, Caption> captions = results.captions();
        if (!captions.isEmpty() && answer.isEmpty()) {
            context.say(
                    Remark.Role.CAPTION,
                    captions.entrySet().stream()
                            .map(plan -> plan.getKey() + ": " + plan.getValue().sentence() + "\n")
                            .collect(Collectors.joining()));
        }
        if (results.kind() != Results.Kind.MATRIX) {
            results.findings().forEach(finding -> context.say(Remark.Role.FINDING, finding));
        }
        context.warn(provenance.warnings());
        if (withPage) {
            warnOfSharedPage(results.kind());
        }
        sayWhere(withPage ? "; open " + Results.PAGE + " there" : "");
    }

    /** Each kind of result has tables of its own, but all give their page one name. */
    private void warnOfSharedPage(Results.Kind kind) {
        List<String> others = folder.stream()
                .flatMap(it -> Arrays.stream(Results.Kind.values())
                        .filter(other ->
                                other != kind && Files.isRegularFile(it.path().resolve(other.recordName()))))
                .map(other -> Names.quote(other.word()))
                .toList();
        if (!others.isEmpty()) {
            context.warn(List.of("the folder also holds the tables of " + Names.list(others) + ", but its "
                    + Results.PAGE + " is now that of " + Names.quote(kind.word())
                    + "; to keep each report, give each command its own --out"));
        }
    }

    public void sayWhere(String more) {
        folder.ifPresent(it -> context.say(Remark.Role.LOCATION, "Results are in " + it.path() + more + "."));
    }
}
