package org.jackpine.analysis.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest extends UserTest {
    private static double[] flat(JsonElement element) {
        return element.isJsonArray()
                ? element.getAsJsonArray().asList().stream()
                        .map(MatrixTest::flat)
                        .flatMapToDouble(Arrays::stream)
                        .toArray()
                : new double[] {element.getAsDouble()};
    }

    @Test
    void publishedMatricesAgreeWithPopbio() {
        JsonArray cases = JsonParser.parseString(Folder.read(Needs.reference("matrices/popbio.json")))
                .getAsJsonObject()
                .getAsJsonArray("cases");
        assertThat(cases).hasSize(8);
        for (JsonElement element : cases) {
            JsonObject it = element.getAsJsonObject();
            int size = it.getAsJsonArray("matrix").size();
            double[] births = flat(it.get("fecundityPart"));
            Call call = folder.call(
                    "matrix",
                    folder.rows(
                            "m.csv",
                            it.get("matrix").toString().replace("],[", " / ").replaceAll("[\\[\\]]", "")),
                    "--no-report",
                    "--fecundity",
                    IntStream.range(0, births.length)
                            .filter(i -> births[i] > 0)
                            .mapToObj(i -> (i / size + 1) + ":" + (i % size + 1))
                            .collect(Collectors.joining(",")));
            Map.of(
                            "lambda",
                            "growth lambda",
                            "R0",
                            "growth r0",
                            "generationTime",
                            "growth generation_time",
                            "dampingRatioUnrounded",
                            "growth damping_ratio",
                            "stableStage",
                            "stages stable",
                            "reproductiveValue",
                            "stages reproductive_value",
                            "sensitivities",
                            "sensitivity sensitivity",
                            "elasticities",
                            "sensitivity elasticity")
                    .forEach((key, place) -> assertThat(
                                    call.table(place.split(" ")[0]).numbers(place.split(" ")[1]))
                            .as(it.get("id") + " " + key)
                            .containsExactly(flat(it.get(key)), within(1e-8)));
        }
    }

    @Test
    void youngThatEnterSeveralStagesAllCountInR0() {
        Path teasel = folder.rows(
                "teasel.csv",
                ",seed1,seed2,small,medium,large,flowering / seed1,0,0,0,0,0,322.388 / seed2,0.966,0,0,0,0,0 / small,0.013,0.01,0.125,0,0,3.488"
                        + " / medium,0.007,0,0.125,0.238,0,30.17 / large,0.008,0,0.038,0.245,0.167,0.862 / flowering,0,0,0,0.023,0.75,0");
        assertThat(folder.call("matrix", teasel, "--fecundity", "*:flowering")
                        .table("growth")
                        .number("r0"))
                .isCloseTo(14.3790, within(5e-5));
        assertThat(folder.call("matrix", teasel).err()).contains("some are probably fecundity");
    }

    @Property(seed = "1", tries = 300)
    void elasticitiesSumToOneAndTheStableStagesAreAnEigenvector(
            @ForAll @IntRange(min = 1, max = 9) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = Stream.generate(() -> random.doubles(size)
                        .map(u -> u < 0.6 ? 0 : 3 * random.nextDouble())
                        .toArray())
                .limit(size)
                .toArray(double[][]::new);
        matrix[size - 1][size - 1] += 0.01;
        Asymptotics it = new Asymptotics(matrix);
        assertThat(IntStream.range(0, size * size)
                        .mapToDouble(i -> it.elasticity(i / size, i % size))
                        .sum())
                .isCloseTo(1, within(1e-9));
        double[] stable = IntStream.range(0, size).mapToDouble(it::stable).toArray();
        assertThat(MatrixUtils.createRealMatrix(matrix).operate(stable))
                .containsExactly(
                        Arrays.stream(stable).map(share -> share * it.lambda()).toArray(), within(1e-9));
        assertThat(it.dampingRatio() < 1 - 1e-9).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,0 / 0.5,0 | 0 | no stage leads back", "0.5,0 / 0,0.5 | 0.5 | same rate"})
    void whatIsUndefinedIsLeftEmptyWithTheReason(String rows, double lambda, String reason) {
        Call call = folder.call("matrix", folder.rows("m.csv", rows));
        assertThat(call.table("growth").number("lambda")).isEqualTo(lambda);
        assertThat(call.table("growth").text("note")).contains(reason);
        assertThat(call.table("stages").texts("stable")).containsOnly("");
    }

    /** The fecundities are 0.1 and 2.5, weighted 3 to 1, so R0 is 0.7 / 0.4. */
    @Test
    void aScenariosMatrixIsItsMeanOverTheDriversAndThePatches() {
        folder.rows("p.csv", "id,capacity,q / a,30,1 / b,10,5");
        Call call = folder.call(
                "matrix",
                folder.model(
                        "landscape: {patches: p.csv}",
                        "drivers: {s: {uniform: [0.5, 0.7]}}",
                        "fecundity: [[0.1 * q ^ 2]]",
                        "survival: [[s]]"));
        assertThat(call.table("growth").number("lambda")).isCloseTo(1.3, within(1e-12));
        assertThat(call.table("growth").number("generation_time"))
                .isCloseTo(Math.log(1.75) / Math.log(1.3), within(1e-9));
    }

    /** Lambda is s + f for independent s and f with variances 0.04 and 0.01. */
    @Test
    void drawsGiveLambdasSpreadAndEachRatesShareOfIt() {
        folder.rows("s.csv", "s / 0.4 / 0.8");
        folder.rows("f.csv", "f / 0.1 / 0.3");
        Path model = folder.model(
                "replicates: 50000",
                "draws: [s.csv, f.csv]",
                "rates: {fixed: 3, born: f}",
                "fecundity: [[born]]",
                "survival: [[s]]");
        Call call = folder.call("matrix", model, "--threads", 3);
        Csv growth = call.table("growth");
        assertThat(Stream.of("lambda", "low", "high", "chance_growing")
                        .mapToDouble(growth::number)
                        .toArray())
                .containsExactly(new double[] {0.8, 0.5, 1.1, 0.25}, within(0.01));
        assertThat(call.table("life_stage").texts("rate")).containsExactly("s", "f", "born");
        assertThat(call.table("life_stage").numbers("r2")).containsExactly(new double[] {0.8, 0.2, 0.2}, within(0.015));
        assertThat(folder.call("matrix", model, "--threads", 1).tables()).isEqualTo(call.tables());
    }
}
