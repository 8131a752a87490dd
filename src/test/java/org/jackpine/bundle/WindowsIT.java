package org.jackpine.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jackpine.io.system.Shell;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundle for Windows, under Wine. It is unpacked twice, since only one of the two folders' names is in the code page. */
@Tag("long")
class WindowsIT extends UserTest {
    private static final String WESTERN = "José's programs (2)";
    private static final String POLISH = "Programy z Łodzi";
    private static final String STUDY = "Żółw błotny é";

    @TempDir
    static Path unpacked;

    private static Wine wine;

    @BeforeAll
    static void unpack() throws Exception {
        Path jdk = OtherJava.named("JACKPINE_WINDOWS_JDK");
        wine = new Wine();
        Path zip = OtherJava.bundle(jdk);
        assertThat(zip.toString()).matches(".*/target/jackpine-.*windows.*\\.zip");
        try (Folder work = new Folder()) {
            for (String name : List.of(WESTERN, POLISH)) {
                work.finish(new ProcessBuilder(Needs.program("unzip").toString(), "-q", zip.toString(), "-d", name)
                                .directory(unpacked.toFile()))
                        .succeeded();
            }
        }
    }

    @AfterAll
    static void stopWine() throws Exception {
        if (wine != null) {
            wine.end();
        }
    }

    private static Path top(String place) {
        return unpacked.resolve(place).toFile().listFiles()[0].toPath();
    }

    private Path study() throws Exception {
        return Files.createDirectories(folder.path(STUDY));
    }

    /** Types a line at the Command Prompt, in the study's folder. */
    private ProcessBuilder prompt(String place, String line) throws Exception {
        ProcessBuilder builder = wine.command("cmd")
                .directory(study().toFile())
                .redirectInput(folder.write("typed", "@%LINE%\r\nexit %ERRORLEVEL%\r\n")
                        .toFile());
        builder.environment()
                .putAll(Map.of(
                        "LINE", line, "WINEPATH", Wine.windowsPath(top(place).resolve("bin"))));
        return builder;
    }

    private Call jackpine(String place, String... words) throws Exception {
        return folder.finish(launcher(place, words));
    }

    private ProcessBuilder launcher(String place, String... words) throws Exception {
        ProcessBuilder builder = wine.command(Stream.concat(Stream.of("cmd", "/c", "jackpine"), Stream.of(words))
                        .toArray())
                .directory(study().toFile());
        builder.environment().put("WINEPATH", Wine.windowsPath(top(place).resolve("bin")));
        return builder;
    }

    private Map<String, String> files(String name) throws Exception {
        return new Call(0, "", "", study().resolve(name)).files();
    }

    private void assertSameAsHere(String results, Object... command) throws Exception {
        Map<String, String> here = folder.call(command).succeeded().files();
        Map<String, String> there = files(results);
        assertThat(there.keySet()).isNotEmpty().isEqualTo(here.keySet());
        // The record and the report quote each warning's path as it was typed.
        here.keySet().removeAll(List.of("run.json", "report.html"));
        here.forEach((name, text) ->
                assertThat(there.get(name).equals(text)).as(name).isTrue());
    }

