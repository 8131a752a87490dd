package org.jackpine.bundle;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Copies a folder, also into a zip file. */
final class FileTree {
    private FileTree() {}

    /** A link is copied as the file that it leads to, and is left out if it leads nowhere. */
    static void copy(Path from, Path to, Predicate<Path> isWanted) throws IOException {
        try (Stream<Path> tree = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file :
                    tree.filter(Files::isRegularFile).filter(isWanted).sorted().toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }
}
