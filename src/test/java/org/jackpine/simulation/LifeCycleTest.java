package org.jackpine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seasons, whole matrices, life tables, litters, carried variables and groups, each against theory. */
class LifeCycleTest extends UserTest {
    private Call seasonal(String... changes) {
        return folder.run(Stream.concat(Stream.of("survival: null", "density: null"), Arrays.stream(changes))
                .toArray(String[]::new));
    }

    @Test
    void aCeilingCanFollowDispersal() {
        folder.rows("p.csv", "id,capacity / a,100 / b,30");
        Call run = seasonal(
                "landscape: {patches: p.csv}",
                "initial: capacity",
                "seasons: {leave: {dispersal: {matrix: {a -> b: 1}}}, settle: {density: ceiling}}");
        assertThat(run.table("season_trajectory").numbers("mean")).containsExactly(130, 30);
        assertThat(run.table("ledger").number("lost_to_ceiling")).isEqualTo(100);
    }

    @Test
    void densityInOneSeasonHoldsTheWholeYearAtCapacity() {
        Call run = seasonal(
                "animals: continuous",
                "replicates: 1",
                "years: 200",
                "seasons: {summer: {fecundity: 2, survival: 0.9, density: {type: beverton-holt, affects: fecundity}}, winter: {survival: 0.5}}");
        assertThat(run.atEnd("mean")).isCloseTo(1000, within(1e-6));
    }

    @Test
    void aCatastropheLowersSurvivalOnceInItsOwnSeason() {
        assertThat(seasonal(
                                "animals: continuous",
                                "catastrophes: {storm: {probability: 1, survival: 0.5, abundance: 0.8, season: b}}",
                                "seasons: {a: {}, b: {}, c: {}}")
                        .table("season_trajectory")
                        .numbers("mean"))
                .containsExactly(100, 40, 40);
        folder.run("seasons: {a: {}}").refused("beside \"seasons\"");
        seasonal("seasons: {a: {}}", "census: b").refused("no season \"b\"");
    }

    /** A third of 100 have a litter of 1 or 5, whose mean is 3 and whose variance is 4. */
    @ParameterizedTest
    @CsvSource({"false, 333.33", "true, 135.33"})
    void littersHaveTheirMeanAndVariance(boolean exact, double variance) {
        folder.rows("l.csv", "size,litters / 1,12 / 5,12");
        Call run = folder.run("breeding: 1 / 3", "litters: {sizes: l.csv, exact: " + exact + "}", "survival: 0");
        assertMean(run.atEnd("mean"), 100, variance, 4000);
        assertThat(run.atEnd("sd")).isCloseTo(Math.sqrt(variance), withinPercentage(5));
    }

    /** The chain is in "bad" a quarter of the time, and stays there with the chance 0.7. */
    @Test
    void matricesFollowTheirChainOrTheirWeights() {
        folder.rows("good.csv", "2");
        folder.rows("bad.csv", "0.5");
        Path chain = folder.model(
                "survival: null",
                "animals: continuous",
                "years: 2",
                "matrices: {states: {good: good.csv, bad: bad.csv}, transitions: {good -> bad: 0.1, bad -> good: 0.3}, fecundity: first-row}");
        assertMean(
                folder.call("run", chain).table("risk").where("threshold", 25).number("terminal_risk"),
                0.175,
                0.175,
                4000);
        Csv growth = folder.call("matrix", chain).table("growth");
        assertThat(growth.number("lambda")).isCloseTo(1.625, within(1e-9));
        assertThat(growth.number("stochastic_lambda")).isCloseTo(Math.sqrt(2), withinPercentage(1));
        assertMean(
                folder.run(
                                "survival: null",
                                "animals: continuous",
                                "matrices: {tables: [good.csv, bad.csv], weights: [1, 4], fecundity: first-row, multiply: {fecundity: 2}}")
                        .atEnd("mean"),
                160,
                14_400,
                4000);
    }

