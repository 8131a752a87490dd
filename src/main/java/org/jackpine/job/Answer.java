package org.jackpine.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jackpine.io.Journal;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;

/**
 * What a job made.
 *
 * @param outdated results of an earlier call that must not outlive it in the same folder
 * @param folder where the files were written, if they were
 */
public record Answer(
        FileSet files,
        List<String> outdated,
        List<String> notes,
        List<String> warnings,
        List<Remark> remarks,
        Optional<Path> folder,
        Journal journal) {
    /** An answer that is only words. */
    public static Answer saying(String text) {
        return new Answer(
                new FileSet(),
                List.of(),
                List.of(),
                List.of(),
                List.of(new Remark(Remark.Role.TABLE, text)),
                Optional.empty(),
                new Journal());
    }

    /** Writes the files, whole or not at all. */
    public void write(Path into) {
        new ResultFolder(into, journal).replace(files, outdated);
    }

    /** The remarks of some roles, a line or more for each. */
    public String text(Set<Remark.Role> roles) {
        return remarks.stream()
                .filter(remark -> roles.contains(remark.role()))
                .map(Remark::text)
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
