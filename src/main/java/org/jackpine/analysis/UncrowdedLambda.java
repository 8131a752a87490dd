package org.jackpine.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.MigrantGrowth;
import org.jackpine.simulation.model.Model;

/**
 * The one growth rate that is shown for a model before it is run.
 *
 * @param value NaN if it has none
 * @param notes what a reader must know of it
 * @param amongPatches how far the patches' own growth rates lie apart, if they do
 */
public record UncrowdedLambda(double value, List<String> notes, Optional<String> amongPatches) {
    /** The least difference between two patches' growth rates that is worth a note. */
    private static final double NOTABLE = 0.005;

    public static UncrowdedLambda of(Model model) {
        Scenario scenario = model.scenario();
        List<String> notes = new ArrayList<>();
        ofCatastrophes(scenario)
                .or(() -> scenario.catastrophes().stream()
                        .filter(Catastrophe::multipliesAny)
                        .findAny()
                        .map(any -> "lambda leaves out the catastrophes"))
                .ifPresent(notes::add);
        if (scenario.migrates()) {
            notes.add(
                    "these animals migrate, so lambda follows a sparse population through each season's patches and journeys");
        } else if (scenario.seasons().stream()
                .flatMap(season -> season.dispersal().stream())
                .anyMatch(Dispersal::hasJourneys)) {
            notes.add("lambda leaves out the deaths in dispersal");
        }
        if (scenario.density().stream().anyMatch(rule -> rule.rmax().isPresent())) {
            notes.add("lambda is that of the vital rates, and the projection goes by \"rmax\" in its place");
        }
        ofYears(scenario).ifPresent(notes::add);
        ofAges(scenario).ifPresent(notes::add);
        if (!scenario.management().isEmpty()) {
            notes.add("lambda leaves out the harvests, releases and translocations");
        }
        if (model.landscape().at(0).count() == 0) {
            return new UncrowdedLambda(Double.NaN, notes, Optional.empty());
        }
        if (scenario.migrates()) {
            return new UncrowdedLambda(MigrantGrowth.of(model), notes, Optional.empty());
        }
        MeanMatrix mean = new MeanMatrix(model);
        DoubleSummaryStatistics own = mean.lambdaByPatch().summaryStatistics();
        return new UncrowdedLambda(
                mean.central().lambda(),
                notes,
                own.getMax() - own.getMin() >= NOTABLE
                        ? Optional.of(
                                "lambda is that of the rates averaged over the patches, whose own lambdas run from "
                                        + Numbers.fixed(own.getMin(), 3) + " to " + Numbers.fixed(own.getMax(), 3))
                        : Optional.empty());
    }

    /** Says so if the mean matrix is not that of an average year. */
    public static Optional<String> ofCatastrophes(Scenario scenario) {
        return scenario.ratesUseCatastrophes()
                ? Optional.of(
                        "the rates use a catastrophe, and the mean matrix and its lambda are those of a year in which none has struck")
                : Optional.empty();
    }

    /** Says so if the years that are projected may have other rates than the mean matrix. */
    public static Optional<String> ofYears(Scenario scenario) {
        return scenario.vitalFormulas().stream().anyMatch(formula -> formula.mentions("year"))
                ? Optional.of("the rates change with the year, and lambda is that of the first census, in the year "
                        + scenario.schedule().start() + ", so it shows no change that begins after that")
                : Optional.empty();
    }

    /** Says so if individuals have ages that the mean matrix lacks. */
    public static Optional<String> ofAges(Scenario scenario) {
        return scenario.isIndividual() && scenario.dependsOnAge()
                ? Optional.of(
                        "the mean matrix has no greatest age and takes every animal as one year old, so its lambda is not that of these individuals")
                : Optional.empty();
    }
}