    @ParameterizedTest
    @ValueSource(strings = {WESTERN, POLISH})
    void theWarblerGivesTheSameFilesAsHere(String place) throws Exception {
        Path model = top(place).resolve("scenarios/kirtlands/management.yaml");
        Call call = jackpine(place, "run", Wine.windowsPath(model), "--replicates", "20", "--out", "wyniki Łódź");
        assertThat(call.succeeded().out()).contains("Results are in wyniki Łódź");
        assertSameAsHere("wyniki Łódź", "run", model, "--replicates", 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ramas/sandlizard/SandLizard_1_modified_0001.mp", "vortex/reference/reference.xml"})
    void anImportGivesTheSameFilesAsHere(String model) throws Exception {
        Path copy = Files.copy(Needs.reference(model), study().resolve("mój model" + model.replaceFirst(".*\\.", ".")));
        jackpine(WESTERN, "import", copy.getFileName().toString(), "--out", "źródło")
                .succeeded();
        assertSameAsHere("źródło", "import", copy);
    }

    @ParameterizedTest
    @ValueSource(strings = {WESTERN, POLISH})
    void aGeoPackageOnAShareNeedsNoTemporaryFolder(String place) throws Exception {
        Path maps = wine.share("maps").resolve(place + " #1");
        FileTree.copy(Path.of("src/test/resources/cases/maps/gpkg-boolean"), maps, file -> true);
        ProcessBuilder patches =
                launcher(place, "patches", "\\\\localhost\\maps\\" + place + " #1\\boolgpkg.yaml", "--out", "out");
        patches.environment().merge("JACKPINE_OPTS", " -Dorg.sqlite.tmpdir=Q:\\none", String::concat);
        folder.finish(patches).succeeded();
        assertThat(new Call(0, "", "", study().resolve("out")).table("patches").number("cells"))
                .isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init single --out Q:\\out",
                "init single --out \\\\localhost\\none\\out",
                "open Q:\\study",
                "check Q:\\a.yaml"
            })
    void aMissingDriveIsRefused(String words) throws Exception {
        jackpine(WESTERN, words.split(" ")).refused("the drive or share", "is not there");
    }

    @Test
    void aPrintedCommandRunsAtTheCommandPrompt() throws Exception {
        String printed = jackpine(WESTERN, "init", "single", "--out", "mój (a) ptak")
                .succeeded()
                .out();
        String run = printed.lines()
                .filter(line -> line.contains("jackpine run"))
                .findFirst()
                .orElseThrow();
        folder.finish(prompt(WESTERN, run + " --replicates 2")).succeeded();
        assertThat(files("results/scenario")).containsKey("summary.csv");

        String plan = "fence & \"cull\" > 5, x^2";
        folder.write(
                STUDY + "/odd.yaml", Folder.read(folder.model("replicates: 2", "scenarios: {'" + plan + "': {}}")));
        folder.finish(prompt(
                        WESTERN, Shell.COMMAND_PROMPT.line(List.of("jackpine", "run", "odd.yaml", "--scenario", plan))))
                .succeeded();
        assertThat(files("results/odd").get("summary.csv")).contains(plan.replace("\"", "\"\""));
    }

    private RunningWorkbench doubleClick(String place, String... dropped) throws Exception {
        return new RunningWorkbench(
                wine.command(Stream.concat(Stream.of("cmd", "/c", "Open-Jackpine.cmd"), Stream.of(dropped))
                                .toArray())
                        .directory(top(place).toFile()),
                folder.path("log"));
    }

    @Test
    void aDoubleClickOpensTheFolderOfStudies() throws Exception {
        try (RunningWorkbench workbench = doubleClick(POLISH)) {
            assertThat(workbench.finish(Map.of("job", "init", "template", "single")))
                    .isEqualTo("done");
            assertThat(workbench.finish(Map.of("job", "run", "file", workbench.job("made"))))
                    .isEqualTo("done");
            workbench.quit();
        }
        assertThat(wine.documents().resolve("Jackpine studies/single/scenario.yaml"))
                .exists();
        assertThat(wine.documents().resolve("Jackpine studies/results/run/report.html"))
                .exists();
    }

    @Test
    void theWorkbenchSavesRunsExplainsAndCancelsInAFolderThatIsDroppedOnIt() throws Exception {
        String text = Folder.read(folder.model("replicates: 50", "survival: [[0.9]]", "greatest_age: 4"));
        Path model = folder.write(STUDY + "/żuraw.yaml", text);
        folder.write(STUDY + "/wrong.yaml", text.replace("0.9", "1.5"));
        folder.write(
                STUDY + "/long.yaml", Folder.read(folder.model("years: 10000", "replicates: 1000000", "initial: 1")));
        try (RunningWorkbench workbench = doubleClick(WESTERN, Wine.windowsPath(study()))) {
            savesWhilePolled(workbench, "żuraw.yaml", text);
            assertThat(workbench.finish(Map.of("job", "run", "file", "żuraw.yaml")))
                    .isEqualTo("done");
            assertThat(workbench.job("output")).contains("final mean");
            assertThat(workbench.ask("job", Map.of()).get("warnings").toString())
                    .contains("greatest_age");
            assertThat(new Call(0, "", "", study().resolve("results/run")).tables())
                    .isEqualTo(folder.call("run", model).tables());

            assertThat(workbench.finish(Map.of("job", "run", "file", "wrong.yaml")))
                    .isEqualTo("failed");
            assertThat(workbench.job("output")).startsWith("wrong.yaml:6");

            workbench.ask("start", Map.of("form", Map.of("job", "run", "file", "long.yaml")));
            Folder.await("some progress", () -> workbench.job("progress").startsWith("replicates"));
            workbench.ask("cancel", Map.of());
            assertThat(workbench.endOfJob()).isEqualTo("cancelled");
            workbench.quit();
        }
        assertThat(Folder.read(model)).endsWith("# 30\n");
    }

    @Test
    void theWorkbenchRunsAJobOnAShare() throws Exception {
        Path study = wine.share("studies").resolve(STUDY);
        FileTree.copy(Path.of("src/test/resources/cases/maps/gpkg-boolean"), study, file -> true);
        try (RunningWorkbench workbench = doubleClick(WESTERN, "\\\\localhost\\studies\\" + STUDY)) {
            assertThat(workbench.finish(Map.of("job", "patches", "file", "boolgpkg.yaml")))
                    .as(workbench.job("output"))
                    .isEqualTo("done");
            workbench.quit();
        }
        assertThat(new Call(0, "", "", study.resolve("results/patches"))
                        .table("patches")
                        .number("cells"))
                .isEqualTo(100);
    }

    private static void savesWhilePolled(RunningWorkbench workbench, String file, String text) throws Exception {
        AtomicBoolean isSaving = new AtomicBoolean(true);
        FutureTask<Void> polling = new FutureTask<>(() -> {
            while (isSaving.get()) {
                workbench.ask("stamp", Map.of("file", file));
                workbench.ask("folder", Map.of());
            }
            return null;
        });
        new Thread(polling).start();
        try {
            for (int edit = 1; edit <= 30; edit++) {
                String base = edit == 1 ? text : text + "# " + (edit - 1) + "\n";
                workbench.ask("save", Map.of("file", file, "base", base, "text", text + "# " + edit + "\n"));
            }
        } finally {
            isSaving.set(false);
        }
        polling.get();
    }

    /** There is no R for Windows here. R on this system takes its Windows paths, and a script stands between it and each Java. */
    @ParameterizedTest
    @ValueSource(strings = {WESTERN, POLISH})
    void theRPackagesWordsAndProgressPassThroughJavaForWindows(String place) throws Exception {
        Needs.program("R");
        folder.write(STUDY + "/żuraw.yaml", Folder.read(folder.model("scenarios: {'\"Łódź\" \\': {}}")));
        folder.write(STUDY + "/use.R", """
                library(jackpine, lib.loc = "library")
                assignInNamespace("is_windows", function() TRUE, "jackpine")
                assignInNamespace("java_in", function(tops) file.path("wine", "java.exe"), "jackpine")
                options(jackpine.launcher = Sys.getenv("TOP"))
                said <- jackpine:::execute(c("run", "żuraw.yaml", "--scenario", "\\"Łódź\\" \\\\", "--out", "wyniki Ł"), TRUE)
                cat(said$text, sep = "\\n")
                """);
        ProcessBuilder script = wine.prepare(folder.shell("""
                        mkdir library wine
                        for java in java.exe java-utf8.exe; do
                            printf '#!/bin/sh\\nexec wine "$TOP/runtime/bin/%s" "$@"\\n' $java >wine/$java
                        done
                        chmod +x wine/*
                        R CMD INSTALL -l library "$TOP/src/main/r" >&2
                        Rscript use.R
                        """).directory(study().toFile()));
        script.environment().put("TOP", top(place).toString());
        Call call = folder.finish(script).succeeded();
        assertThat(call.err()).containsPattern("replicates .*100%");
        assertThat(call.out())
                .contains("\"Łódź\" \\", "Results are in wyniki Ł;")
                .doesNotContain("\r");
        assertThat(files("wyniki Ł")).containsKey("summary.csv");
    }

    @Test
    void itsJavaPassesTheReadersTestsAndThoseOfOpenFiles() throws Exception {
        String tests = OtherJava.passesTheReadersTests(
                wine.command(top(WESTERN).resolve("runtime/bin/java.exe"), "-XX:ActiveProcessorCount=2"), ";", folder);
        assertThat(tests).contains("OpenFilesTest [OK]");
    }
}
