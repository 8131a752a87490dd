package org.jackpine.bundle;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.system.OperatingSystem;
import org.jackpine.job.JavaProgram;

/** Makes a bundle's Java from a JDK: only the modules that Jackpine needs if a jlink here can do that, and otherwise all of them. */
final class JavaRuntime {
    /** The libraries use most of the standard ones, and old tables need the code pages of jdk.charsets. */
    private static final String MODULES = "java.se,jdk.accessibility,jdk.charsets,jdk.httpserver,jdk.unsupported";

    private static final Set<String> ONLY_FOR_COMPILING = Set.of("src.zip", "ct.sym");

    private static final List<String> MICROSOFTS_LIBRARIES =
            List.of("vcruntime140.dll", "vcruntime140_1.dll", "msvcp140.dll");
    private static final String USE_ANOTHER = "; for one to hand out, use a JDK from its maker's own archive";

    private JavaRuntime() {}

    static void make(Jdk jdk, Path runtime, Consumer<String> say) throws IOException {
        if (!link(jdk, runtime)) {
            say.accept("No jlink here can cut this JDK down, so all of it is taken. With Java " + jdk.version()
                    + " on this computer too, and a JDK that has its jmods, the bundle would be smaller.");
            for (String part : List.of("bin", "conf", "legal", "lib", "release")) {
                if (Files.exists(jdk.home().resolve(part))) {
                    FileTree.copy(
                            jdk.home().resolve(part),
                            runtime.resolve(part),
                            file -> !ONLY_FOR_COMPILING.contains(String.valueOf(file.getFileName())));
                }
            }
        }
        keepMakersNotices(jdk, runtime.resolve("legal").resolve("jdk"));
        Path programs = runtime.resolve("bin");
        if (jdk.system() == OperatingSystem.WINDOWS) {
            Files.write(programs.resolve(JavaProgram.UTF8_JAVA), Utf8Java.from(programs.resolve("java.exe")));
            addMicrosoftsLibraries(jdk, programs, say);
        } else if (jdk.system() == OperatingSystem.HERE) {
            // The archive of Java's own classes shortens each start. Nothing depends on it.
            Program.run(List.of(programs.resolve("java").toString(), "-Xshare:dump"));
        }
        if (borrowsLibraries(runtime)) {
            say.accept(
                    "warning: this JDK uses its own computer's libraries for pictures and compression, so the bundle may fail on"
                            + " a computer that lacks them" + USE_ANOTHER);
        }
    }

    /** Java needs them, and Windows does not come with them. A conda package keeps them three folders above its JDK. */
    private static void addMicrosoftsLibraries(Jdk jdk, Path programs, Consumer<String> say) throws IOException {
        for (String name : MICROSOFTS_LIBRARIES) {
            Optional<Path> found = Stream.of("bin", jdk.home().endsWith("Library/lib/jvm") ? "../../.." : "")
                    .map(folder -> jdk.home().resolve(folder).resolve(name))
                    .filter(Files::isRegularFile)
                    .findFirst();
            if (Files.notExists(programs.resolve(name)) && found.isPresent()) {
                Files.copy(found.get(), programs.resolve(name));
            } else if (Files.notExists(programs.resolve(name))) {
                say.accept("warning: this JDK has no " + name + ", so the bundle may fail on a computer that lacks it"
                        + USE_ANOTHER);
            }
        }
    }

    /** Whoever hands a bundle on must be able to say whose Java it has, and jlink leaves that out. */
    private static void keepMakersNotices(Jdk jdk, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : List.of("release", "LICENSE", "NOTICE", "DISCLAIMER")) {
            if (Files.isRegularFile(jdk.home().resolve(name))) {
                Files.copy(jdk.home().resolve(name), folder.resolve(name));
            }
        }
    }

    /** A jlink reads only the modules of its own version, but of any system. */
    private static boolean link(Jdk jdk, Path runtime) throws IOException {
        Path modules = jdk.home().resolve("jmods");
        boolean hasModules = Files.isDirectory(modules);
        Path ours = Path.of(System.getProperty("java.home"), "bin", "jlink");
        return (jdk.system() == OperatingSystem.HERE
                        && link(List.of(jdk.program("jlink").toString()), runtime))
                || (hasModules
                        && jdk.version() == Runtime.version().feature()
                        && link(List.of(ours.toString(), "--module-path", modules.toString()), runtime));
    }

    private static boolean link(List<String> jlink, Path runtime) throws IOException {
        List<String> options = List.of(
                "--add-modules", MODULES, "--no-header-files", "--no-man-pages", "--output", runtime.toString());
        boolean isLinked = Program.run(
                        Stream.concat(jlink.stream(), options.stream()).toList())
                .succeeded();
        if (!isLinked) {
            ResultFolder.deleteTree(runtime);
        }
        return isLinked;
    }

    /** The JDKs of Linux distributions do, and this library of theirs then names the system's. */
    private static boolean borrowsLibraries(Path runtime) throws IOException {
        Path pictures = runtime.resolve("lib").resolve("libjavajpeg.so");
        return Files.exists(pictures)
                && Files.readString(pictures, StandardCharsets.ISO_8859_1).contains("libjpeg.so");
    }
}
