package org.jackpine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.experiment.Range;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.job.Destination;
import org.jackpine.job.Job;
import org.jackpine.job.study.CensusRequest;
import org.jackpine.job.study.CheckJob;
import org.jackpine.job.study.ChooseJob;
import org.jackpine.job.study.CompareJob;
import org.jackpine.job.study.GoalRequest;
import org.jackpine.job.study.MatrixJob;
import org.jackpine.job.study.PatchesJob;
import org.jackpine.job.study.Placement;
import org.jackpine.job.study.RunJob;
import org.jackpine.job.study.ScenarioRequest;
import org.jackpine.job.study.SolveJob;
import org.jackpine.job.study.SweepJob;
import org.jackpine.job.study.Target;
import org.jackpine.job.study.WorthJob;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;

/**
 * A scenario file, with the changes that a program makes to it. It is immutable: each change gives a new project.
 * A fault in the input is thrown as an {@link IllegalArgumentException} whose message names the file, line and cause. Each job gives the same results as the command of its name, and writes and prints nothing.
 */
public final class Project {
    private final Path file;
    private final Overrides overrides;
    private final int threads;
    private final ProgressListener listener;

    private Project(Path file, Overrides overrides, int threads, ProgressListener listener) {
        this.file = file;
        this.overrides = overrides;
        this.threads = threads;
        this.listener = listener;
    }

    /** Reads a scenario file. It is read again, and checked in full, by each job. */
    public static Project load(Path file) {
        Project project = new Project(
                file, Overrides.NONE, Runtime.getRuntime().availableProcessors(), (task, done, total) -> true);
        project.scenarios();
        return project;
    }

    /** The names of the scenarios that will run, in the file's order. */
    public List<String> scenarios() {
        return ScenarioFile.read(file, overrides, new Journal()).names();
    }

    /** Takes only these scenarios. */
    public Project only(String... scenarios) {
        return with(overrides.withScenarios(List.of(scenarios)));
    }

    /** Gives a parameter a value in every scenario. */
    public Project set(String parameter, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(Names.quote(parameter) + " must be set to a number, not " + value);
        }
        Map<String, Double> values = new LinkedHashMap<>(overrides.parameters());
        values.put(parameter, value);
        return with(overrides.withParameters(values));
    }

    /** Sets the replicates in each run. */
    public Project replicates(int replicates) {
        return with(overrides.withReplicates(replicates));
    }

    /** Sets the random seed. */
    public Project seed(long seed) {
        return with(overrides.withSeed(seed));
    }

    /** Makes a scenario of each row of a table, whose columns set parameters. */
    public Project variants(Path table) {
        return with(overrides.withVariants(table));
    }

    /** Sets the threads to use, by default one for each core. Results do not depend on it. */
    public Project threads(int count) {
        return new Project(file, overrides, count, listener);
    }

    /** Tells a listener of each job's progress, and lets it cancel the job. */
    public Project watched(ProgressListener by) {
        return new Project(file, overrides, threads, by);
    }

    /** Looks for all that {@link #run} would refuse or warn of. The table "values" has each key's value, and where it came from. */
    public Report check() {
        return report(new CheckJob(request(), true));
    }

    /** Projects the scenarios. */
    public Report run() {
        return report(new RunJob(request(), Placement.HERE));
    }

    /** Ranks the scenarios by how well they follow a table of year and count, whose counts are first multiplied by the scale. */
    public Report compare(Path census, double scale) {
        return report(new CompareJob(request(), new CensusRequest(census, Optional.of(scale), Optional.empty())));
    }

    /** Analyses each scenario's projection matrix. */
    public Report matrix() {
        return report(new MatrixJob(request(), List.of()));
    }

    /** Finds the patches of one scenario, by default the first, at its first census. */
    public Report patches() {
        return report(new PatchesJob(request(), Optional.empty(), false, List.of(), false));
    }

    /** Projects so many sets of parameter values, and finds which parameters the results depend on. */
    public Report sweep(int samples, ParameterRange... ranges) {
        return report(
                SweepJob.of(request(), Arrays.stream(ranges).map(Project::range).toList(), samples));
    }

    /** Finds the value of a parameter at which a column of the summary, such as "extinction_risk", crosses a target. */
    public Report solve(ParameterRange range, String column, double target) {
        return report(new SolveJob(request(), range(range), new Target(column, target), Optional.empty()));
    }

    /** Finds the options that do most for a column of the summary within a budget. It works on one scenario, by default the first. */
    public Report choose(double budget, String goal) {
        return report(ChooseJob.within(request(), budget, goal));
    }

    /** Finds what a column of the summary loses without each patch. It works on one scenario, by default the first. */
    public Report worth(String goal) {
        return report(new WorthJob(request(), new GoalRequest(Optional.of(goal), false)));
    }

    /**
     * Gives this project to a command that reads a scenario file, for an option that the methods above lack, as in {@code call("sweep",
     * "--vary", "loss=0..1", "--grid")}. See {@link Jackpine#call}.
     */
    public Report call(String command, String... options) {
        List<String> words = new ArrayList<>(List.of(command, "--threads=" + threads));
        words.addAll(request().command(command).options());
        words.addAll(List.of(options));
        words.addAll(List.of("--", file.toString()));
        return Jackpine.call(words, new Watch(listener));
    }

    private ScenarioRequest request() {
        return new ScenarioRequest(
                file, overrides, Optional.of(Math.max(1, Math.min(ScenarioRequest.MOST_THREADS, threads))), true);
    }

    private Report report(Job job) {
        return Report.of(job.run(new Destination.Memory(), new Watch(listener)));
    }

    private static Range range(ParameterRange range) {
        return new Range(range.parameter(), range.low(), range.high());
    }

    private Project with(Overrides changed) {
        return new Project(file, changed, threads, listener);
    }
}
