package org.jackpine.simulation.individuals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Individuals against counts, and their genes against theory. */
class IndividualsTest extends UserTest {
    private static final String ON = "animals: individuals";

    private Call run(String[] model, String... more) {
        return folder.run(
                Stream.concat(Arrays.stream(model), Arrays.stream(more)).toArray(String[]::new));
    }

    /** Generations of 20 that do not overlap. */
    private static final String[] IDEAL = {
        ON,
        "years: 20",
        "replicates: 1500",
        "landscape: {capacity: 20}",
        "initial: 20",
        "density: ceiling",
        "fecundity: 8",
        "survival: 0"
    };

    @ParameterizedTest
    @ValueSource(
            strings = {"fecundity: {adult -> young: 0.9}", "breeding: {adult -> young: 0.5}\nlitters: {1: 0.5, 3: 0.5}"
            })
    void individualsAndCountsHaveOneDistribution(String births) {
        folder.rows("p.csv", "id,x,y,capacity / a,0,0,30 / b,1000,0,12 / c,0,3000,20");
        String[] model = {
            "years: 12",
            "stages: [young, adult]",
            "landscape: {patches: p.csv}",
            "initial: 10",
            births,
            "drivers: {s: {beta: [0.7, 0.1]}}",
            "survival: {young -> young: 0.1, young -> adult: 0.5, adult -> adult: s}",
            "density: ceiling",
            "dispersal: {rate: 0.2, applies: total, distance: 2 km, survival: 0.8}",
            "catastrophes: {fire: {probability: 0.1, extent: local, abundance: 0.4}}",
            "risk: {threshold: 10}",
            "management: {hunt: {action: harvest, share: 0.05}, move: {action: translocate, from: a, to: b, number: 2, survival: 0.7}, add: {action: introduce, number: 1, patches: c, years: 3}}"
        };
        Call counts = run(model, "seed: 2");
        Call each = run(model, ON);
        double variance = Math.pow(counts.atEnd("sd"), 2);
        assertMean(each.atEnd("mean"), counts.atEnd("mean"), 2 * variance, 4000);
        assertThat(each.atEnd("sd")).isCloseTo(counts.atEnd("sd"), withinPercentage(7));
        assertMean(each.atEnd("extinct"), counts.atEnd("extinct"), 0.5, 4000);
        Csv ledger = each.table("ledger");
        double change = Stream.of("births", "added", "deaths", "removed", "lost_to_ceiling")
                .mapToDouble(flow -> StatUtils.sum(ledger.numbers(flow)) * (flow.matches("births|added") ? 1 : -1))
                .sum();
        assertThat(30 + change).isCloseTo(each.atEnd("mean"), within(1e-6));
    }

    /** Wright (1931): without selfing, a population of N loses 1 / (2N + 1) of its diversity in a generation. */
    @Test
    void geneDiversityDecaysAsTheorySays() {
        Csv genes = run(IDEAL, "genetics: {loci: 5, pedigree: true}").table("genetics");
        assertThat(genes.numbers("gene_diversity")[0]).isCloseTo(0.975, within(1e-9));
        assertThat(genes.numbers("alleles")[0]).isEqualTo(40);
        assertThat(genes.last("gene_diversity")).isCloseTo(0.975 * Math.pow(1 - 1 / 41.0, 20), within(0.01));
        assertThat(genes.last("inbreeding")).isCloseTo(1 - genes.numbers("gene_diversity")[19] * 40 / 39, within(0.02));
        assertThat(genes.last("effective_size")).isCloseTo(20.5, within(1.0));
    }

    @Test
    void textbookPedigrees() {
        Kinships kin = new Kinships();
        kin.grow(12);
        IntStream.of(0, 1, 2, 3).forEach(founder -> kin.set(founder, founder, 0.5));
        kin.admit(new int[] {4, 0, 1, 5, 0, 1, 6, 0, 2}, 3, new int[] {0, 1, 2, 3}, 4);
        assertThat(List.of(kin.between(4, 5), kin.between(4, 6), kin.between(4, 0), kin.between(4, 3)))
                .as("sibs, half sibs, parent, stranger")
                .containsExactly(0.25, 0.125, 0.25, 0.0);
        kin.admit(new int[] {7, 4, 2, 8, 5, 3, 9, 4, 5, 10, 4, 5}, 4, new int[] {0, 1, 2, 3, 4, 5, 6}, 7);
        assertThat(List.of(kin.between(7, 8), kin.between(9, 10), kin.between(9, 9), kin.between(8, 4)))
                .as("cousins, sibs of sibs, self, uncle")
                .containsExactly(0.0625, 0.375, 0.625, 0.125);
    }

