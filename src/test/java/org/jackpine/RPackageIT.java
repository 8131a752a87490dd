package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The R package as a new user installs it. Its own tests are in src/main/r/tests. */
class RPackageIT extends UserTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "root=$PROJECT launchers=$PROJECT/scripts",
                "mkdir 'my programs'; tar xzf \"$PROJECT\"/target/jackpine-*.[0-9].tar.gz -C 'my programs' --strip-components=1; root=$PWD/my\\ programs; launchers=$root/bin"
            })
    void itInstallsIntoAFreshLibraryAndRunsTheWarbler(String source) throws Exception {
        Needs.program("R");
        Needs.that(
                folder.finish(folder.shell("Rscript -e 'library(processx); library(jsonlite)'"))
                                .status()
                        == 0,
                "the R packages processx and jsonlite");
        folder.write("use.R", """
                library(jackpine, lib.loc = "library")
                result <- jp_run(commandArgs(TRUE), scenario = "current", replicates = 5)
                cat(sprintf("%.17g", result$summary$final_mean))
                """);
        ProcessBuilder script = folder.shell(source + """

                mkdir library
                R CMD INSTALL -l library "$root/src/main/r" >&2
                PATH=$launchers:$PATH Rscript use.R "$root/scenarios/kirtlands/management.yaml"
                """);
        script.environment().put("PROJECT", Folder.PROJECT.toString());
        assertThat(Double.parseDouble(folder.finish(script).succeeded().out()))
                .isEqualTo(folder.call(
                                "run",
                                "scenarios/kirtlands/management.yaml",
                                "--scenario",
                                "current",
                                "--replicates",
                                5)
                        .summary("final_mean"));
    }
}
