package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;

/** What a referee asks of a fit: its test of fit, its true yearly variation, unequal intervals and averaged models. */
class RefereeTest extends UserTest {
    private Call fit(Object... words) {
        return folder.call(
                Stream.concat(Stream.of("fit"), Stream.concat(Arrays.stream(words), Stream.of("--no-report")))
                        .toArray());
    }

    /** Sixty animals are marked on each occasion, and each row stands for so many that share one fate. */
    private Path histories(double[] survival, int flock) {
        SplittableRandom random = new SplittableRandom(2);
        StringBuilder text = new StringBuilder("history,count\n");
        for (int animal = 0; animal < 60 * survival.length; animal++) {
            text.append("0".repeat(animal / 60)).append('1');
            boolean alive = true;
            for (int t = animal / 60; t < survival.length; t++) {
                alive &= random.nextDouble() < survival[t];
                text.append(alive && random.nextDouble() < 0.6 ? '1' : '0');
            }
            text.append(',').append(flock).append('\n');
        }
        return folder.write("h" + flock + ".csv", text.toString());
    }

    @Test
    void flocksAreFoundOutAndTheirIntervalsWidened() {
        double[] survival = DoubleStream.generate(() -> 0.7).limit(8).toArray();
        Call single = fit("recapture", histories(survival, 1));
        Call flocks = fit("recapture", histories(survival, 6));
        assertThat(single.err()).isEmpty();
        assertThat(flocks.err()).contains("overdispersed", "QAICc");
        double cHat = flocks.table("models").number("c_hat");
        assertThat(cHat).isCloseTo(6 * single.table("goodness").last("c_hat"), withinPercentage(4));
        assertThat(flocks.table("rates").numbers("se")[0])
                .isCloseTo(single.table("rates").numbers("se")[0] * Math.sqrt(cHat / 6), withinPercentage(0.1));
    }

    @Test
    void aRandomEffectPartsTrueVariationFromSamplingNoise() {
        Csv constant = fit(
                        "recapture",
                        histories(DoubleStream.generate(() -> 0.7).limit(12).toArray(), 1),
                        "--model",
                        "survival ~ random(time)",
                        "--ess",
                        200)
                .table("rates");
        assertThat(constant.where("parameter", "survival_sd").number("estimate"))
                .isLessThan(0.05);
        double[] varying = IntStream.range(0, 12)
                .mapToDouble(t -> t % 2 == 0 ? 0.55 : 0.85)
                .toArray();
        Call both = fit(
                "recapture",
                histories(varying, 1),
                "--model",
                "survival ~ (1|time)",
                "--model",
                "survival ~ 1",
                "--ess",
                200);
        assertThat(both.table("models").texts("model")).startsWith("survival ~ (1|time)");
        assertThat(StatUtils.mean(both.table("draws").numbers("survival_sd"))).isCloseTo(0.15, within(0.05));
        assertThat(StatUtils.mean(both.table("draws").numbers("survival"))).isCloseTo(0.7, within(0.04));
    }

    @Test
    void survivalIsForAUnitOfTime() {
        Path data = histories(new double[] {0.8, Math.sqrt(0.8), 0.64, 0.512, 0.8, 0.64}, 1);
        Csv rate = fit("recapture", data, "--intervals", "1,0.5,2,3,1,2")
                .table("rates")
                .where("parameter", "survival");
        assertThat(rate.number("estimate")).isCloseTo(0.8, within(3 * rate.number("se")));
        assertThat(Math.pow(
                        fit("recapture", data, "--intervals", "2,2,2,2,2,2")
                                .table("rates")
                                .numbers("estimate")[0],
                        2))
                .isCloseTo(fit("recapture", data).table("rates").numbers("estimate")[0], within(1e-6));
        fit("recapture", data, "--intervals", "1,2").refused("6 intervals");
    }

    @Test
    void anAverageWeighsEachModelsRateForEachGroup() {
        Call call = fit(
                "mortality",
                folder.rows("m.csv", "alive_at_start,died,years,sex / 100,20,1,f / 100,29,1,m"),
                "--model",
                "mortality ~ 1",
                "--model",
                "mortality ~ sex",
                "--average");
        double weight = call.table("models").where("model", "mortality ~ sex").number("weight");
        double expected = weight * 0.2 + (1 - weight) * 0.245;
        assertThat(call.table("rates")
                        .where("model", "average")
                        .where("group", "sex=f")
                        .number("estimate"))
                .isCloseTo(expected, within(1e-6));
        assertThat(StatUtils.mean(call.table("draws").numbers("mortality_sex_f")))
                .isCloseTo(expected, within(0.005));
    }