    /** The root of the Euler-Lotka equation 1 = 0.4 / x^2 + 0.36 / (x^3 - 0.9 x^2). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "t.csv",
                "{table: t.csv, census: after-breeding}",
                "{table: t.csv, fecundity: 2 * fecundity * half}",
                "{stages: {egg: {years: 1, survival: 0.5}, young: {years: 1, survival: 0.8}, adult: {survival: 0.9, fecundity: 1}}}"
            })
    void aLifeTableGrowsAsEulerAndLotkaSay(String table) {
        folder.rows("t.csv", "age,survival,fecundity / 2+,0.9,1 / 0,0.5,0 / 1,0.8,0");
        Csv growth = folder.call(
                        "matrix",
                        folder.model(
                                "stages: null", "survival: null", "parameters: {half: 0.5}", "life_table: " + table))
                .table("growth");
        assertThat(growth.number("lambda")).isCloseTo((0.9 + Math.sqrt(0.81 + 1.6)) / 2, within(1e-9));
        assertThat(growth.number("r0")).isCloseTo(4, within(1e-9));
    }

    @Test
    void aLastAgeThatLivesOnMustSaySo() {
        folder.rows("t.csv", "age,survival,fecundity / 0,0.5,0 / 1,0.8,1");
        folder.run("stages: null", "survival: null", "life_table: t.csv").refused("t.csv:3", "1+");
    }

    @Test
    void aVariableCarriesWhatAnActionTook() {
        Call run = folder.run(
                "years: 3",
                "replicates: 5",
                "management: {hunt: {action: harvest, number: quota}}",
                "variables: {quota: {start: 5, next: 2 * total(taken_hunt)}}");
        assertThat(run.table("trajectory").numbers("mean")).containsExactly(100, 95, 85, 65);
        assertThat(run.table("variable_trajectory").numbers("mean")).containsExactly(5, 10, 20, 40);
        folder.run("variables: {v: {next: abundance}}").refused("per: patch");
    }

    @Test
    void crowdingAndFormulasCanSumOverANeighbourhood() {
        folder.rows("p.csv", "id,x,y,capacity,n / a,0,0,100,150 / b,900,0,100,50 / c,5000,0,100,50");
        Call run = folder.run(
                "animals: continuous",
                "landscape: {patches: p.csv}",
                "initial: n",
                "neighbourhoods: {near: 1 km}",
                "density: {type: ricker, rmax: 4, within: 1 km}",
                "survival: 0",
                "fecundity: 1",
                "groups: {full: near(n) > 100, last: [c]}",
                "record: replicates",
                "replicates: 2");
        assertThat(run.table("patch_trajectory").where("year", 1).numbers("mean"))
                .containsExactly(new double[] {150, 50, 100}, within(1e-9));
        assertThat(run.table("groups").numbers("mean")).containsExactly(new double[] {200, 75}, within(1e-9));
        assertThat(run.table("groups").numbers("variance_between_years"))
                .containsExactly(new double[] {0, 1250}, within(1e-6));
        assertThat(run.table("replicate_trajectory").numbers("last"))
                .containsExactly(new double[] {50, 100, 50, 100}, within(1e-9));
    }

    @Test
    void aParameterCanBeDrawnFromADistribution() {
        Call run = folder.run("animals: continuous", "draws: {s: {beta: [0.7, 0.1]}}", "survival: s", "years: 2");
        assertThat(run.atEnd("mean")).isCloseTo(100 * (0.49 + 0.01), within(0.05));
    }

    /** Lambda is s + s f, so its elasticity to s is 1, and to f is f / (1 + f). */
    @Test
    void aParametersElasticityGoesThroughEveryEntryThatUsesIt() {
        Csv effects = folder.call(
                        "matrix",
                        folder.model(
                                "parameters: {s: 0.8, f: 0.25, fence: 0, idle: 3}",
                                "fecundity: s * f",
                                "survival: 'if(fence, 0.9, s)'"))
                .table("parameters");
        assertThat(effects.texts("parameter")).containsExactly("s", "f", "fence");
        assertThat(Arrays.copyOf(effects.numbers("elasticity"), 2))
                .containsExactly(new double[] {1, 0.2}, within(1e-8));
        assertThat(effects.numbers("sensitivity")[2]).isNaN();
    }

    @Test
    void aStochasticElasticityIsTheResponseToRaisingAnEntryInEveryYear() {
        Path model = folder.model(
                "stages: [a, b]",
                "parameters: {k: 1}",
                "drivers: {f: {lognormal: [1, 1.5]}}",
                "fecundity: {b -> a: k * f}",
                "survival: {a -> b: 0.5, b -> b: 0.3}");
        Call plain = folder.call("matrix", model);
        double response = Math.log(folder.call("matrix", model, "--set", "k=1.001")
                                .table("growth")
                                .number("stochastic_lambda")
                        / plain.table("growth").number("stochastic_lambda"))
                / Math.log(1.001);
        assertThat(plain.table("sensitivity")
                        .where("to", "a")
                        .where("from", "b")
                        .number("stochastic_elasticity"))
                .isCloseTo(response, within(1e-3));
        assertThat(StatUtils.sum(plain.table("sensitivity").numbers("stochastic_elasticity")))
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "published/polar-bear, poor_after_good=0.1..0.5",
        "published/bodie-pika, ''",
        "published/monarch, eggs=200..300",
        "road, killed_on_road=0..1"
    })
    void shardsThreadsAndSweepsServeEveryFeature(String example, String range) {
        Path model = folder.write(
                "m.yaml",
                "extends: " + Folder.PROJECT.resolve("scenarios/" + example + "/scenario.yaml")
                        + "\nreplicates: 30\nrecord: [flows, replicates]\n");
        IntStream.of(2, 3, 1)
                .forEach(part -> folder.call("run", model, "--shard", part + "/3", "--out", folder.path("parts"))
                        .succeeded());
        assertThat(folder.call("merge", folder.path("parts")).succeeded().files())
                .containsKey("replicate_trajectory.csv")
                .isEqualTo(folder.call("run", model, "--threads", 2).files());
        if (!range.isEmpty()) {
            assertThat(folder.call("sweep", model, "--vary", range, "--samples", 2, "--no-indices", "--no-report")
                            .table("samples")
                            .numbers("final_mean"))
                    .isNotEmpty()
                    .doesNotContain(Double.NaN);
        }
    }
}
