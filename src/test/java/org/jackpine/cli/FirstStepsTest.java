package org.jackpine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirstStepsTest extends UserTest {
    @ParameterizedTest
    @ValueSource(strings = {"single", "patches", "raster", "warbler"})
    void everyTemplateChecksAndRuns(String template) {
        Path scenario = folder.call("init", template).succeeded().results().resolve("scenario.yaml");
        Call check = folder.call("check", scenario).succeeded();
        assertThat(check.out()).contains("patches", "capacity", "matrix lambda", "share dispersing", "likely run time");
        assertThat(check.err()).isEmpty();
        assertThat(check.files()).isEmpty();
        assertThat(folder.call("run", scenario, "--replicates", 100)
                        .table("summary")
                        .rows())
                .hasSizeGreaterThan(2);
    }

    @Test
    void initNeverReplacesAUsersFile() {
        Path mine = folder.write("study/scenario.yaml", "mine");
        assertThat(folder.call("init", "--out", mine.getParent()).status()).isEqualTo(2);
        assertThat(mine).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dispersal: {rate: 0.1, applies: per-pair} | moves 30% of the animals",
                "survival: [[0.9 + 0.2 * z]] | cut at 1",
                "initial: 500 | far above capacity",
                "parameters: {idle: 1} | nothing uses the parameter \"idle\"",
                "replicates: 20 | too few",
                "density: ricker | no growth to regulate"
            })
    void checkAndRunWarnOfTheKnownTraps(String change, String warning) {
        folder.rows("p.csv", "id,capacity / a,100 / b,100 / c,100 / d,100");
        Path model = folder.model(
                "landscape: {patches: p.csv}", "density: ceiling", "drivers: {z: {normal: [0, 1]}}", change);
        Stream.of("check", "run")
                .forEach(command -> assertThat(
                                folder.call(command, model).succeeded().err())
                        .contains(warning));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init",
                "check",
                "run",
                "patches",
                "compare",
                "matrix",
                "fit",
                "sweep",
                "solve",
                "merge",
                "weather",
                "import",
                "schema",
                "completion"
            })
    void everyCommandHasHelpWithAnExampleAndIsCompleted(String command) {
        StringWriter out = new StringWriter();
        assertThat(Main.execute(new PrintWriter(out), new PrintWriter(out), command, "--help"))
                .isZero();
        assertThat(out.toString()).containsPattern("(?s)Example:.*jackpine " + command);
        StringWriter script = new StringWriter();
        assertThat(Main.execute(new PrintWriter(script), new PrintWriter(script), "completion"))
                .isZero();
        assertThat(script.toString()).contains("_picocli_jackpine_" + command);
    }

    @Test
    void aWrongCallHasStatusTwo() {
        folder.call("run", folder.model(), "--sead", 1).refused("--seed");
        folder.call("run", folder.path("none.yaml")).refused("no such file");
        folder.call("run", folder.model(), "--replicates", 0).refused("--replicates");
        folder.call("run", folder.model(), "--out", folder.path("model.yaml/out"))
                .refused("not a folder");
    }

    @Test
    void aResultNeverReplacesAnInput() {
        Path table = folder.rows("patches.csv", "id,capacity / a,5");
        assertThat(folder.call("patches", folder.model("landscape: {patches: patches.csv}"), "--out", table.getParent())
                        .err())
                .contains("is an input");
        assertThat(table).hasContent("id,capacity\na,5");
    }
}
