package org.jackpine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.Overrides;
import org.jackpine.simulation.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a scenario file. */
@SuppressWarnings("NullAway.Init")
abstract class ScenarioJob extends Job {
    @Parameters(index = "0", paramLabel = "FILE", description = "The scenario file.")
    Path file;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Take only this scenario. May be repeated.")
    List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "PARAMETER=VALUE",
            description = "Give a parameter this value in every scenario. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--replicates", paramLabel = "N", description = "Replicates in each run, in place of the file's.")
    @Nullable
    Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed, in place of the file's.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use. Default: all cores. Results do not depend on it.")
    @Nullable
    Integer threads;

    @Option(names = "--no-report", description = "Write no report.html.")
    boolean noReport;

    int threads() {
        require(threads == null || (threads >= 1 && threads <= 4096), "--threads must be from 1 to 4096");
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    Overrides overrides() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String setting : settings) {
            Map.Entry<String, Double> pair = assignment("--set", setting, "PARAMETER=NUMBER, as in loss=0.41");
            values.put(pair.getKey(), pair.getValue());
        }
        return new Overrides(scenarios, values, Optional.ofNullable(replicates), Optional.ofNullable(seed));
    }

    Study study() {
        return new Study(file, overrides(), journal, threads());
    }

    static Map.Entry<String, Double> assignment(String option, String text, String form) {
        int equals = text.lastIndexOf('=');
        double value = Numbers.parse(text.substring(equals + 1).strip());
        require(equals > 0 && !Double.isNaN(value), option + " " + Names.quote(text) + " must be " + form);
        return Map.entry(text.substring(0, equals).strip(), value);
    }

    /** Projects a study's replicates, or a shard of them. */
    Run project(Study study, List<ModelWarnings> inspections, ShardIndex part) {
        try (Progress progress = progress(
                "replicates",
                study.models().stream()
                        .mapToLong(
                                model -> part.size(model.scenario().schedule().total()))
                        .sum())) {
            return Run.of(study, inspections, part, new Simulator(threads(), true, progress));
        }
    }
}
