package org.jackpine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import org.jackpine.report.RunResults;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;
import org.jackpine.simulation.Simulator;

/**
 * A scenario file, with the changes that a program makes to it. It is immutable: each change gives a new project.
 * A fault in the input is thrown as an {@link IllegalArgumentException} whose message names the file, line and cause.
 */
public final class Project {
    private final Path file;
    private final Overrides overrides;
    private final int threads;

    private Project(Path file, Overrides overrides, int threads) {
        this.file = file;
        this.overrides = overrides;
        this.threads = threads;
    }

    /** Reads a scenario file. It is read again, and checked in full, by each {@link #run}. */
    public static Project load(Path file) {
        Project project = new Project(file, Overrides.NONE, Runtime.getRuntime().availableProcessors());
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
        return new Project(file, overrides, count);
    }

    /** Projects the scenarios, with the same results as the run command. Nothing is written or printed. */
    public Report run() {
        Journal journal = new Journal();
        Study study = new Study(file, overrides, journal, threads);
        List<ModelWarnings> inspections = study.inspect();
        List<String> call = new ArrayList<>(List.of("jackpine", "run", String.valueOf(file.getFileName())));
        call.addAll(options());
        overrides.variants().ifPresent(table -> call.addAll(List.of("--variants", Provenance.beside(file, table))));
        Results results = RunResults.of(
                Run.of(study, inspections, ShardIndex.WHOLE, new Simulator(threads, true, done -> {})),
                Optional.empty(),
                study.provenance(call, List.of()));
        return new Report(
                results.tables(),
                results.provenance().warnings(),
                Stream.concat(results.provenance().notes().stream().map("Note: "::concat), results.findings().stream())
                        .collect(Collectors.joining("\n")),
                folder -> new ResultFolder(folder, journal)
                        .replace(results.files(true), results.kind().fileNames()));
    }

    /**
     * Gives this project to a command that reads a scenario file, as in {@code call("solve", "--vary", "loss=0..1",
     * "--target", "extinction_risk=0.05")}. See {@link Jackpine#call}.
     */
    public Report call(String command, String... options) {
        List<String> words = new ArrayList<>(List.of(command, "--threads=" + threads));
        words.addAll(options());
        overrides.variants().ifPresent(table -> words.add("--variants=" + table));
        words.addAll(List.of(options));
        words.addAll(List.of("--", file.toString()));
        return Jackpine.call(words.toArray(String[]::new));
    }

    private List<String> options() {
        List<String> words = new ArrayList<>();
        overrides.scenarios().forEach(name -> words.addAll(List.of("--scenario", name)));
        overrides
                .parameters()
                .forEach((name, value) -> words.addAll(List.of("--set", name + "=" + Numbers.full(value))));
        overrides.replicates().ifPresent(count -> words.addAll(List.of("--replicates", count.toString())));
        overrides.seed().ifPresent(seed -> words.addAll(List.of("--seed", seed.toString())));
        return words;
    }

    private Project with(Overrides changed) {
        return new Project(file, changed, threads);
    }
}
