package org.jackpine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Impacts, horizons, redundancy and colonisation, against theory, the replicates' own totals and Natural England's tool. */
class AssessmentTest extends UserTest {
    private static final String KITTIWAKE = "scenarios/kittiwake/scenario.yaml";
    private static final Map<String, String> SCENARIOS = Map.of("0.0005", "small", "0.0049", "large");

    private Path threeSites() {
        return folder.rows("p.csv", "id,x,y,capacity,start / a,0,0,100,1 / b,900,0,100,1 / c,0,900,100,1");
    }

    /** The tool's figures have the noise of its replicates, which its own ranges give. A quantile at 2.5% has 2.13 times that of a median. */
    @ParameterizedTest
    @ValueSource(ints = {45504, 500})
    void theKittiwakeAgreesWithTheSeabirdToolInMediansAndRanges(int pairs) {
        Csv expected = Csv.read(Needs.reference("impact/expected.csv"))
                .where("animals", "counts")
                .where("pairs", pairs);
        Csv found = folder.call("run", KITTIWAKE, "--set", "pairs=" + pairs, "--replicates", 4000, "--no-report")
                .table("impact");
        assertThat(expected.rows()).hasSize(4);
        for (Map<String, String> cells : expected.rows()) {
            Csv theirs = new Csv(List.of(cells));
            Csv ours =
                    found.where("scenario", SCENARIOS.get(cells.get("impact"))).where("year", cells.get("year"));
            double noise = Math.sqrt(1 / theirs.number("replicates") + 1 / 4000.0);
            for (String ratio : List.of("size_ratio", "growth_ratio")) {
                double sd = (theirs.number(ratio + "_q975") - theirs.number(ratio + "_q025")) / 3.92;
                Map.of("", 1.253, "_q025", 2.67, "_q975", 2.67)
                        .forEach((end, factor) -> assertThat(ours.number(ratio + end))
                                .as(ratio + end + " of " + cells)
                                .isCloseTo(theirs.number(ratio + end), within(4.5 * factor * sd * noise)));
            }
            for (String centile : List.of("baseline_centile", "plan_centile")) {
                assertThat(ours.number(centile)).isCloseTo(theirs.number(centile), within(4.5 * 50 * noise));
            }
        }
    }

    @Test
    void withNoChanceTheKittiwakeIsTheMatrixProductAndWithinOneBirdOfTheTool() {
        Csv expected = Csv.read(Needs.reference("impact/expected.csv")).where("animals", "continuous");
        Path still = folder.write(
                "still.yaml",
                "extends: " + Folder.PROJECT.resolve(KITTIWAKE)
                        + "\nanimals: continuous\nreplicates: 1\nrisk: {threshold: 1}\nparameters: {chicks_sd: 0, survival_sd: 0}\nassessment: {burn_in: 0, matching: all}\n");
        Csv found = folder.call("run", still, "--no-report").table("impact");
        assertThat(expected.rows()).hasSize(4).allSatisfy(cells -> {
            Csv ours =
                    found.where("scenario", SCENARIOS.get(cells.get("impact"))).where("year", cells.get("year"));
            List.of("size_ratio", "growth_ratio")
                    .forEach(ratio -> assertThat(ours.number(ratio))
                            .isCloseTo(Double.parseDouble(cells.get(ratio)), within(1 / 91_008.0)));
        });
        // By multiplying the matrices out in another program.
        assertThat(found.numbers("size_ratio"))
                .containsExactly(new double[] {0.9945544, 0.9876179, 0.9478990, 0.8850826}, within(1e-7));
    }

    /** By the binomial tables, the median of 100 values lies from the 40th to the 61st, and five are too few. */
    @Test
    void theNoiseOfAMedianRatioIsBoundedByRanks() {
        Ratios hundred = Ratios.of(IntStream.rangeClosed(1, 100).asDoubleStream());
        assertThat(List.of(hundred.low(), hundred.high())).containsExactly(40.0, 61.0);
        assertThat(Ratios.of(DoubleStream.of(1, 2, 3, 4, 5)).low()).isNaN();
        String[] model = {
            "replicates: 30",
            "survival: [[0.5]]",
            "assessment: {matching: environment}",
            "scenarios: {a: {}, harm: {survival: [[0.4]]}}",
            "years: 1"
        };
        assertThat(folder.run(model).out()).contains("By the simulation's noise alone");
        model[4] = "runs: 2\ndrivers: {z: {normal: [0, 1], per: run}}\nfecundity: [[z > 0]]";
        assertThat(folder.run(model).table("impact").text("size_ratio_low")).isEmpty();
    }

