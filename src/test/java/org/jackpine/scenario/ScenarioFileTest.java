package org.jackpine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioFileTest extends UserTest {
    private static final String CLEAN =
            "format: 1\nname: \"Plan A\"\nyears: 2\nreplicates: 100\nstages: [no, yes]\nlandscape:\n  patches: \"data/new.csv\"\nsurvival:\n  - [0.5, 0]\n  - [0.25, 0.8]\n";

    static Stream<String> forms() {
        return Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("/", "\\"),
                CLEAN.replace("\"data/new.csv\"", "data\\new.csv"),
                CLEAN.replaceAll("\"(.*)\"", "\u201c$1\u201d"),
                CLEAN.replace("  ", "\t"),
                CLEAN.replace(": ", ":\t"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aFileFromAWindowsEditorGivesTheSameResults(String form) {
        folder.rows("data/new.csv", "id,capacity / a,50");
        assertThat(folder.call("run", folder.write("saved.yaml", form), "--no-report")
                        .tables())
                .isEqualTo(folder.call("run", folder.write("clean.yaml", CLEAN), "--no-report")
                        .tables());
        assertThat(folder.call("matrix", folder.path("saved.yaml"), "--no-report")
                        .table("stages")
                        .texts("stage"))
                .containsExactly("no", "yes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dispersl: {} | model.yaml:9 | did you mean \"dispersal\"",
                "survival: [[1.08]] | model.yaml:6 | survival from \"adult\" sums to 1.08; it can be at most 1",
                "fecundity: [[-1]] | model.yaml:9 | 0 or more",
                "fecundity: [[f]] | model.yaml:9 | \"f\"",
                "fecundity: [[min(1, 2)]] | model.yaml:9 | quotes",
                "'seed: 1\nseed: 2' | model.yaml:10 | twice",
                "years: 0 | model.yaml:2 | whole number",
                "format: 2 | model.yaml:1 | later Jackpine",
                "landscape: {patches: none.csv} | model.yaml:5 | no such file",
                "survival: [[1, 0]] | model.yaml:6 | needs 1",
                "parameters: {year: 1} | model.yaml:9 | built-in",
                "initial: -5 | model.yaml:8 | at least 0",
                "'scenarios: {a: {}, b: {survival: [[2 * year]]}}' | model.yaml:9 | sums to 2"
            })
    void aSlipIsRefusedWithItsLineBeforeAnythingRuns(String change, String place, String cause) {
        folder.run(change).refused(place, cause);
    }

    @Test
    void mapsMergeNullRemovesAndADriverIsReplacedWhole() {
        Path model = folder.model(
                "parameters: {a: 0.5, b: a / 5}",
                "drivers: {s: {uniform: [0.2, 0.4], per: run}}",
                "fecundity: [[b]]",
                "survival: [[s]]",
                "scenarios: {plain: , merged: {parameters: {a: 1}}, removed: {fecundity: null}, replaced: {drivers: {s: {beta: [a, 0.1]}}}}");
        assertThat(folder.call("matrix", model).table("growth").numbers("lambda"))
                .containsExactly(new double[] {0.4, 0.5, 0.3, 0.6}, within(1e-12));
        assertThat(folder.call("matrix", model, "--set", "a=0.25", "--scenario", "merged")
                        .table("growth")
                        .number("lambda"))
                .isCloseTo(0.35, within(1e-12));
        assertThat(folder.call("matrix", model, "--set", "a=0.25").err())
                .contains("replaces the value given by \"merged\"");
        assertThat(folder.call("matrix", model, "--set", "b=0.25").err()).doesNotContain("replaces");
        folder.call("run", model, "--set", "c=1").refused("no parameter \"c\"");
        folder.call("run", model, "--scenario", "merge").refused("did you mean \"merged\"");
    }

    @Test
    void theRecordHasTheSeedTheResolvedScenariosAndEachInputsChecksum() {
        folder.write("p.csv", "id,capacity\na,5\n");
        JsonObject record = JsonParser.parseString(folder.call(
                                "run",
                                folder.model("landscape: {patches: p.csv}", "parameters: {a: 1}", "survival: [[a]]"),
                                "--seed",
                                9,
                                "--set",
                                "a=0.5")
                        .succeeded()
                        .files()
                        .get("run.json"))
                .getAsJsonObject();
        assertThat(record.get("seed").getAsInt()).isEqualTo(9);
        assertThat(record.getAsJsonObject("scenarios").getAsJsonObject("base").get("parameters"))
                .hasToString("{\"a\":0.5}");
        assertThat(record.getAsJsonObject("inputs").keySet()).containsExactly("model.yaml", "p.csv");
        assertThat(record.getAsJsonObject("inputs").get("p.csv").getAsString())
                .isEqualTo("baf29a8c9a9dce240487b37609d6c877a53c2ffac2689ca6262ea5168d6b0626");
    }
}
