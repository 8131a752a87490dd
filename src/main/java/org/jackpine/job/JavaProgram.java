package org.jackpine.job;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How this very Jackpine is started again, in another process or on another machine. */
public final class JavaProgram {
    private JavaProgram() {}

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The options for Java, of which the last is the class to start. */
    public static List<String> options(List<String> more, String mainClass) {
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return Stream.of(List.of("-XX:+UseSerialGC"), more, List.of("-cp", classes, mainClass))
                .flatMap(List::stream)
                .toList();
    }
}
