package org.jackpine.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The bundle of the JDK that runs the tests, on a computer that seems to have no Java. */
@Tag("long")
@EnabledOnOs(OS.LINUX)
class LinuxBundleIT extends UserTest {
    @TempDir
    static Path unpacked;

    private static Path top;

    @BeforeAll
    static void unpack() throws Exception {
        Path archive = OtherJava.bundle(Path.of(System.getProperty("java.home")));
        assertThat(archive.toString()).matches(".*/target/jackpine-.*linux.*\\.tar\\.gz");
        Path place = Files.createDirectory(unpacked.resolve("Programy z Łodzi"));
        try (Folder work = new Folder()) {
            work.finish(new ProcessBuilder("tar", "xzf", archive.toString()).directory(place.toFile()))
                    .succeeded();
        }
        top = place.toFile().listFiles()[0].toPath();
    }

    /** The PATH has only what the launcher uses, JAVA_HOME is a stale one, and the locale is not installed. */
    private ProcessBuilder withoutJava(Object... words) throws Exception {
        Path tools = Files.createDirectories(folder.path("tools"));
        for (String tool :
                List.of("locale", "readlink", "dirname", "ls", "cksum", "cut", "find", "touch", "mv", "rm")) {
            if (Files.notExists(tools.resolve(tool))) {
                Files.createSymbolicLink(tools.resolve(tool), Needs.program(tool));
            }
        }
        ProcessBuilder builder = new ProcessBuilder(
                        List.of(words).stream().map(Object::toString).toList())
                .directory(folder.path("").toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        tools.toString(),
                        "JAVA_HOME",
                        folder.path("gone").toString(),
                        "LANG",
                        "xx_XX.UTF-8",
                        "HOME",
                        folder.path("").toString()));
        return builder;
    }

    @Test
    void theWarblerGivesTheCheckoutsFiles() throws Exception {
        Path model = top.resolve("scenarios/kirtlands/management.yaml");
        Call call = folder.finish(
                withoutJava(top.resolve("bin/jackpine"), "run", model, "--replicates", 20, "--out", "out"));
        assertThat(call.succeeded()
                        .files()
                        .equals(folder.call("run", model, "--replicates", 20).files()))
                .isTrue();
        assertThat(top.resolve("runtime/legal/java.base")).isNotEmptyDirectory();
        assertThat(top.resolve("runtime/legal/jdk/release")).content().contains("IMPLEMENTOR");
    }

    @Test
    void itsStarterOpensTheFolderOfStudiesUntilThePageQuits() throws Exception {
        Files.createDirectory(folder.path("Documents"));
        ProcessBuilder start =
                withoutJava(Files.createSymbolicLink(folder.path("shortcut"), top.resolve("Open-Jackpine.sh")));
        start.environment().put("DISPLAY", "a stand-in");
        assertThat(folder.write("tools/xdg-open", "#!/bin/sh\necho \"$1\" >opened\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        try (RunningWorkbench workbench = new RunningWorkbench(start, folder.path("log"))) {
            assertThat(workbench.finish(Map.of("job", "init", "template", "raster")))
                    .isEqualTo("done");
            assertThat(workbench.finish(Map.of("job", "run", "file", "raster/scenario.yaml")))
                    .isEqualTo("done");
            workbench.quit();
            assertThat(folder.path("opened")).hasContent(workbench.address());
        }
        assertThat(folder.path("Documents/Jackpine studies/results/run/report.html"))
                .exists();
    }

    @Test
    void aJobEndsWhenItsWorkbenchIsKilled() throws Exception {
        Path model = folder.model("years: 10000", "replicates: 1000000", "initial: 1");
        try (RunningWorkbench workbench =
                new RunningWorkbench(withoutJava(top.resolve("Open-Jackpine.sh"), model), folder.path("log"))) {
            workbench.ask("start", Map.of("form", Map.of("job", "run", "file", "model.yaml")));
            Folder.await("some progress", () -> workbench.job("progress").startsWith("replicates"));
            Path worker =
                    Path.of("/proc", String.valueOf(workbench.kill().get(0).pid()), "exe");
            // A process that nobody has collected still has its number, but no program.
            Folder.await("the job's end", () -> !Files.exists(worker));
        }
    }

    @Test
    void theRPackageFindsTheBundleThatItCameFromEvenInThePlainLocale() throws Exception {
        Needs.program("R");
        folder.write("use.R", """
                library(jackpine, lib.loc = "library")
                Sys.setenv(PATH = Sys.getenv("TOOLS"), JAVA_HOME = "")
                result <- jp_run(list(extends = jp_init("single", "żółw"), years = 3), out = "résultats")
                stopifnot(length(jp_methods(result)) > 1, file.exists(jp_report(result, FALSE), jp_init("single", "ż")))
                cat(nrow(result$trajectory), jackpine:::program(), Sys.getlocale("LC_CTYPE"))
                """);
        ProcessBuilder script = folder.shell("""
                mkdir library
                R CMD INSTALL -l library "$TOP/src/main/r" >&2
                Rscript use.R
                """);
        script.environment()
                .putAll(Map.of(
                        "TOP",
                        top.toString(),
                        "LC_ALL",
                        "C",
                        "TOOLS",
                        withoutJava().environment().get("PATH")));
        // The template has three plans, each with a start and three years.
        assertThat(folder.finish(script).succeeded().out()).isEqualTo("12 " + top.resolve("bin/jackpine") + " C");
        assertThat(folder.path("résultats/summary.csv")).exists();
    }

    @Test
    void itsJavaHasEveryModuleThatTheReadersNeed() throws Exception {
        OtherJava.passesTheReadersTests(
                new ProcessBuilder(top.resolve("runtime/bin/java").toString()), ":", folder);
    }
}
