package org.jackpine.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;

/** Javas other than the one that runs the tests. */
final class OtherJava {
    private OtherJava() {}

    /** The JDK that an environment variable names. .ci/run sets those. */
    static Path named(String variable) {
        String folder = System.getenv(variable);
        Needs.that(folder != null && Files.isDirectory(Path.of(folder)), "the folder of a JDK in " + variable);
        return Path.of(folder);
    }

    static Path bundle(Path jdk) throws Exception {
        try (Folder work = new Folder()) {
            ProcessBuilder script =
                    new ProcessBuilder(Folder.PROJECT.resolve("scripts/bundle").toString(), jdk.toString());
            return Path.of(work.finish(script).succeeded().out().strip());
        }
    }

    /** Completes a command that starts a Java, so that it runs the cases and the tests of every reader. Gives their list. */
    static String passesTheReadersTests(ProcessBuilder java, String pathSeparator, Folder work) throws Exception {
        String classes = System.getProperty("java.class.path").replace(File.pathSeparator, pathSeparator);
        List<String> words = new ArrayList<>(java.command());
        words.addAll(List.of(
                "-XX:+UseSerialGC",
                "@" + work.write("classes", "-cp \"" + classes + "\""),
                "org.junit.platform.console.ConsoleLauncher",
                "execute",
                "--details=tree",
                "--details-theme=ascii",
                "--disable-ansi-colors",
                "--include-classname=.*Test",
                "--exclude-classname=.*(Fuzz|Gdal).*",
                "--exclude-tag=long",
                "--select-class=org.jackpine.CasesTest"));
        List.of("io", "gis", "importing").forEach(name -> words.add("--select-package=org.jackpine." + name));
        Call call = work.finish(java.command(words).directory(Folder.PROJECT.toFile()));
        assertThat(call.status()).as(call.out() + call.err()).isZero();
        assertThat(call.out())
                .containsPattern("kml-java25.*\\[OK]")
                .contains("WorkbookTest [OK]", "RealMapsTest [OK]", "VortexTest [OK]");
        return call.out();
    }
}
