package org.jackpine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 */
public record UncrowdedLambda(double value, List<String> notes) {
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
        if (!scenario.management().isEmpty()) {
            notes.add("lambda leaves out the harvests, releases and translocations");
        }
        return new UncrowdedLambda(
                model.landscape().at(0).count() == 0
                        ? Double.NaN
                        : scenario.migrates()
                                ? MigrantGrowth.of(model)
                                : new MeanMatrix(model).central().lambda(),
                notes);
    }

    /** Says so if the mean matrix is not that of an average year. */
    public static Optional<String> ofCatastrophes(Scenario scenario) {
        return scenario.ratesUseCatastrophes()
                ? Optional.of(
                        "the rates use a catastrophe, and the mean matrix and its lambda are those of a year in which none has struck")
                : Optional.empty();
    }
}
