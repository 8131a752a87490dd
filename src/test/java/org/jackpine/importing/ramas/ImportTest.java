package org.jackpine.importing.ramas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest extends UserTest {
    private static final int REPLICATES = 300;

    private Call imported(String model) {
        return folder.call("import", Needs.reference("ramas/" + model)).succeeded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sandlizard/SandLizard_1_modified_0001.mp",
                "sandlizard/SandLizard_1_modified_0002.mp",
                "cockatoo/KI_GBC.mp",
                "frog/example.mp"
            })
    void aModelGivesTheResultsThatRamasStored(String model) {
        Call source = imported(model);
        Call run = folder.call(
                "compare",
                source.results().resolve("scenario.yaml"),
                "--census",
                source.results().resolve("ramas_results.csv"),
                "--replicates",
                REPLICATES,
                "--no-report");
        Csv stored = source.table("ramas_results");
        Csv summary = source.table("ramas_summary");
        Csv ours = run.table("trajectory");
        for (int step = 1; step <= stored.rows().size(); step++) {
            double mean = stored.where("year", step).number("mean");
            double error = Math.hypot(
                    stored.where("year", step).number("sd") / Math.sqrt(summary.number("replications")),
                    ours.where("year", step).number("sd") / Math.sqrt(REPLICATES));
            assertThat(ours.where("year", step).number("mean"))
                    .as("step " + step)
                    .isCloseTo(mean, within(4.5 * error + 0.01 * mean));
        }
        assertThat(run.summary("expected_minimum"))
                .isCloseTo(
                        summary.number("expected_minimum"),
                        within(4.5
                                        * summary.number("minimum_sd")
                                        * Math.sqrt(1 / summary.number("replications") + 1.0 / REPLICATES)
                                + 0.01 * summary.number("expected_minimum")));
    }

    @ParameterizedTest
    @CsvSource({
        "hare/MHare.MP, type: ricker",
        "orangutan/OrangSinglePop.mp, type: beverton-holt",
        "plover_kch/FLSNPL_2M_Int.mp, mating: polyandry",
        "cockatoo/KI_GBC_Polygynous.mp, mating: polygyny"
    })
    void aModelWithoutStoredResultsImportsAndRuns(String model, String setting) {
        Call source = imported(model);
        assertThat(source.files().get("scenario.yaml")).contains(setting);
        assertThat(folder.call("run", source.results().resolve("scenario.yaml"), "--replicates", 20, "--no-report")
                        .summary("mean_abundance"))
                .isPositive();
    }

    @Test
    void aUsersDllIsRefusedByName() {
        folder.call("import", Needs.reference("ramas/abalone/KI_Rubra_ModelV2.mp"))
                .refused(".mp:34", "AbaloneDD.dll");
    }

    private Call small(String... swaps) {
        String text = Folder.read(Path.of("src/test/resources/small.mp"));
        for (int i = 0; i < swaps.length; i += 2) {
            assertThat(text).contains(swaps[i]);
            text = text.replace(swaps[i], swaps[i + 1]);
        }
        return folder.call("import", folder.write("small.mp", text.replace("\n", "\r\n")));
    }

    /** 1,000 animals grow by 1.1 and lose a quarter to translocation; then a tenth of the rest disperse. */
    @Test
    void aSmallModelDoesWhatItsFileSays() {
        Csv rows = folder.call("run", small().succeeded().results().resolve("scenario.yaml"))
                .table("patch_trajectory")
                .where("year", 1);
        assertThat(rows.texts("patch")).containsExactly("East", "North", "West");
        assertThat(rows.numbers("mean")).containsExactly(new double[] {275, 82.5, 742.5}, within(3.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1, 0, 0, | 1.0E-0006, 0, 0, | tiny dispersal",
                "0.5, 0.5, 1, | 0.99, -0.99, 1, | correlation matrix is invalid",
                "'TRUE\n1 FALSE' | 'FALSE\n1 FALSE' | demographic stochasticity",
                "'No\nCE' | 'No\nCA' | Allee"
            })
    void aGuessOrAQuirkGetsAWarningAndAComment(String from, String to, String remark) {
        Call call = small(from, to).succeeded();
        assertThat(call.err()).contains(remark);
        assertThat(call.files().get("scenario.yaml")).containsPattern("# Warning: .*" + remark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-End of file- | '' | small.mp:",
                "(6.0) | (4.0) | version",
                "5000,0,0,0 | 5000,0,0,k.kch | k.kch",
                "TRUE,1,1,1 | FALSE,1,1,1 | out of the totals",
                "OnlyFemale | Other | small.mp:38"
            })
    void whatCannotBeCarriedOverIsRefused(String from, String to, String cause) {
        small(from, to).refused(cause);
    }

    @Test
    void anEditedScenarioIsNotReplacedUnasked() {
        Path out = small().succeeded().results();
        folder.write(out.resolve("scenario.yaml").toString(), "# my edits\n");
        assertThat(folder.call("import", folder.path("small.mp"), "--out", out).status())
                .isEqualTo(2);
        assertThat(out.resolve("scenario.yaml")).hasContent("# my edits");
    }

    /** One population of 1,000 grows by 1.1 with an SD of 0.1, which the side file switches off for the first step. */
    @Test
    void aSideFileChangesTheVariationByStep() {
        folder.rows("wild.vch", "0 / 1");
        Call source = small("0,0,0,1,1,1,\n", "0,0,0,1,WILD.VCH,1,\n", "usual\n0.01", "usual\n0.1")
                .succeeded();
        assertThat(source.err()).contains(".vch", "guess");
        Csv years = folder.call("run", source.results().resolve("scenario.yaml"), "--no-report")
                .table("trajectory");
        assertThat(years.where("year", 1).number("sd")).isCloseTo(Math.sqrt(1100), withinPercentage(10));
        assertThat(years.where("year", 2).number("sd")).isGreaterThan(80);
        small("EX,1,5000,0,", "EX,1,5000,k.vch,").refused("k.vch", "field 8");
    }
}