    @Test
    void kinshipLowersTheSurvivalOfYoung() {
        assertMean(
                run(
                                IDEAL,
                                "years: 1",
                                "density: none",
                                "genetics: {lethal_equivalents: 6, lethal_share: 0, kinship: 0.25}")
                        .atEnd("mean"),
                160 * Math.exp(-0.75),
                76,
                1500);
    }

    @Test
    void ratesSeeAnAnimalsOwnAgeAndInbreeding() {
        assertMean(
                folder.run(ON, "genetics: {kinship: 0.2}", "survival: 1 - inbreeding")
                        .atEnd("mean"),
                80,
                16,
                4000);
        String[] released = {
            ON, "replicates: 2", "years: 6", "initial: 0", "management: {r: {action: introduce, number: 5, years: 1}}"
        };
        assertThat(run(released, "survival: age < 3").table("trajectory").numbers("mean"))
                .containsExactly(0, 5, 5, 5, 0, 0, 0);
        assertThat(run(released, "greatest_age: 2").table("trajectory").numbers("mean"))
                .containsExactly(0, 5, 5, 0, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "'mating: monogamy', 2",
        "'mating: monogamy, for_life: true', 2",
        "'mating: polygyny, mates: 3', 6",
        "mating: polygyny, 10"
    })
    void malesLimitBreeding(String system, int litters) {
        assertThat(folder.run(
                                ON,
                                "replicates: 3",
                                "years: 2",
                                "stages: [chick, hen, cock]",
                                "initial: {hen: 10, cock: 2}",
                                "breeding: {hen -> chick: 1}",
                                "litters: {2: 1}",
                                "survival: {hen -> hen: 1, cock -> cock: 1}",
                                "sexes: {females: [hen], males: [cock], " + system + "}")
                        .atEnd("mean"))
                .isEqualTo(12 + 2 * litters);
    }

    /** Two patches fixed for different alleles hold all their diversity between them. */
    @Test
    void foundersTakeTheirPatchsAlleles() {
        folder.rows("p.csv", "id,x,y,capacity / a,0,0,10 / b,1000,0,10");
        folder.rows("f.csv", "patch,locus,allele,frequency / a,L1,101,1 / b,L1,103,100");
        String[] model = {
            ON, "replicates: 2", "landscape: {patches: p.csv}", "initial: 10", "genetics: {allele_frequencies: f.csv}"
        };
        Call call = run(model);
        assertThat(List.of(
                        call.table("genetics").last("gene_diversity"),
                        call.table("genetics").last("differentiation"),
                        call.summary("diversity_kept")))
                .containsExactly(0.5, 1.0, 1.0);
        assertThat(call.table("patch_genetics").numbers("gene_diversity")).containsOnly(0);
        folder.rows("f.csv", "patch,locus,allele,frequency / z,L1,101,1");
        run(model).refused("f.csv", "no patch \"z\"");
    }

    @Test
    void threadsAndShardsGiveTheSameBytes() {
        Path model = folder.model(Stream.concat(
                        Arrays.stream(IDEAL),
                        Stream.of("replicates: 200", "genetics: {lethal_equivalents: 3, keep: 0.6}"))
                .toArray(String[]::new));
        for (String part : List.of("1/2", "2/2")) {
            folder.call("run", model, "--shard", part, "--out", folder.path("parts"))
                    .succeeded();
        }
        assertThat(folder.call("merge", folder.path("parts")).tables())
                .isEqualTo(folder.call("run", model, "--threads", 1).tables())
                .isEqualTo(folder.call("run", model, "--threads", 3).tables());
    }

    @Test
    void aPedigreeThatCannotFitIsRefusedAtOnce() {
        run(IDEAL, "landscape: {capacity: 900000}", "genetics: {lethal_equivalents: 6}")
                .refused("too many", "lethal_share: 1");
    }
}
