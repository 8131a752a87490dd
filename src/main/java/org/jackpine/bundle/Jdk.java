package org.jackpine.bundle;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.system.OperatingSystem;

/**
 * A Java Development Kit, for this system or another, as its file "release" describes it.
 *
 * @param version the first number of its version, such as 17
 * @param processor x86_64, aarch64 or the like
 */
record Jdk(Path home, int version, OperatingSystem system, String processor, boolean usesMusl) {
    private static final int OLDEST = 17;

    /** The folder may also be the one that a macOS or a conda package of Java unpacks to. */
    static Jdk in(Path folder) throws IOException {
        Path release = Stream.of("", "Contents/Home", "lib/jvm", "Library/lib/jvm")
                .map(within -> folder.resolve(within).resolve("release"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> Place.of(folder)
                                .error(
                                        "is not the folder of a JDK; unpack one, and name the folder that holds its bin and its file \"release\""));
        Properties facts = new Properties();
        facts.load(new StringReader(TextFile.read(release, new Journal()).replace("\"", "")));
        String version = fact(facts, "JAVA_VERSION", "\\d{1,4}(\\D.*)?", release);
        String processor = fact(facts, "OS_ARCH", "\\w+", release);
        Jdk jdk = new Jdk(
                release.resolveSibling("").toAbsolutePath(),
                Integer.parseInt(version.replaceFirst("\\D.*", "")),
                OperatingSystem.named(fact(facts, "OS_NAME", "(?i)(windows|linux|darwin|mac).*", release)),
                processor.replace("amd64", "x86_64").replace("arm64", "aarch64"),
                facts.getProperty("LIBC", "").equals("musl"));
        if (jdk.version < OLDEST) {
            throw Place.of(release).error("is of Java " + version + ", and Jackpine needs " + OLDEST + " or later");
        }
        if (!Files.isRegularFile(jdk.program("java"))) {
            throw Place.of(jdk.program("java")).error("no such file, so this JDK is not whole");
        }
        return jdk;
    }

    private static String fact(Properties facts, String name, String form, Path release) {
        String value = facts.getProperty(name, "").strip();
        if (!value.matches(form)) {
            throw Place.of(release)
                    .error(value.isEmpty() ? "gives no " + name : "gives an unknown " + name + ", " + value);
        }
        return value;
    }

    Path program(String name) {
        return home.resolve("bin").resolve(system == OperatingSystem.WINDOWS ? name + ".exe" : name);
    }

    /** As it stands in a bundle's name, such as windows-x64. */
    String platform() {
        return system.name().toLowerCase(Locale.ROOT)
                + (usesMusl ? "-musl-" : "-")
                + processor.replace("x86_64", "x64");
    }
}