    /** Dennis, Munholland and Scott's estimates, by hand: steps of 0.2 in one year, −0.1 in two and 0.5 in three. */
    @Test
    void aTrendTakesUnequalGapsAndProjects() {
        Call call = fit(
                "trend",
                folder.rows(
                        "c.csv",
                        "year,n / 2000,100 / 2001," + 100 * Math.exp(0.2) + " / 2003," + 100 * Math.exp(0.1)
                                + " / 2006," + 100 * Math.exp(0.6)));
        assertThat(call.table("rates").where("model", "exponential").numbers("estimate"))
                .containsExactly(new double[] {0.1, (0.01 + 0.09 / 2 + 0.04 / 3) / 2}, within(1e-9));
        assertThat(folder.call(
                                "run",
                                call.results().resolve("scenario.yaml"),
                                "--set",
                                "process_variance=0",
                                "--set",
                                "trend=0.1",
                                "--replicates",
                                2)
                        .atEnd("mean"))
                .isCloseTo(100 * Math.exp(5.6), withinPercentage(1e-6));
        fit("trend", folder.rows("z.csv", "year,n / 1,4 / 2,0 / 3,5 / 4,3")).refused("z.csv:3", "above 0");
    }

    @Test
    void aRegulatedCensusRanksItsFormFirstAndProjectsIt() {
        SplittableRandom random = new SplittableRandom(3);
        double[] counts = DoubleStream.iterate(
                        20, n -> n * Math.exp(0.9 * (1 - n / 500) + 0.08 * random.nextGaussian()))
                .limit(40)
                .toArray();
        Call call = fit(
                "trend",
                folder.rows(
                        "c.csv",
                        "year,n"
                                + IntStream.range(0, 40)
                                        .mapToObj(t -> " / " + t + "," + Math.round(counts[t]))
                                        .collect(Collectors.joining())));
        assertThat(call.table("models").texts("model").get(0)).isIn("ricker", "theta-logistic");
        assertThat(call.table("rates")
                        .where("model", "ricker")
                        .where("parameter", "equilibrium")
                        .number("estimate"))
                .isCloseTo(500, withinPercentage(5));
        assertThat(folder.call("run", call.results().resolve("scenario.yaml"), "--replicates", 100)
                        .table("summary")
                        .last("final_median"))
                .isCloseTo(500, withinPercentage(8));
    }

    /** Half the draws lose the population for certain, and half keep it. */
    @Test
    void aRunSaysHowMuchOfTheRiskIsIgnorance() {
        folder.rows("d.csv", "s / 0 / 1");
        Csv told = folder.run("draws: d.csv", "survival: s").table("uncertainty");
        assertThat(List.of(
                        told.number("risk"),
                        told.number("risk_at_means"),
                        told.number("share_from_rates"),
                        told.number("risk_q025"),
                        told.number("risk_q975")))
                .containsExactly(0.5, 0.0, 1.0, 0.0, 1.0);
    }

    /** Where both draws are the same, any spread among them is luck. */
    @Test
    void aSpreadOfRiskIsQuotedOnlyIfItIsMoreThanLuck() {
        Function<String, String> told = rows -> {
            folder.rows("d.csv", rows);
            return folder.run("draws: d.csv", "survival: s", "initial: 1")
                    .succeeded()
                    .out()
                    .replaceAll("\\s+", " ");
        };
        assertThat(told.apply("s / 0.97 / 0.97"))
                .contains("comes from that doubt is not known")
                .doesNotContain("Better data");

        assertThat(folder.call("run", folder.path("model.yaml"))
                        .table("uncertainty")
                        .number("risk_q975"))
                .isNaN();
        assertThat(told.apply("s / 0.5 / 1")).contains("Better data could remove");
    }

    @Test
    void countsInTheHundredsFit() {
        Call call = fit(
                "counts", "src/test/resources/cases/fits/counts-prior-cap/big.csv", "--survival", 0.7, "--ess", 150);
        assertThat(call.table("abundance").numbers("high")[0]).isGreaterThan(6 * 300);
        assertThat(call.table("goodness").number("c_hat")).isCloseTo(1, within(0.4));
    }
}
