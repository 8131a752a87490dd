package org.jackpine.experiment.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest extends UserTest {
    private final Path shards = folder.path("shards");
    private Path model;

    @BeforeEach
    void writeModel() {
        folder.grid("planted.asc", "1995 1997 1999 2003 2050 2050 1998 2004 2050 2050 2000");
        model = folder.write(
                "model.yaml",
                Folder.read(Path.of("src/test/resources/everything.yaml"))
                        + "  more: {parameters: {young: 2}, replicates: 1}\n");
    }

    private Call with(List<Object> call, Object... more) {
        return folder.call(Stream.concat(call.stream(), Arrays.stream(more)).toArray());
    }

    @Test
    void mergedShardsAreTheSameBytesAsOneJob() throws IOException {
        for (List<Object> call : List.of(
                List.<Object>of("run", model),
                List.<Object>of(
                        "sweep",
                        model,
                        "--vary",
                        "young=1..2",
                        "--samples",
                        5,
                        "--census",
                        folder.rows("c.csv", "year,n / 2005,40")))) {
            ResultFolder.deleteTree(shards);
            IntStream.of(3, 1, 7, 2, 6, 5, 4)
                    .forEach(index ->
                            with(call, "--shard", index + "/7", "--out", shards).succeeded());
            assertThat(folder.call("merge", shards).succeeded().files())
                    .isEqualTo(with(call).files())
                    .containsKey("report.html");
        }
    }

    @Test
    void missingDamagedAndMismatchedShardsAreRefusedByName() throws IOException {
        List<Object> call = List.of("run", model, "--out", shards, "--shard");
        with(call, "1/2").succeeded();
        folder.call("merge", shards).refused("missing", "shard-2-of-2");
        with(call, "2/2", "--seed", 99).succeeded();
        folder.call("merge", shards).refused("shard-2-of-2", "does not match");
        byte[] bytes = Files.readAllBytes(shards.resolve("shard-1-of-2.json.gz"));
        bytes[bytes.length / 2] ^= 1;
        folder.write("shards/shard-1-of-2.json.gz", bytes);
        folder.call("merge", shards).refused("shard-1-of-2", "damaged");
        with(call, "1/3").succeeded();
        folder.call("merge", shards).refused("shard-1-of-3", "does not match");
        folder.call("run", model, "--shard", "0/2").refused("from 1");
    }

    /** The stored shards are of 100 animals and a yearly harvest of "take", 10 in the run, over 3 years. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void storedShardsStillMerge(int format) {
        assertThat(folder.call("merge", "src/test/resources/format-" + format + "/run")
                        .table("trajectory")
                        .numbers("mean"))
                .containsExactly(100, 90, 80, 70);
        assertThat(folder.call("merge", "src/test/resources/format-" + format + "/sweep")
                        .table("samples")
                        .numbers("final_mean"))
                .containsExactly(100, 70, 40);
    }

    @Test
    void shardsOfFormatTwoHoldTheReplicatesGrowthAndTheCaptions() {
        Csv summary = folder.call("merge", "src/test/resources/format-2/run").table("summary");
        assertThat(summary.number("stochastic_lambda")).isCloseTo(Math.cbrt(0.7), within(1e-12));
        assertThat(summary.text("title")).isEqualTo("Hunting");
        assertThat(folder.call("merge", "src/test/resources/format-1/run").summary("stochastic_lambda"))
                .isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void shardsFromFormatThreeHoldGenesAndChoices(int format) {
        assertThat(folder.call("merge", "src/test/resources/format-" + format + "/genes")
                        .table("genetics")
                        .numbers("alleles"))
                .containsExactly(200, 180, 160, 140);
        assertThat(folder.call("merge", "src/test/resources/format-" + format + "/choice")
                        .table("choices")
                        .numbers("value"))
                .containsExactly(70, 100);
    }

    /** Releases are due in the first and third of five years, and the second brings no animals. */
    @Test
    void shardsOfFormatFourHoldTheFoundingAndEarlierOnesSayThatTheyDoNot() {
        Call earlier = folder.call("merge", "src/test/resources/format-3/founded");
        assertThat(earlier.summary("years_at_risk")).isEqualTo(2);
        assertThat(earlier.err()).contains("even if it brought no animals");
        Call later = folder.call("merge", "src/test/resources/format-4/founded");
        assertThat(later.summary("years_at_risk")).isEqualTo(4);
        assertThat(later.err()).isEmpty();
        assertThat(later.table("trajectory")).isEqualTo(earlier.table("trajectory"));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void shardsFromFormatThreeHoldTheValuesOfVariants(int format) {
        Csv summary = folder.call("merge", "src/test/resources/format-" + format + "/variants")
                .table("summary");
        assertThat(summary.texts("scenario")).containsExactly("few", "as-written");
        assertThat(summary.numbers("founders")).containsExactly(20, 50).isEqualTo(summary.numbers("final_mean"));
    }

    @Test
    void anAssessmentsShardsAndThreadsGiveTheSameBytes() {
        Path assessed = folder.write(
                "assessed.yaml",
                "extends: model.yaml\ngroups: {west: x < 1400, east: {where: x > 1400, threshold: 9}}\n"
                        + "initial: capacity * (x < 1400)\nassessment: {reference_year: 2001, horizons: [2006, 2012], burn_in: 3, matching: environment}\n");
        IntStream.of(2, 5, 1, 4, 3)
                .forEach(index -> folder.call("run", assessed, "--shard", index + "/5", "--out", shards)
                        .succeeded());
        assertThat(folder.call("merge", shards).succeeded().files())
                .isEqualTo(folder.call("run", assessed, "--threads", 1).files())
                .isEqualTo(folder.call("run", assessed, "--threads", 4).files())
                .containsKeys(
                        "impact.csv",
                        "ratio_trajectory.csv",
                        "horizons.csv",
                        "redundancy.csv",
                        "colonisation.csv",
                        "methods.txt");
    }

    /** Of 100 animals in one patch, a plan takes 10 a year from the second year. The other patch gets its first in that year. */
    @Test
    void shardsOfFormatFiveHoldAnAssessmentAndEarlierOnesStillPairTheirEnds() {
        Call stored = folder.call("merge", "src/test/resources/format-5/assessed");
        assertThat(stored.table("impact").where("group", "home").numbers("size_ratio"))
                .containsExactly(0.9, 0.7);
        assertThat(stored.table("redundancy").where("scenario", "hunted").numbers("chance"))
                .containsExactly(1, 1, 1, 0);
        assertThat(stored.table("colonisation").numbers("year_median")).containsOnly(2);
        assertThat(stored.files().get("methods.txt")).contains("burn-in of 2 years");
        Call earlier = folder.call("merge", "src/test/resources/format-4/variants");
        assertThat(earlier.table("impact").number("size_ratio")).isEqualTo(50 / 20.0);
        assertThat(earlier.table("horizons").numbers("median")).containsExactly(20, 50);
        assertThat(earlier.files()).doesNotContainKey("methods.txt");
    }
}