    @Test
    void theMeasuresFollowTheirDefinitionsOverPairsOfWhichSomeAreEmpty() {
        threeSites();
        Call call = folder.run(
                "landscape: {patches: p.csv}",
                "initial: 3",
                "years: 9",
                "replicates: 150",
                "runs: 2",
                "record: replicates",
                "parameters: {s: 0.6}",
                "survival: [[s]]",
                "fecundity: [[0.3]]",
                "groups: {pair: [a, b]}",
                "assessment: {reference_year: 1, horizons: [3, 9], matching: environment}",
                "scenarios: {base: {}, harm: {parameters: {s: 0.5}}}");
        Csv each = call.table("replicate_trajectory");
        for (Map<String, String> row : call.table("impact").rows()) {
            BiFunction<String, Object, double[]> totals = (name, year) -> each.where("scenario", name)
                    .where("year", year)
                    .numbers(row.get("group").isEmpty() ? "total" : "pair");
            double[] harm = totals.apply("harm", row.get("year"));
            double[] base = totals.apply("base", row.get("year"));
            double[] harmThen = totals.apply("harm", 1);
            double[] baseThen = totals.apply("base", 1);
            double power = 1 / (Double.parseDouble(row.get("year")) - 1);
            Csv ours = new Csv(List.of(row));
            assertThat(ours.number("size_ratio"))
                    .isCloseTo(
                            median(IntStream.range(0, 300)
                                    .filter(i -> harm[i] + base[i] > 0)
                                    .mapToDouble(i -> harm[i] / base[i])),
                            within(1e-12));
            assertThat(ours.number("growth_ratio"))
                    .isCloseTo(
                            median(IntStream.range(0, 300)
                                    .filter(i -> harm[i] + base[i] > 0 && harmThen[i] * baseThen[i] > 0)
                                    .mapToDouble(i -> Math.pow(harm[i] / harmThen[i], power)
                                            / Math.pow(base[i] / baseThen[i], power))),
                            within(1e-12));
            assertThat(ours.number("pairs_left_out"))
                    .isEqualTo(IntStream.range(0, 300)
                            .filter(i -> harm[i] + base[i] == 0)
                            .count());
            assertThat(ours.number("growth_pairs_left_out"))
                    .isEqualTo(IntStream.range(0, 300)
                            .filter(i -> harm[i] + base[i] == 0 || harmThen[i] * baseThen[i] == 0)
                            .count());
            assertThat(ours.number("chance_larger"))
                    .isEqualTo(IntStream.range(0, 300)
                                    .filter(i -> harm[i] > base[i])
                                    .count()
                            / 300.0);
            assertThat(ours.number("baseline_centile"))
                    .isCloseTo(
                            Arrays.stream(base)
                                            .filter(total -> total <= median(Arrays.stream(harm)))
                                            .count()
                                    / 3.0,
                            within(1e-9));
            assertThat(ours.number("plan_centile"))
                    .isCloseTo(
                            Arrays.stream(harm)
                                            .filter(total -> total <= median(Arrays.stream(base)))
                                            .count()
                                    / 3.0,
                            within(1e-9));
        }
        Csv last = call.table("impact").where("group", "").where("year", 9);
        assertThat(call.table("impact").rows()).hasSize(4);
        assertThat(last.text("size_ratio_q975"))
                .as("a quantile among the pairs whose baseline alone is empty")
                .isEmpty();
        assertThat(call.table("ratio_trajectory").where("year", 3).text("size_ratio"))
                .isEqualTo(
                        call.table("impact").where("group", "").where("year", 3).text("size_ratio"));
        assertThat(call.out()).contains("neither has any animals left");
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    @ParameterizedTest
    @ValueSource(strings = {"counts", "individuals"})
    void matchingTheEnvironmentSharesTheYearsAndNotTheFates(String animals) {
        Function<String, Call> matched = how -> folder.run(
                "animals: " + animals,
                "years: 1",
                "replicates: 2000",
                "record: replicates",
                "drivers: {s: {beta: [0.5, 0.05]}}",
                "survival: [[s]]",
                "assessment: {matching: " + how + "}",
                "scenarios: {a: {}, b: {}}");
        assertThat(matched.apply("all").table("impact").number("size_ratio_q975"))
                .isEqualTo(1);
        Csv ends = matched.apply("environment").table("replicate_trajectory").where("year", 1);
        // The years give 100 animals a variance of 25, and their fates 100 × (0.25 − 0.0025).
        assertThat(new PearsonsCorrelation()
                        .correlation(
                                ends.where("scenario", "a").numbers("total"),
                                ends.where("scenario", "b").numbers("total")))
                .isCloseTo(25 / 49.75, within(4.5 * 0.75 / Math.sqrt(2000)));
    }

    @Test
    void independentGroupsRemainAsABinomialSays() {
        threeSites();
        Call call = folder.run(
                "landscape: {patches: p.csv}",
                "initial: start",
                "years: 6",
                "survival: [[0.8]]",
                "groups: {a: [a], b: [b], c: [c]}",
                "assessment: {horizons: [2, 5]}");
        for (int year : new int[] {2, 5}) {
            double lasts = Math.pow(0.8, year);
            double[] atLeast = {1 - Math.pow(1 - lasts, 3), lasts * lasts * (3 - 2 * lasts), Math.pow(lasts, 3)};
            double[] found = call.table("redundancy").where("year", year).numbers("chance");
            assertThat(found).hasSize(3);
            IntStream.range(0, 3).forEach(i -> assertMean(found[i], atLeast[i], atLeast[i] * (1 - atLeast[i]), 4000));
            Csv unit = call.table("horizons").where("year", year).where("group", "b");
            assertMean(unit.number("risk"), 1 - lasts, lasts * (1 - lasts), 4000);
            assertThat(unit.number("median")).isEqualTo(lasts > 0.5 ? 1 : 0);
            assertThat(unit.number("risk_high") - unit.number("risk_low"))
                    .isCloseTo(3.92 * Math.sqrt(lasts * (1 - lasts) / 4000), within(0.002));
            assertThat(call.table("horizons")
                            .where("year", year)
                            .where("group", "")
                            .number("risk"))
                    .isCloseTo(1 - found[0], within(1e-12));
        }
    }

    @Test
    void aStatusAssessmentTellsTheUnitsThatRemainAndKeepsAnEmptyOneApart() {
        folder.rows("p.csv", "id,capacity,start / a,99,50 / b,99,1 / c,99,2 / d,99,0");
        Function<String, String> told = more -> folder.run(
                        "landscape: {patches: p.csv}",
                        "initial: start",
                        "survival: [[0.5]]",
                        "assessment: {}",
                        "groups: {a: [a], b: [b], c: [c], d: [d]" + more + "}")
                .out();
        // One animal lasts half the time, and one of two three times in four.
        assertThat(told.apply(""))
                .containsPattern("on average 2.[23]\\.")
                .containsPattern("greatest for \"b\" .* and \"c\"")
                .containsPattern("founded.*\"d\" \\(100%\\)")
                .contains("groups left in year 1");
        assertThat(told.apply(", both: [a, b]")).contains("some groups hold the same animals");
    }

    @Test
    void groupsThatFailTogetherGiveNoRedundancy() {
        threeSites();
        double[] found = folder.run(
                        "landscape: {patches: p.csv}",
                        "catastrophes: {flood: {probability: 0.3, abundance: 0}}",
                        "groups: {a: [a], b: [b], c: [c]}")
                .table("redundancy")
                .numbers("chance");
        assertThat(found).containsOnly(found[0]);
        assertMean(found[0], 0.7, 0.21, 4000);
    }

    @Test
    void runsThatShareTheirYearsWidenAGroupsInterval() {
        threeSites();
        Csv unit = folder.run(
                        "landscape: {patches: p.csv}",
                        "runs: 20",
                        "replicates: 50",
                        "drivers: {z: {normal: [0, 1], per: run}}",
                        "survival: [[z > 0]]",
                        "groups: {a: [a]}")
                .table("horizons")
                .where("group", "a");
        assertThat(unit.number("risk_high") - unit.number("risk_low"))
                .as("20 trials, and not 1,000")
                .isGreaterThan(0.3);
    }

    @Test
    void aUnitThatIsStillToBeFoundedHasFallenAtThatHorizon() {
        Call call = folder.run(
                "initial: 0",
                "years: 8",
                "replicates: 5",
                "groups: {site: 1}",
                "management: {release: {action: introduce, number: 9, years: [4]}}",
                "assessment: {horizons: [3, 6]}");
        assertThat(call.table("horizons").numbers("risk")).containsExactly(1, 0, 1, 0);
        assertThat(call.table("redundancy").numbers("chance")).containsExactly(0, 1);
        assertThat(call.table("group_trajectory").numbers("risk")).containsExactly(1, 1, 1, 1, 0, 0, 0, 0, 0);
        assertThat(call.table("colonisation").numbers("year_median")).containsExactly(4, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"counts", "individuals"})
    void aLoneDisperserColonisesAfterAGeometricWait(String animals) {
        folder.rows("p.csv", "id,capacity,start / home,9,1 / isle,9,0 / far,9,0");
        Csv table = folder.run(
                        "animals: " + animals,
                        "landscape: {patches: p.csv}",
                        "initial: start",
                        "start: 2000",
                        "years: 6",
                        "dispersal: {matrix: {home -> isle: 0.25, isle -> home: 1}}",
                        "groups: {out: [isle, far]}")
                .table("colonisation");
        Csv isle = table.where("patch", "isle");
        double chance = 1 - Math.pow(0.75, 6);
        assertMean(isle.number("chance"), chance, chance * (1 - chance), 4000);
        assertThat(List.of(isle.text("year_q025"), isle.text("year_median"), isle.text("year_q975")))
                .containsExactly("2001", "2003", "");
        assertMean(
                isle.number("mean_year"),
                2000
                        + IntStream.rangeClosed(1, 6)
                                        .mapToDouble(t -> t * 0.25 * Math.pow(0.75, t - 1))
                                        .sum()
                                / chance,
                2.7,
                3200);
        assertThat(table.where("group", "out").text("mean_year")).isEqualTo(isle.text("mean_year"));
        assertThat(table.texts("patch")).containsExactly("", "far", "isle");
        assertThat(table.where("patch", "far").number("chance")).isZero();
    }

    @Test
    void aPatchThatAppearsEmptyIsFollowedThoughOthersComeAndGo() {
        folder.grid("from.asc", "3 99 99 0 99 99 2 99 99 0");
        Csv table = folder.run(
                        "landscape: {layers: {from: from.asc}, habitat: year >= from, neighbourhood: 100 m, capacity: 50}",
                        "initial: 5",
                        "years: 7",
                        "replicates: 3",
                        "management: {stock: {action: introduce, number: 1, when: year == from + 3}}")
                .table("colonisation");
        assertThat(table.numbers("year_median")).containsExactly(5, 6);
        assertThat(table.numbers("chance")).containsOnly(1);
    }

    @Test
    void yearsOutsideTheProjectionAreRefusedByName() {
        Function<String, Call> given = keys -> folder.run("start: 2025", "years: 50", "assessment: {" + keys + "}");
        given.apply("horizons: [25, 50]").refused("model.yaml:", "\"horizons\"", "write 2050");
        given.apply("horizons: [2076]").refused("from 2026 to 2075");
        given.apply("reference_year: 2040, horizons: 2040").refused("after the reference year");
        given.apply("reference_year: 2075").refused("\"reference_year\"", "before the last");
        given.apply("horizons: []").refused("names no year");
        given.apply("horizons: 2050-2075").refused("one by one");
    }
}
