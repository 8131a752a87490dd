package org.jackpine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.job.Job;
import org.jackpine.job.study.ScenarioRequest;
import org.jackpine.job.study.Target;
import org.jackpine.scenario.Overrides;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a scenario file. */
@SuppressWarnings("NullAway.Init")
abstract class ScenarioCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The scenario file.")
    Path file;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Take only this plan. May be repeated.")
    List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "PARAMETER=VALUE",
            description = "Give a parameter this value in every plan. May be repeated.")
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

    ScenarioRequest request() {
        return new ScenarioRequest(file, overrides(), Optional.ofNullable(threads), !noReport);
    }

    Overrides overrides() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String setting : settings) {
            Map.Entry<String, Double> pair = assignment("--set", setting, "PARAMETER=NUMBER, as in loss=0.41");
            values.put(pair.getKey(), pair.getValue());
        }
        return new Overrides(scenarios, values, Optional.ofNullable(replicates), Optional.ofNullable(seed));
    }

    static Target target(String text) {
        Map.Entry<String, Double> pair = assignment("--target", text, "COLUMN=NUMBER, as in extinction_risk=0.05");
        return new Target(pair.getKey(), pair.getValue());
    }

    private static Map.Entry<String, Double> assignment(String option, String text, String form) {
        int equals = text.lastIndexOf('=');
        double value = Numbers.parse(text.substring(equals + 1).strip());
        Job.require(equals > 0 && !Double.isNaN(value), option + " " + Names.quote(text) + " must be " + form);
        return Map.entry(text.substring(0, equals).strip(), value);
    }
}
