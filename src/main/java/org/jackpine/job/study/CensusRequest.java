package org.jackpine.job.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.warnings.Warnings;
import org.jackpine.experiment.Study;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.simulation.model.Model;

/**
 * A table of counts to hold the projections against.
 *
 * @param scale what the counts are multiplied by, to match the animals that the model holds
 * @param column of counts, or the site whose rows to use
 */
public record CensusRequest(Path file, Optional<Double> scale, Optional<String> column) {
    public CensusRequest {
        Job.require(
                scale.stream().allMatch(factor -> factor > 0 && Double.isFinite(factor)), "--scale must be above 0");
    }

    Census read(Study study) {
        Census counts = Census.read(file, column, scale.orElse(1.0), study.journal());
        Map<String, Warnings> found = new LinkedHashMap<>();
        for (Model model : study.models()) {
            Scenario scenario = model.scenario();
            counts.requireOverlap(scenario.schedule());
            Warnings warnings = new Warnings(scenario.accepted());
            counts.unused(scenario.schedule()).ifPresent(text -> warnings.add(Caution.UNUSED_COUNTS, text));
            found.put(scenario.name(), warnings);
        }
        Warnings.note(found, study.journal());
        return counts;
    }

    Command addTo(Command command) {
        return command.each("--census", List.of(file)).given("--scale", scale).given("--column", column);
    }
}
