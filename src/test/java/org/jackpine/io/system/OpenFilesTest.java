package org.jackpine.io.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.jackpine.workbench.folder.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Files that another program has open. WindowsIT runs these under Wine. */
@EnabledOnOs(value = OS.WINDOWS, disabledReason = "only Windows keeps an open file in its place")
class OpenFilesTest extends UserTest {
    private static Closeable openInExcel(Path file) throws IOException {
        return Files.newByteChannel(file, ExtendedOpenOption.NOSHARE_WRITE, ExtendedOpenOption.NOSHARE_DELETE);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void aResultThatIsOpenIsNamedBeforeTheWork() throws IOException {
        Call earlier = folder.call("run", folder.model("replicates: 2"));
        Map<String, String> before = earlier.files();
        try (Closeable excel = openInExcel(earlier.results().resolve("summary.csv"))) {
            Call again = folder.call("run", folder.model("initial: 7"), "--events", "--out", earlier.results());
            assertThat(again.status()).isEqualTo(2);
            assertThat(again.err()).contains("summary.csv: is open in another program", "close it");
            assertThat(again.out()).doesNotContain("progress");
        }
        assertThat(earlier.files()).isEqualTo(before);
    }

    @Test
    void aResultThatIsOpenedDuringTheWorkLosesNeitherSet() throws IOException {
        ResultFolder results = new ResultFolder(folder.path("out"), new Journal());
        results.replace(new FileSet().text("a.csv", "old a").text("b.csv", "old b"), List.of());
        try (Closeable excel = openInExcel(folder.path("out/a.csv"))) {
            assertThatThrownBy(() ->
                            results.replace(new FileSet().text("a.csv", "new a").text("b.csv", "new b"), List.of()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(
                            "a.csv: is open", folder.path("out/results-2").toString());
        }
        assertThat(new Call(0, "", "", folder.path("out")).files())
                .isEqualTo(Map.of("a.csv", "old a", "b.csv", "old b"));
        assertThat(new Call(
                                0,
                                "",
                                "",
                                folder.path("out")
                                        .toFile()
                                        .listFiles(File::isDirectory)[0]
                                        .toPath())
                        .files())
                .isEqualTo(Map.of("a.csv", "new a", "b.csv", "new b"));
    }

    @Test
    void aProgramThatSoonLetsGoIsWaitedFor() throws IOException {
        Path file = folder.write("a.csv", "old");
        try (Closeable scanner = openInExcel(file)) {
            CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(() -> {
                try {
                    scanner.close();
                } catch (IOException e) {
                    throw new AssertionError(e);
                }
            });
            OpenFiles.move(folder.write("draft", "new"), file);
        }
        assertThat(file).hasContent("new");
    }

    @Test
    void anInputThatIsOpenInExcelIsRead() throws IOException {
        try (Closeable excel = openInExcel(folder.rows("p.csv", "id,x,y,capacity / a,0,0,500"))) {
            assertThat(folder.run("landscape: {patches: p.csv}").summary("final_mean"))
                    .isEqualTo(100);
        }
    }

    @Test
    void aScenarioThatIsBeingReadIsSaved() throws IOException {
        Workspace workspace = new Workspace(folder.path(""));
        Path file = folder.write("a.yaml", "years: 1000").toRealPath();
        try (Closeable reader = new FileInputStream(file.toFile())) {
            workspace.replace(file, bytes("years: 5"));
        }
        assertThat(file).hasContent("years: 5");
        assertThat(workspace.root().toFile().list()).containsExactly("a.yaml");
    }

    @Test
    void aScenarioThatCannotBeSavedIsNamedWithTheCause() throws IOException {
        Workspace workspace = new Workspace(folder.path(""));
        Path file = folder.write("a.yaml", "years: 1").toRealPath();
        try (Closeable word = openInExcel(file)) {
            assertThatThrownBy(() -> workspace.replace(file, bytes("years: 5")))
                    .hasMessageStartingWith("a.yaml is open in another program");
        }
        assertThat(file).hasContent("years: 1");
        assertThat(workspace.root().toFile().list()).containsExactly("a.yaml");
    }

    @Test
    void resultsWithAnOpenFileAreNotHalfDeleted() throws IOException {
        Workspace workspace = new Workspace(folder.path(""));
        folder.write("run/z.csv", "x");
        try (Closeable excel = openInExcel(folder.write("run/a.csv", "x"))) {
            assertThatThrownBy(() -> workspace.remove(workspace.resolve("run")))
                    .hasMessageContaining("run/a.csv is open in another program");
        }
        assertThat(folder.path("run").toFile().list()).containsExactlyInAnyOrder("a.csv", "z.csv");
        workspace.remove(workspace.resolve("run"));
        assertThat(workspace.root()).isEmptyDirectory();
    }

    @Test
    void aDevicesNameIsRefused() throws IOException {
        Workspace workspace = new Workspace(folder.path(""));
        assertThatThrownBy(() -> workspace.resolve("results/con")).hasMessageContaining("device");
        assertThat(workspace.resolve("results/control")).hasFileName("control");
    }
}
