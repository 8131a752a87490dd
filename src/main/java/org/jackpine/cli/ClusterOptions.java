package org.jackpine.cli;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.cluster.SbatchOptions;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.experiment.cluster.Slurm;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that spread a job over machines. */
final class ClusterOptions {
    /** The options that say where a job runs, and do not bear on its results. */
    static final Set<String> NAMES =
            Set.of("--shard", "--slurm", "--partition", "--time", "--memory", "--cluster", "--throttle", "--sbatch");

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do only part I of N, counted from 1, for merge to join.")
    @Nullable
    String shard;

    @Option(
            names = "--slurm",
            paramLabel = "N",
            description = "Submit N shards and their merge to Slurm. Given again, it submits only what is missing.")
    @Nullable
    Integer slurm;

    @Option(names = "--partition", paramLabel = "NAME", description = "With --slurm: the partition.")
    @Nullable
    String partition;

    @Option(
            names = "--time",
            paramLabel = "LIMIT",
            description = "With --slurm: each task's time limit, such as 2:00:00.")
    @Nullable
    String time;

    @Option(
            names = {"--mem", "--memory"},
            paramLabel = "SIZE",
            description = "With --slurm: each task's memory, such as 4G. Java stays within it.")
    @Nullable
    String memory;

    @Option(names = "--throttle", paramLabel = "N", description = "With --slurm: the most tasks that run at once.")
    @Nullable
    Integer throttle;

    @Option(
            names = "--cluster",
            paramLabel = "NAME",
            description = "With --slurm: the cluster, at a site that has several.")
    @Nullable
    String cluster;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "With --slurm: any other option for sbatch, as in --sbatch=--account=lab.")
    List<String> others = new ArrayList<>();

    ShardIndex part() {
        Job.require(slurm == null || shard == null, "give --slurm or --shard, not both");
        Job.require(
                slurm != null || (options().isEmpty() && throttle == null),
                "--partition, --time, --mem, --throttle, --cluster and --sbatch need --slurm");
        Job.require(throttle == null || throttle > 0, "--throttle must be at least 1");
        return shard == null ? ShardIndex.WHOLE : ShardIndex.parse(shard);
    }

    /** Submits the job if that was asked for, and says whether it was. */
    boolean submitted(ScenarioJob job, Provenance provenance, ResultFolder folder) {
        if (slurm == null) {
            return false;
        }
        job.requireDisk("--slurm");
        Path out = folder.path().toAbsolutePath().normalize();
        List<String> arguments = new ArrayList<>(
                List.of(job.spec.name(), job.file.toAbsolutePath().toString(), "--out=" + out));
        job.spec.options().stream()
                .filter(option -> !NAMES.contains(option.longestName())
                        && !option.longestName().matches("--out|--threads|--receipt"))
                .forEach(option -> option.originalStringValues()
                        .forEach(value -> arguments.add(
                                option.longestName() + (option.arity().max() > 0 ? "=" + value : ""))));
        SbatchOptions options = SbatchOptions.of(options(), throttle == null ? 0 : throttle);
        List<String> program = new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:MaxRAMPercentage=75"));
        List<String> ownHeap = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-Xmx"))
                .toList();
        boolean ownFits = !ownHeap.isEmpty()
                && Runtime.getRuntime().maxMemory() >> 20 < options.heap().orElse(Long.MAX_VALUE) * 0.96;
        program.addAll(
                ownFits
                        ? ownHeap
                        : options.heap().stream()
                                .mapToObj(heap -> "-Xmx" + heap + "m")
                                .toList());
        program.addAll(List.of(
                "-cp",
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .collect(Collectors.joining(File.pathSeparator)),
                Main.class.getName()));
        job.warn(provenance.warnings());
        new Slurm(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        program,
                        arguments,
                        out,
                        slurm,
                        job.threads == null ? 1 : job.threads(),
                        options)
                .submit(provenance, folder)
                .forEach(job::say);
        return true;
    }

    private List<String> options() {
        Stream<Optional<String>> named = Stream.of(
                Optional.ofNullable(partition).map("--partition="::concat),
                Optional.ofNullable(time).map("--time="::concat),
                Optional.ofNullable(cluster).map("--clusters="::concat),
                Optional.ofNullable(memory).map("--mem="::concat));
        return Stream.concat(named.flatMap(Optional::stream), others.stream()).toList();
    }

    /** Writes a shard if one was asked for, and otherwise the results. */
    void finish(Job job, Shard done, ResultFolder folder) {
        if (shard == null) {
            MergeCommand.deliver(job, done, folder, done.withReport());
            return;
        }
        job.requireDisk("--shard");
        folder.add(done.file());
        job.say("Wrote " + folder.path().resolve(done.part().fileName()) + ". Once all "
                + done.part().count() + " shards are there: "
                + Provenance.forShell(List.of("jackpine", "merge", folder.path().toString())));
    }
}
