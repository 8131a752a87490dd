package org.jackpine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What some tests need of the machine. Without it they skip, and under CI=true they fail. */
public final class Needs {
    private Needs() {}

    public static void that(boolean present, String what) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as("CI needs " + what).isTrue();
        }
        Assumptions.assumeTrue(present, "needs " + what);
    }

    public static Path reference(String name) {
        Path path = Path.of("..", "shared", "reference", name).toAbsolutePath().normalize();
        that(Files.exists(path), "../shared/reference/" + name);
        return path;
    }

    public static Path program(String name) {
        Optional<Path> found = Stream.concat(
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), name);
        return found.orElseThrow();
    }
}
