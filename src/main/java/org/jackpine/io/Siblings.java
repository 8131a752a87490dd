package org.jackpine.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that go with another by name. */
public final class Siblings {
    private Siblings() {}

    /** The file in the same folder with a name, in that case or any other, since Windows does not tell them apart. */
    public static Optional<Path> find(Path file, String name) {
        if (Files.isRegularFile(file.resolveSibling(name))) {
            return Optional.of(file.resolveSibling(name));
        }
        String[] others = file.toAbsolutePath()
                .resolveSibling(".")
                .toFile()
                .list((folder, other) -> other.equalsIgnoreCase(name));
        return Stream.ofNullable(others)
                .flatMap(Arrays::stream)
                .sorted()
                .map(file::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
