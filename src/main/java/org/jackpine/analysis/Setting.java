package org.jackpine.analysis;

import java.util.Arrays;
import java.util.List;
import org.jackpine.landscape.PatchChange;
import org.jackpine.landscape.Patches;
import org.jackpine.matrix.Asymptotics;
import org.jackpine.scenario.Risk;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.Schedule;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.Model;

/**
 * What must be known of a scenario to make sense of its replicates. It is plain data, so a shard can carry it.
 *
 * @param sharedWithinRuns whether a run's replicates share draws, which makes runs the independent units
 * @param layouts by step; a single one if the habitat never changes
 */
public record Setting(
        String name,
        Schedule schedule,
        boolean sharedWithinRuns,
        Risk risk,
        List<Layout> layouts,
        List<PatchChange> changes) {
    /** Outlines are kept up to this many runs of cells over all years. */
    private static final int OUTLINE_RUNS = 40_000;

    public static Setting of(Model model, boolean withOutlines) {
        Scenario scenario = model.scenario();
        Risk risk = scenario.risk();
        List<Patches> years = model.landscape().byStep();
        return new Setting(
                scenario.name(),
                scenario.schedule(),
                scenario.sharesDrawsWithinRuns(),
                new Risk(
                        risk.threshold(),
                        risk.skippedYears(),
                        Double.isNaN(risk.generationYears()) ? generationYears(model) : risk.generationYears()),
                years.stream()
                        .map(patches -> Layout.of(patches, withOutlines ? OUTLINE_RUNS / years.size() : 0))
                        .toList(),
                model.landscape().changes());
    }

    public Layout at(int step) {
        return layouts.get(Math.min(step, layouts.size() - 1));
    }

    private static double generationYears(Model model) {
        if (model.landscape().at(0).count() == 0) {
            return Double.NaN;
        }
        MeanMatrix.Sample mean = new MeanMatrix(model).central();
        double[][] matrix = Asymptotics.sum(mean.fecundity(), mean.survival());
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                ? new Asymptotics(matrix).generationTime(mean.fecundity(), mean.survival())
                : Double.NaN;
    }
}
