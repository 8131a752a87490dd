package org.jackpine.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest extends UserTest {
    private Path model() {
        return folder.model(
                "parameters: {s: 0.9, start: 100}",
                "replicates: 200",
                "survival: [[s]]",
                "initial: start",
                "scenarios: {current: {}, stocked: {parameters: {start: 300}}}");
    }

    private Call run(String rows, Object... more) {
        return folder.call(
                Stream.concat(Stream.of("run", model(), "--variants", folder.rows("v.csv", rows)), Arrays.stream(more))
                        .toArray());
    }

    @Test
    void eachRowGivesWhatSettingItsValuesGives() {
        Csv summary = run("s,start / 0.5,40 / 0.25,").succeeded().table("summary");
        assertThat(summary.texts("scenario")).containsExactly("current-1", "current-2");
        assertThat(summary.numbers("s")).containsExactly(0.5, 0.25);
        assertThat(summary.numbers("start")).containsExactly(40, 100);
        assertThat(summary.numbers("final_mean"))
                .containsExactly(
                        folder.call("run", model(), "--scenario", "current", "--set", "s=0.5", "--set", "start=40")
                                .summary("final_mean"),
                        folder.call("run", model(), "--scenario", "current", "--set", "s=0.25")
                                .summary("final_mean"));
    }

    @Test
    void rowsAreCrossedWithPlansAndContrastedAtTheSameValues() {
        Call call = run("s / 1 / 0", "--scenario", "current", "--scenario", "stocked")
                .succeeded();
        assertThat(call.table("summary").texts("plan")).containsExactly("current", "stocked", "current", "stocked");
        assertThat(call.table("summary").numbers("final_mean")).containsExactly(100, 300, 0, 0);
        assertThat(Folder.read(call.results().resolve("contrasts.csv")))
                .contains("stocked-1,current-1,final_mean,200,", "stocked-2,current-2,final_mean,0,");
        assertThat(call.out()).contains("ends larger in 1 and smaller in 0").doesNotContain("safest");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,s / a,1 / b,1 | a b | 100",
                "scenario,s / low,1 / high,1 | low high | 100",
                "scenario,s / current,1 / stocked,1 | current-1 stocked-2 | 300",
                "scenario,plan,s / a,current,1 / stocked,stocked,1 | a stocked | 300",
                "name,s / stocked,1 / current,1 | stocked current | 100",
                "\"\",s / 1,TRUE / 2,TRUE | current-1 current-2 | 100",
                "\"\",start / 1,0 / 2,0 | current-1 current-2 | 0",
                "S;Start / 0,5;7 / 1,0;20 | current-1 current-2 | 20"
            })
    void aColumnCanNameTheRowsOrTheirPlans(String rows, String names, double last) {
        Csv summary = run(rows).succeeded().table("summary");
        assertThat(summary.texts("scenario")).containsExactly(names.split(" "));
        assertThat(summary.numbers("final_mean")).endsWith(last);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s,strat / 1,2 | v.csv:1: the column \"strat\" is no parameter of the scenario file; did you mean \"start\"?",
                "s / 0.5 / 0.6 / 1.5 | v.csv:4: with this row's values",
                "s,start / 0.5,1 / high,2 | v.csv:3: s is \"high\"",
                "name,s / a,1 / a,0 | v.csv:3: the name \"a\" is also on line 2",
                "scenario,s / stoked,1 | v.csv:2: there is no scenario \"stoked\"",
                "name,title / a,b | needs a column that is named after a parameter"
            })
    void aFaultNamesItsRow(String rows, String message) {
        Call call = run(rows);
        call.refused(message);
        assertThat(call.results()).doesNotExist();
    }

    @Test
    void aValueCannotBeGivenTwoWaysAndATableHasALimit() {
        assertThat(run("s / 1", "--set", "s=1").err()).contains("both set and a column");
        assertThat(run("s" + " / 1".repeat(10_001)).err()).contains("limit of 10000");
    }

    @Test
    void shardsMergeToTheSameBytes() {
        String rows = "name,s,start / a,0.5,40 / b,0.7,";
        Path out = folder.path("parts");
        run(rows, "--shard", "2/2", "--out", out).succeeded();
        run(rows, "--shard", "1/2", "--out", out).succeeded();
        assertThat(folder.call("merge", out).succeeded().files())
                .isEqualTo(run(rows).files());
    }

    @Test
    void aParameterNamedLikeAResultKeepsBothColumns() {
        Path model = folder.model("parameters: {lambda: 1}", "survival: [[lambda / 2]]", "replicates: 5");
        Csv summary = folder.call("run", model, "--variants", folder.rows("v.csv", "lambda / 2"))
                .table("summary");
        assertThat(summary.numbers("set_lambda")).containsExactly(2);
        assertThat(summary.numbers("lambda")).containsExactly(1);
    }

    @Test
    void warningsThatDifferOnlyInTheirFiguresAreGivenOnce() {
        Call call = folder.call(
                "run",
                folder.model(
                        "parameters: {n: 1}",
                        "initial: n",
                        "landscape: {capacity: 10}",
                        "density: ceiling",
                        "replicates: 5"),
                "--variants",
                folder.rows(
                        "v.csv",
                        "n" + IntStream.range(100, 130).mapToObj(n -> " / " + n).collect(Collectors.joining())));
        assertThat(call.err()).containsOnlyOnce("above-capacity").contains("with other figures");
    }

    @Property(tries = 15, seed = "24")
    void theSummaryHoldsExactlyTheValuesGiven(@ForAll long seed) throws IOException {
        double[] values = new SplittableRandom(seed)
                .doubles(4)
                .map(value -> Math.pow(value, 9))
                .toArray();
        try (Folder own = new Folder()) {
            Path table = own.rows(
                    "v.csv",
                    "s" + Arrays.stream(values).mapToObj(value -> " / " + value).collect(Collectors.joining()));
            Path model = own.model("parameters: {s: 1}", "survival: [[s]]", "replicates: 2");
            assertThat(own.call("run", model, "--variants", table, "--no-report")
                            .table("summary")
                            .numbers("s"))
                    .isEqualTo(values);
        }
    }

    @Test
    void oneCallGivesThePatchesOfEveryPlanAndYear() {
        folder.grid("age.asc", "1 0 2");
        Path model = folder.model(
                "years: 3",
                "parameters: {span: 1}",
                "landscape: {layers: {age: age.asc}, crs: metres, habitat: age > 0 and year < age * span, neighbourhood: 1 cells, capacity: 5}",
                "scenarios: {short: {}, long: {parameters: {span: 2}}}");
        Call call = folder.call("patches", model, "--all").succeeded();
        assertThat(Folder.read(call.results().resolve("patch_history.csv"))
                        .lines()
                        .skip(1))
                .containsExactly("short,1,0,0,1,5", "short,2,0,1,1,5", "long,1,0,1,1,5", "long,2,0,3,1,5");
    }

    @Test
    void aColumnOfRemarksAndARowOfUnitsAreNotPassedOverInSilence() {
        assertThat(run("s,Remarks / -,- / 0.5,from the pilot study").succeeded().err())
                .contains("\"Remarks\" holds words", "v.csv:2: the row has no value");
    }
}
