package org.jackpine.job.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jackpine.experiment.Study;
import org.jackpine.io.Journal;
import org.jackpine.io.Numbers;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.Results;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;

/**
 * The scenario file that a job reads, and what the call changes in it.
 *
 * @param chosenThreads empty for one on each core
 */
public record ScenarioRequest(Path file, Overrides overrides, Optional<Integer> chosenThreads, boolean withReport) {
    public static final int MOST_THREADS = 4096;

    public ScenarioRequest {
        Job.require(
                chosenThreads.stream().allMatch(count -> count >= 1 && count <= MOST_THREADS),
                "--threads must be from 1 to " + MOST_THREADS);
    }

    public static ScenarioRequest of(Path file, Overrides overrides) {
        return new ScenarioRequest(file, overrides, Optional.empty(), true);
    }

    int threads() {
        return chosenThreads.orElse(Runtime.getRuntime().availableProcessors());
    }

    Study study(JobContext context) {
        return new Study(file, overrides, context.journal(), threads());
    }

    Output output(JobContext context, Results.Kind kind) {
        return context.output(file).forFiles(kind.fileNames());
    }

    void requireNoVariants(String job) {
        Job.require(
                overrides.variants().isEmpty(),
                job + " takes no variants; they are for check, run, compare and patches");
    }

    /** For a job that works on one plan. */
    void requireOnePlan(String job) {
        requireNoVariants(job);
        Job.require(overrides.scenarios().size() <= 1, job + " takes one --scenario");
    }

    /** The plan that is named, or else the file's first. */
    ScenarioRequest onOnePlan() {
        return overrides.scenarios().isEmpty()
                ? new ScenarioRequest(
                        file,
                        overrides.withScenarios(List.of(ScenarioFile.read(file, Overrides.NONE, new Journal())
                                .baseline())),
                        chosenThreads,
                        withReport)
                : this;
    }

    public Command command(String name) {
        return new Command(name, file)
                .each("--scenario", overrides.scenarios())
                .each(
                        "--set",
                        overrides.parameters().entrySet().stream()
                                .map(set -> set.getKey() + "=" + Numbers.full(set.getValue()))
                                .toList())
                .given("--replicates", overrides.replicates())
                .given("--seed", overrides.seed())
                .given("--variants", overrides.variants());
    }
}
