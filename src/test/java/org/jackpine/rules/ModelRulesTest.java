package org.jackpine.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.random.RandomStream;
import org.jackpine.rules.RandomModel.Form;
import org.jackpine.rules.RandomModel.Land;
import org.jackpine.testing.Call;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;

/** Holds random models to rules that need no oracle. With -Dmodels=40, each rule meets forty times as many. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class ModelRulesTest {
    private static final List<Land> ANY_LAND = List.of(Land.values());

    /** Builds models from a seed, and names the one that breaks a rule. */
    private static void forModels(
            long seed, List<Land> lands, Predicate<Feature> allowed, BiConsumer<RandomModel, Folder> rule)
            throws IOException {
        for (int i = 0; i < Integer.getInteger("models", 1); i++) {
            try (Folder folder = new Folder()) {
                try {
                    rule.accept(new RandomModel(RandomStream.key(seed, i), lands, allowed), folder);
                } catch (AssertionError broken) {
                    throw new AssertionError(
                            broken.getMessage() + "\n" + Folder.read(folder.path("model.yaml")), broken);
                }
            }
        }
    }

    private static Call run(Folder folder, Path file) {
        return folder.call("run", file, "--no-report", "--threads", 1).succeeded();
    }

    private static Form anyForm(RandomModel model) {
        return Form.valueOf(model.pick("MATRIX", "LIFE_TABLE", "SEASONS"));
    }

    private static void assertSame(double[] found, double[] expected, String what) {
        assertThat(found).as(what).hasSameSizeAs(expected);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i])
                    .as(what)
                    .isCloseTo(
                            expected[i], within(1e-9 * (1 + (Double.isNaN(expected[i]) ? 0 : Math.abs(expected[i])))));
        }
    }

    @Property(seed = "1")
    void aChangeThatDoesNothingChangesNothing(@ForAll long seed) throws IOException {
        forModels(seed, ANY_LAND, feature -> true, (model, folder) -> {
            Form form = anyForm(model);
            Call before = run(folder, model.write(folder, form));
            model.put(
                    "management",
                    "no_release",
                    "{action: introduce, " + model.pick("number: 0", "number: 5, when: 0", "number: 5, where: year < 0")
                            + ", years: [3]}");
            model.put(
                    "management",
                    "no_take",
                    "{action: harvest, " + model.pick("number: 0", "share: 0", "share: 1, when: abundance < 0") + "}");
            // A capacity that could change makes dispersers draw their targets in another way, with the same chances.
            String damage = model.get("dispersal").isEmpty() ? "0" : "1";
            model.put(
                    "catastrophes",
                    "no_storm",
                    model.pick(
                            "{probability: 0, abundance: 0, survival: 0, capacity: " + damage + "}",
                            "{probability: 0.5, abundance: 1, fecundity: 1}"));
            model.put("drivers", "a_dud", "{normal: [0, 1]}");
            model.fecundity[1] += " + 0 * a_dud";
            model.put("variables", "tally", "{start: 0, next: tally + total_abundance}");
            model.put("groups", "some", "{where: capacity > 20}");
            model.set("record", model.get("record").isEmpty() ? "flows" : "replicates");
            if (model.get("dispersal").isEmpty() && model.land != Land.ONE) {
                model.set("dispersal", "{rate: 0, applies: total}");
            }
            Call after = run(folder, model.write(folder, form));
            for (String column : List.of(
                    "final_mean",
                    "mean_abundance",
                    "expected_minimum",
                    "extinction_risk",
                    "growth_median",
                    "years_at_risk",
                    "gene_diversity")) {
                assertSame(
                        after.table("summary").numbers(column),
                        before.table("summary").numbers(column),
                        column);
            }
        });
    }

    @Property(seed = "2")
    void worthEqualsDeletion(@ForAll long seed) throws IOException {
        forModels(seed, List.of(Land.TABLE, Land.MAP, Land.CHANGING_MAP), feature -> true, (model, folder) -> {
            Form form = anyForm(model);
            String goal = model.pick("final_mean", "extinction_risk", "expected_minimum");
            int patch = Integer.parseInt(model.whole(1, 3));
            Csv worth = folder.call("worth", model.write(folder, form), "--goal", goal, "--no-report")
                    .table("worth");
            assertSame(
                    worth.where("patch", patch).numbers("without"),
                    run(folder, model.write(folder, form, patch))
                            .table("summary")
                            .numbers(goal),
                    goal + " without " + patch);
        });
    }

    /** The scenarios share their years, so the paired noise is only that of the animals' own fates. */
    @Property(seed = "3")
    void theWaysOfHoldingAnimalsAgreeWhereTheModelIsLinear(@ForAll long seed) throws IOException {
        forModels(seed, ANY_LAND, feature -> !feature.is(Feature.Trait.NONLINEAR), (model, folder) -> {
            model.set("replicates", "300");
            // Whole capacities keep rounding out of a dispersal that goes by them.
            model.set("capacity", model.land == Land.ONE ? "1000" : "1000 * round(q)");
            model.set(
                    "scenarios",
                    "{continuous: {animals: continuous}, counts: {animals: counts}, individuals: {animals: individuals}}");
            Csv contrasts = run(folder, model.write(folder, anyForm(model))).table("contrasts");
            for (String measure : List.of("final_mean", "mean_abundance")) {
                for (String animals : List.of("counts", "individuals")) {
                    Csv gap = contrasts.where("measure", measure).where("scenario", animals);
                    double error = (gap.number("high") - gap.number("difference")) / 1.96;
                    assertThat(gap.number("difference"))
                            .as(measure + " of " + animals)
                            .isCloseTo(0, within(5 * error + 0.02));
                }
            }
        });
    }

    @Property(seed = "4")
    void theLedgerBalances(@ForAll long seed) throws IOException {
        forModels(seed, ANY_LAND, feature -> true, (model, folder) -> {
            Call call = run(folder, model.write(folder, anyForm(model)));
            Csv ledger = call.table("ledger");
            double[] totals = call.table("trajectory").numbers("mean");
            double[] booked = Arrays.copyOf(totals, totals.length - 1);
            Map.of("births", 1, "added", 1, "deaths", -1, "removed", -1, "lost_to_ceiling", -1, "lost_with_habitat", -1)
                    .forEach((flow, sign) -> {
                        double[] animals = ledger.numbers(flow);
                        assertThat(StatUtils.min(animals)).as(flow).isGreaterThan(-1e-9);
                        Arrays.setAll(booked, year -> booked[year] + sign * animals[year]);
                    });
            assertSame(booked, Arrays.copyOfRange(totals, 1, totals.length), "the ledger's totals");
            Csv patches = call.table("patch_trajectory");
            assertSame(
                    IntStream.range(0, totals.length)
                            .mapToDouble(year ->
                                    StatUtils.sum(patches.where("year", year).numbers("mean")))
                            .toArray(),
                    totals,
                    "the patches' totals");
        });
    }

    @Property(seed = "5")
    void aLifeTableEqualsItsMatrix(@ForAll long seed) throws IOException {
        forModels(
                seed,
                ANY_LAND,
                feature -> !feature.is(Feature.Trait.REACHES_PARENTS),
                (model, folder) -> assertSameInForm(model, folder, Form.MATRIX));
    }

    @Property(seed = "6")
    void aLifeTableEqualsItsSeasons(@ForAll long seed) throws IOException {
        forModels(seed, ANY_LAND, feature -> !feature.is(Feature.Trait.COUNTS_FOR_RATES), (model, folder) -> {
            model.set("animals", "continuous");
            assertSameInForm(model, folder, Form.SEASONS);
        });
    }

    private static void assertSameInForm(RandomModel model, Folder folder, Form form) {
        Csv table = run(folder, model.write(folder, Form.LIFE_TABLE)).table("trajectory");
        Csv other = run(folder, model.write(folder, form)).table("trajectory");
        List.of("mean", "extinct").forEach(column -> assertSame(other.numbers(column), table.numbers(column), column));
    }

    @Property(seed = "7")
    void aGroupOfEverythingIsTheWholePopulation(@ForAll long seed) throws IOException {
        forModels(seed, ANY_LAND, feature -> true, (model, folder) -> {
            String threshold = model.whole(1, 40);
            model.put("risk", "threshold", threshold);
            model.put("groups", "all", "{where: 1, threshold: " + threshold + "}");
            Call call = run(folder, model.write(folder, anyForm(model)));
            assertSame(
                    call.table("groups").numbers("risk"), call.table("summary").numbers("extinction_risk"), "the risk");
            assertSame(
                    call.table("group_trajectory").numbers("mean"),
                    call.table("trajectory").numbers("mean"),
                    "the mean");
        });
    }

    @Property(seed = "8")
    void aFormulaOfGroupsIsAtLeastAsLikelyAsEach(@ForAll long seed) throws IOException {
        forModels(
                seed, List.of(Land.TABLE, Land.MAP), feature -> feature != Feature.UNCOUNTED_EGGS, (model, folder) -> {
                    model.put("groups", "poor", "{where: q < 2, threshold: 3}");
                    model.put("groups", "rich", "{where: q >= 2, threshold: 5}");
                    model.put("risk", "extinct", "total_poor <= 3 or total_rich <= 5");
                    Call call = run(folder, model.write(folder, anyForm(model)));
                    assertThat(call.summary("extinction_risk"))
                            .isGreaterThanOrEqualTo(
                                    StatUtils.max(call.table("groups").numbers("risk")));
                });
    }
}
