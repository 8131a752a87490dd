package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.simulation.model.Sums;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

class ContinuousTest extends UserTest {
    private static String yaml(RealMatrix matrix) {
        return Arrays.deepToString(matrix.getData());
    }

    private static RealMatrix random(SplittableRandom random, int size, double most) {
        return MatrixUtils.createRealMatrix(Stream.generate(() -> random.doubles(size)
                        .map(value -> value < 0.3 ? 0 : most * value)
                        .toArray())
                .limit(size)
                .toArray(double[][]::new));
    }

    @Property(tries = 40, seed = "1")
    void aRunIsAPowerOfItsMatrixAndSeasonsAreAProduct(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 5);
        int years = random.nextInt(1, 60);
        RealMatrix births = random(random, size, 2);
        RealMatrix summer = random(random, size, 1.0 / size);
        RealMatrix winter = random(random, size, 1.0 / size);
        double[] start = random.doubles(size, 0, 5).toArray();
        String head = "format: 1\nanimals: continuous\nreplicates: 2\nlandscape: {capacity: 1}\nyears: " + years
                + "\nstages: " + IntStream.range(0, size).mapToObj(i -> "s" + i).toList() + "\ninitial: "
                + IntStream.range(0, size)
                        .mapToObj(i -> "s" + i + ": " + start[i])
                        .collect(Collectors.joining(", ", "{", "}"))
                + "\n";
        String seasons = "seasons: {summer: {fecundity: " + yaml(births) + ", survival: " + yaml(summer)
                + "}, winter: {survival: " + yaml(winter) + "}}\n";
        Map.of(
                        "density: none\nfecundity: " + yaml(births) + "\nsurvival: " + yaml(summer),
                        births.add(summer),
                        seasons,
                        winter.multiply(births.add(summer)),
                        seasons + "census: summer",
                        births.add(summer).multiply(winter))
                .forEach((rates, year) -> {
                    double[] expected = year.power(years).operate(start);
                    assertThat(folder.call("run", folder.write("m.yaml", head + rates), "--no-report")
                                    .table("stage_trajectory")
                                    .where("year", years)
                                    .numbers("mean"))
                            .containsExactly(expected, within(1e-11 * StatUtils.sum(expected)));
                });
    }

    @Property(tries = 200, seed = "1")
    void realSumsAreCloseAndTheSameInAnyOrder(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double centre = random.nextDouble(-650, 600);
        double[] values = random.doubles(40)
                .map(value -> Math.exp(centre + 80 * value * value))
                .toArray();
        Sums forward = new Sums(1, true);
        Sums[] parts = Sums.table(3, 1, true);
        IntStream.range(0, 40).forEach(i -> {
            forward.add(0, values[i]);
            parts[random.nextInt(3)].add(0, values[39 - i]);
        });
        parts[2].add(parts[0]);
        parts[2].add(parts[1]);
        assertThat(parts[2].stored()).isEqualTo(forward.stored());
        assertThat(forward.get(0))
                .isCloseTo(
                        Arrays.stream(values)
                                .mapToObj(BigDecimal::new)
                                .reduce(BigDecimal::add)
                                .orElseThrow()
                                .doubleValue(),
                        withinPercentage(1e-13));
    }

    @Test
    void everyStepGivesItsExpectedValueAndTheLedgerAddsUp() {
        folder.rows("p.csv", "id,capacity / a,90 / b,1000");
        Call run = folder.run(
                "animals: continuous",
                "landscape: {patches: p.csv}",
                "density: ceiling",
                "fecundity: 0.5",
                "survival: 0.9",
                "catastrophes: {storm: {probability: 1, abundance: 0.75}}",
                "management: {move: {action: translocate, from: b, to: a, number: 2.5, survival: 0.4}}",
                "dispersal: {matrix: {a -> b: 0.1}, survival: 0.5}");
        assertThat(run.table("patch_trajectory").where("year", 1).numbers("mean"))
                .containsExactly(new double[] {91 * 0.9, 102.5 + 91 * 0.05}, within(1e-10));
        Csv ledger = run.table("ledger");
        assertThat(200
                        + ledger.number("births")
                        - ledger.number("deaths")
                        - ledger.number("lost_to_ceiling")
                        - ledger.number("removed")
                        + ledger.number("added"))
                .isCloseTo(run.atEnd("mean"), within(1e-10));
        assertThat(run.err()).contains("never reach 0");
    }

    /** With log growth normal, the log of the total after t years is normal too. */
    @Test
    void onlyTheEnvironmentVaries() {
        Call run = folder.run(
                "animals: continuous",
                "years: 9",
                "drivers: {r: {normal: [0, 0.1]}}",
                "fecundity: exp(r)",
                "survival: 0");
        assertThat(run.atEnd("q975")).isCloseTo(100 * Math.exp(1.96 * 0.3), withinPercentage(4));
        assertMean(run.atEnd("mean"), 100 * Math.exp(0.045), 1e4 * Math.exp(0.09) * Math.expm1(0.09), 4000);
    }
}
