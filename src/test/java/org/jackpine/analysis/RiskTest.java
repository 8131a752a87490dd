package org.jackpine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of n animals outlives t years with the chance s^t, which gives every risk in closed form. */
class RiskTest extends UserTest {
    private static double atMost(int animals, int years) {
        return new BinomialDistribution(20, Math.pow(0.8, years)).cumulativeProbability(animals);
    }

    @Test
    void aPureDeathProcessHasItsRisksQuantilesAndTimes() {
        Call call = folder.run(
                "years: 12", "replicates: 20000", "survival: [[0.8]]", "initial: 20", "risk: {threshold: 2}");
        assertMean(call.summary("extinction_risk"), atMost(2, 12), 0.25, 20_000);
        assertMean(call.summary("expected_minimum"), 20 * Math.pow(0.8, 12), 1.3, 20_000);
        assertMean(call.summary("mean_abundance"), 20 * (1 - Math.pow(0.8, 13)) / 0.2 / 13, 3, 20_000);
        assertThat(call.summary("median_years_to_extinction"))
                .isEqualTo(IntStream.iterate(1, year -> year + 1)
                        .filter(year -> atMost(2, year) >= 0.5)
                        .findFirst()
                        .orElseThrow());
        assertMean(
                call.table("extinction_time").where("year", 9).number("probability"),
                atMost(2, 9) - atMost(2, 8),
                0.25,
                20_000);
        assertMean(call.table("decline").where("percent", 95).number("terminal_risk"), atMost(1, 12), 0.25, 20_000);
        Csv third = call.table("trajectory").where("year", 3);
        Map.of("q025", 0.025, "median", 0.5, "q975", 0.975).forEach((column, share) -> {
            double noise = 4.5 * Math.sqrt(share * (1 - share) / 20_000);
            assertThat(share)
                    .isBetween(
                            atMost((int) third.number(column) - 1, 3) - noise,
                            atMost((int) third.number(column), 3) + noise);
        });
    }

    @Test
    void theMinimumLeavesOutTheStartAndAnySkippedYears() {
        String stock = "management: {it: {action: introduce, number: 10}}";
        assertThat(folder.run("years: 5", stock).summary("expected_minimum")).isEqualTo(110);
        assertThat(folder.run("years: 5", stock, "risk: {skip: 2}").summary("expected_minimum"))
                .isEqualTo(130);
    }

    /** The ratios are 2 and 0.5, so the logs have a mean of 0 and a standard error of log 2, on one degree of freedom. */
    @Test
    void lambdaIsTheGeometricMeanWithATInterval() {
        Call call = folder.run(
                "years: 2",
                "management: {up: {action: introduce, number: 100, years: 1}, down: {action: harvest, number: 100, years: 2}}");
        assertThat(call.summary("lambda")).isCloseTo(1, within(1e-12));
        assertThat(Math.log(call.summary("lambda_high"))).isCloseTo(12.7062047 * Math.log(2), within(1e-6));
    }

    /** One animal is extinct by year t with the chance 1 − s^t. */
    @ParameterizedTest
    @CsvSource({
        "0.9, 100, 2, CR",
        "0.98, 100, 2, EN",
        "0.98, 100, 15, CR",
        "0.998, 100, 2, VU",
        "0.9995, 100, 2, none",
        "0.998, 30, 2, undetermined",
        "0.98, 8, 2, VU or higher"
    })
    void theIucnCategoryFollowsFromTheRisks(double survival, int years, int generation, String category) {
        assertThat(folder.run(
                                "years: " + years,
                                "initial: 1",
                                "survival: [[" + survival + "]]",
                                "risk: {generation_time: " + generation + "}")
                        .table("summary")
                        .text("iucn_category"))
                .isEqualTo(category);
    }

    @Test
    void scenariosAreRankedBySquaredDeviationFromTheScaledCounts() {
        Path model = folder.model(
                "start: 2000",
                "years: 4",
                "scenarios: {rising: {management: {it: {action: introduce, number: 10}}}, flat: {}}");
        Call call = folder.call(
                "compare",
                model,
                "--census",
                folder.rows("c.csv", "year,birds,source / 2003,190,x / 1990,5,x / 2000,200,x / 2001,NA,x / 2004,220,x"),
                "--scale",
                0.5);
        assertThat(call.files().get("comparison.csv").lines().skip(1))
                .containsExactly(
                        "flat,1,3,125," + Math.sqrt(125 / 3.0) + "," + -5 / 3.0 + "," + 1 / 3.0,
                        "rising,2,3,2125," + Math.sqrt(2125 / 3.0) + "," + 65 / 3.0 + "," + 1 / 3.0);
        folder.call("compare", model, "--census", folder.rows("c.csv", "year,n / 1990,5"))
                .refused("c.csv", "shares no year");
    }
}
