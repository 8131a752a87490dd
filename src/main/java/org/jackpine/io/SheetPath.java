package org.jackpine.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's path, which may name a sheet of a workbook after a "#", as in survey.xlsx#Adults. */
public record SheetPath(Path file, Optional<String> sheet) {
    private static final Pattern NAMED = Pattern.compile("(?is)(.+?\\.xls[xm])#(.+)");

    /** A file that really has such a name is taken as it is. */
    public static SheetPath of(Path written) {
        Matcher named = NAMED.matcher(String.valueOf(written.getFileName()));
        return named.matches() && !Files.exists(written)
                ? new SheetPath(written.resolveSibling(named.group(1)), Optional.of(named.group(2)))
                : new SheetPath(written, Optional.empty());
    }
}
