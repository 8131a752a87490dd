package org.jackpine.job.preview;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.Outlook;
import org.jackpine.analysis.PatchLayout;
import org.jackpine.analysis.Projection;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.analysis.TotalDistribution;
import org.jackpine.analysis.UncrowdedLambda;
import org.jackpine.experiment.Study;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.landscape.Landscapes;
import org.jackpine.report.Caveats;
import org.jackpine.report.PatchMaps;
import org.jackpine.report.Phrases;
import org.jackpine.scenario.LandscapeInputs;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.scenario.Settings;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.simulation.MeanMatrix;
import org.jackpine.simulation.Models;
import org.jackpine.simulation.Simulator;
import org.jackpine.simulation.model.Model;

/**
 * What can be shown of a scenario as it is edited.
 *
 * @param scenario empty for the file's first
 */
public record Previews(Path file, String scenario, Journal journal) {
    private static final int OUTLINE_RUNS = 40_000;

    /** A preview of more patch-years than this has fewer replicates than the file. */
    private static final double MOST_WORK = 2e7;

    private Study study(Map<String, Double> values) {
        return new Study(
                file,
                Overrides.NONE
                        .withScenarios(List.of(
                                scenario.isEmpty()
                                        ? ScenarioFile.read(file, Overrides.NONE, journal)
                                                .baseline()
                                        : scenario))
                        .withParameters(values),
                journal,
                1);
    }

    /** The patches, the mean matrix and the warnings. With a fault in the rates, the patches are still found. Each message is shortened for the page. */
    public Map<String, Object> inspect(UnaryOperator<String> shortened) {
        Map<String, Object> found = new HashMap<>();
        try {
            ScenarioFile source = ScenarioFile.read(file, Overrides.NONE, journal);
            LandscapeInputs inputs =
                    source.landscapeInputs(source.names().contains(scenario) ? scenario : source.baseline());
            found.put("parameters", inputs.parameters().values());
            Landscapes landscapes = new Landscapes(journal, 1);
            found.put("ranges", landscapes.ranges(inputs));
            found.put(
                    "map",
                    PatchMaps.of(PatchLayout.of(
                            landscapes.inYear(inputs, inputs.firstYear()),
                            OUTLINE_RUNS,
                            Optional.of(inputs.definition()))));
            Study study = study(Map.of());
            Model model = study.models().get(0);
            found.put(
                    "values",
                    Settings.of(model.scenario()).stream()
                            .map(setting -> Map.of(
                                    "path",
                                    setting.path(),
                                    "value",
                                    setting.value(),
                                    "from",
                                    setting.origin().words()))
                            .toList());
            found.put("stages", model.scenario().stages().names());
            if (model.landscape().at(0).count() > 0) {
                UncrowdedLambda lambda = UncrowdedLambda.of(model);
                found.putAll(Map.of(
                        "lambda",
                        lambda.value(),
                        "lambdaNotes",
                        Stream.concat(lambda.amongPatches().stream(), lambda.notes().stream())
                                .toList()));
                // A migrant's mean matrix has no journeys in it, so its diagram would contradict that lambda.
                if (!model.scenario().migrates()) {
                    MeanMatrix.Sample mean = new MeanMatrix(model).central();
                    found.putAll(Map.of("fecundity", mean.fecundity(), "survival", mean.survival()));
                }
            }
            study.inspect();
            checkOthers(source, model.scenario().name(), landscapes);
        } catch (InputException e) {
            found.put("error", shortened.apply(String.valueOf(e.getMessage())));
        }
        found.put("warnings", journal.warnings().stream().map(shortened).toList());
        return found;
    }

    /** An edit to the model can break a plan that is not on the screen. */
    private void checkOthers(ScenarioFile source, String shown, Landscapes landscapes) {
        for (String name : source.names()) {
            try {
                if (!name.equals(shown)) {
                    Models.of(source.scenario(name), landscapes::of);
                }
            } catch (InputException e) {
                journal.warn("the plan " + Names.quote(name) + " cannot run; choose it under Editing to mend it: "
                        + e.getMessage());
            }
        }
    }

    /** The mean and the central 95% by year, from at most so many of the file's own replicates. */
    public Map<String, Object> project(Map<String, Double> values, int most) {
        Model model = study(values).models().get(0);
        Schedule schedule = model.scenario().schedule();
        int replicates = (int) Math.max(
                1,
                Math.min(
                        Math.min(most, schedule.total()),
                        MOST_WORK / schedule.years() / model.landscape().mostPatches()));
        Projection projection = new Projection(
                ScenarioMetadata.of(model, Double.NaN),
                new Simulator(Runtime.getRuntime().availableProcessors(), false, done -> {}).run(model, 0, replicates));
        return Map.of(
                "replicates",
                replicates,
                "whole",
                replicates == schedule.total(),
                "risk",
                projection.extinctBy()[schedule.years()],
                "riskOf",
                Phrases.riskOf(projection.metadata()),
                "caveats",
                Caveats.of(Outlook.of(projection)).all(),
                "years",
                IntStream.rangeClosed(0, schedule.years())
                        .mapToObj(step -> {
                            TotalDistribution totals = projection.totals(step);
                            return new double[] {
                                schedule.start() + step, totals.mean(), totals.quantile(0.025), totals.quantile(0.975)
                            };
                        })
                        .toList());
    }
}
