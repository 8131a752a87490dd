package org.jackpine.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.landscape.PatchChange;
import org.jackpine.landscape.Patches;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Group;
import org.jackpine.scenario.population.Risk;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.Models;
import org.jackpine.simulation.Preview;
import org.jackpine.simulation.UncrowdedGrowth;
import org.jackpine.simulation.model.Model;

/**
 * What must be known of a scenario to make sense of its replicates. It is plain data, so a shard can carry it.
 *
 * @param sharedWithinRuns whether a run's replicates share draws, which makes runs the independent units
 * @param layouts by step; a single one if the habitat never changes
 * @param growthWhenRare by patch id, where crowding can hide a source
 */
public record ScenarioMetadata(
        String name,
        Caption caption,
        Schedule schedule,
        boolean sharedWithinRuns,
        Traits traits,
        Risk risk,
        List<Caution> accepted,
        List<PatchLayout> layouts,
        List<PatchChange> changes,
        Map<String, Double> growthWhenRare,
        Map<String, Double> groupThresholds,
        RiskSpread spread,
        Assessment assessment) {
    /** Outlines are kept up to this many runs of cells over all years. */
    private static final int OUTLINE_RUNS = 40_000;

    /**
     * What decides how the results must be read.
     *
     * @param drawn whether replicates differ in their parameters
     * @param autocorrelated whether a driver that a run shares remembers the last year
     * @param extinctWhen the formula of extinction without its spaces; empty if there is none, or if it was not stored
     * @param hasReserve whether counted animals can come from stages that are not counted
     * @param regulated whether a density rule holds all the counted animals to the capacity
     * @param endlessReleases whether some releases would go on after the last year
     * @param endlessMoves likewise some translocations, where a formula defines extinction
     * @param deterministic whether nothing is left to chance
     * @param byReplicate whether every replicate's totals are kept
     * @param groupsOverlap whether the same animals count in two groups
     * @param countedStages those of the totals; none if all count, or if they were not stored
     */
    public record Traits(
            boolean drawn,
            boolean autocorrelated,
            boolean extinctByFormula,
            String extinctWhen,
            boolean hasReserve,
            boolean regulated,
            boolean migrates,
            boolean endlessReleases,
            boolean endlessMoves,
            boolean deterministic,
            boolean byReplicate,
            boolean groupsOverlap,
            List<String> countedStages) {
        public static final Traits NONE =
                new Traits(false, false, false, "", false, false, false, false, false, false, false, false, List.of());
    }

    /** The setting for a summary, without what only the tables by patch need. */
    public static ScenarioMetadata of(Model model, double generationYears) {
        return of(model, generationYears, Optional.empty(), layouts(model, false), Map.of(), RiskSpread.NONE);
    }

    /** The setting for all the results of a run. */
    public static ScenarioMetadata whole(
            Model model, double generationYears, Preview preview, List<PatchLayout> layouts, RiskSpread spread) {
        return of(model, generationYears, Optional.of(preview), layouts, new UncrowdedGrowth(model).byPatch(), spread);
    }

    public static List<PatchLayout> layouts(Model model, boolean withOutlines) {
        List<Patches> years = model.landscape().byStep();
        return IntStream.range(0, years.size())
                .mapToObj(step -> PatchLayout.of(
                        years.get(step),
                        withOutlines ? Math.max(1, OUTLINE_RUNS / years.size()) : 0,
                        Optional.of(model.scenario().landscape()).filter(plan -> step == 0)))
                .toList();
    }

    private static ScenarioMetadata of(
            Model model,
            double generationYears,
            Optional<Preview> preview,
            List<PatchLayout> layouts,
            Map<String, Double> growthWhenRare,
            RiskSpread spread) {
        Scenario scenario = model.scenario();

        return new ScenarioMetadata(
                scenario.name(),
                scenario.caption(),
                scenario.schedule(),
                scenario.sharesDrawsWithinRuns(),
                new Traits(
                        !scenario.draws().parameters().isEmpty(),
                        scenario.drivers().stream()
                                .anyMatch(driver -> driver.per() == Driver.Per.RUN && driver.autocorrelation() != 0),
                        scenario.extinct().isPresent(),
                        scenario.extinct()
                                .map(formula -> formula.toString().replace(" ", ""))
                                .orElse(""),
                        preview.filter(Preview::hasReserve).isPresent(),
                        scenario.density().stream()
                                .anyMatch(rule -> rule.scalesRates()
                                        && rule.where().names().isEmpty()
                                        && rule.capacity().isEmpty()
                                        && IntStream.range(0, scenario.stages().count())
                                                .allMatch(stage -> rule.stages()[stage] || !scenario.counted()[stage])),
                        scenario.migrates(),
                        Models.hasEndless(model, Action.Kind.INTRODUCE),
                        scenario.extinct().isPresent() && Models.hasEndless(model, Action.Kind.TRANSLOCATE),
                        scenario.isDeterministic(),
                        scenario.records().byReplicate(),
                        preview.filter(Preview::groupsOverlap).isPresent(),
                        IntStream.range(0, scenario.stages().count())
                                .filter(stage -> scenario.hasUncounted() && scenario.counted()[stage])
                                .mapToObj(scenario.stages().within()::get)
                                .distinct()
                                .toList()),
                scenario.risk().orGenerationOf(generationYears),
                scenario.accepted(),
                layouts,
                model.landscape().changes(),
                growthWhenRare,
                scenario.records().groups().stream()
                        .collect(Collectors.toMap(
                                Group::name, Group::threshold, (first, again) -> first, LinkedHashMap::new)),
                spread,
                scenario.assessment());
    }

    public PatchLayout at(int step) {
        return layouts.get(Math.min(step, layouts.size() - 1));
    }

    /** The file's own figure, or else the mean matrix's. NaN if that has none. */
    public static double generationYears(Model model) {
        if (!Double.isNaN(model.scenario().risk().generationYears())
                || model.landscape().at(0).count() == 0) {
            return model.scenario().risk().generationYears();
        }
        MeanMatrix.Sample mean = new MeanMatrix(model).central();
        double[][] matrix = Asymptotics.sum(mean.fecundity(), mean.survival());
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                ? new Asymptotics(matrix).generationTime(mean.fecundity(), mean.survival())
                : Double.NaN;
    }
}
