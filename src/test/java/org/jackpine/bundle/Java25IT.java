package org.jackpine.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java 25 limits XML more tightly than 17, and warns of libraries that reach outside Java. */
@Tag("long")
class Java25IT extends UserTest {
    private static Jdk jdk() throws Exception {
        Jdk jdk = Jdk.in(OtherJava.named("JACKPINE_JDK_25"));
        assertThat(jdk.version()).isEqualTo(25);
        return jdk;
    }

    private ProcessBuilder shell(String script) throws Exception {
        ProcessBuilder builder = folder.shell(script);
        builder.environment().put("JAVA_HOME", jdk().home().toString());
        return builder;
    }

    @Test
    void itPassesTheReadersTests() throws Exception {
        OtherJava.passesTheReadersTests(new ProcessBuilder(jdk().program("java").toString()), ":", folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kml-java25/popups.yaml", "gpkg-boolean/boolgpkg.yaml", "tiff-compression/level22.yaml"})
    void neitherACommandNorTheWorkbenchsJobShowsAWarningOfJavas(String model) throws Exception {
        FileTree.copy(
                Folder.PROJECT.resolve("src/test/resources/cases/maps/" + model).getParent(),
                folder.path("study"),
                file -> true);
        String file = Path.of(model).getFileName().toString();
        Call call = folder.finish(shell("jackpine patches study/" + file + " --out out"));
        assertThat(call.table("patches").rows()).hasSize(1);
        assertThat(call.out() + call.err()).doesNotContain("WARNING");
        try (RunningWorkbench workbench =
                new RunningWorkbench(shell("exec jackpine open study --no-browser"), folder.path("log"))) {
            assertThat(workbench.finish(Map.of("job", "patches", "file", file))).isEqualTo("done");
            assertThat(workbench.job("output")).contains("1 patch").doesNotContain("WARNING");
            workbench.quit();
        }
    }
}
