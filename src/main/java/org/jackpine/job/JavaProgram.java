package org.jackpine.job;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How this very Jackpine is started again, in another process or on another machine. */
public final class JavaProgram {
    /** A Windows bundle's second Java, which can start from a folder of any name. */
    public static final String UTF8_JAVA = "java-utf8.exe";

    /** From this version Java warns of SQLite's machine code, and of how the ZSTD library reaches memory. */
    private static final int FIRST_THAT_WARNS = 24;

    private static final List<String> NO_WARNINGS =
            List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow");

    private JavaProgram() {}

    public static String java() {
        Path programs = Path.of(System.getProperty("java.home"), "bin");
        boolean isUtf8 = argumentEncoding().equals(StandardCharsets.UTF_8) && Files.exists(programs.resolve(UTF8_JAVA));
        return programs.resolve(isUtf8 ? UTF8_JAVA : "java").toString();
    }

    /** The options for a Java that starts in some folder. The last is the class to start. */
    public static List<String> options(List<String> more, String mainClass, Path folder) {
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> asArgument(Path.of(entry).toAbsolutePath(), folder.toAbsolutePath()))
                .collect(Collectors.joining(File.pathSeparator));
        return Stream.of(
                        List.of("-XX:+UseSerialGC"),
                        Runtime.version().feature() < FIRST_THAT_WARNS ? List.<String>of() : NO_WARNINGS,
                        more,
                        List.of("-cp", classes, mainClass))
                .flatMap(List::stream)
                .toList();
    }

    /** Where a whole path has letters that an argument cannot hold, the way from the folder often has none. */
    private static String asArgument(Path file, Path folder) {
        boolean fits = argumentEncoding().newEncoder().canEncode(file.toString());
        return (fits || !Objects.equals(file.getRoot(), folder.getRoot()) ? file : folder.relativize(file)).toString();
    }

    private static Charset argumentEncoding() {
        return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    }
}
