package org.jackpine.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.warnings.Warnings;
import org.jackpine.experiment.Study;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.simulation.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a census. */
final class CensusOptions {
    @Option(names = "--census", paramLabel = "CSV", description = "A table of year and count.")
    @Nullable
    Path file;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "Multiply the counts by this, to match the animals that the model holds. Default: 1.")
    double scale = 1;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The census's column of counts, or the site whose rows to use.")
    @Nullable
    String column;

    Optional<Census> read(Study study) {
        Job.require(scale > 0 && Double.isFinite(scale), "--scale must be above 0");
        Job.require(file != null || (scale == 1 && column == null), "--scale and --column need --census");
        Optional<Census> census = Optional.ofNullable(file)
                .map(path -> Census.read(path, Optional.ofNullable(column), scale, study.journal()));
        census.ifPresent(counts -> {
            Map<String, Warnings> found = new LinkedHashMap<>();
            for (Model model : study.models()) {
                Scenario scenario = model.scenario();
                counts.requireOverlap(scenario.schedule());
                Warnings warnings = new Warnings(scenario.accepted());
                counts.unused(scenario.schedule()).ifPresent(text -> warnings.add(Caution.UNUSED_COUNTS, text));
                found.put(scenario.name(), warnings);
            }
            Warnings.note(found, study.journal());
        });
        return census;
    }
}
