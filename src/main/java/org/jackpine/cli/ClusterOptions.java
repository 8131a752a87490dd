package org.jackpine.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.job.Job;
import org.jackpine.job.study.Placement;
import org.jackpine.job.study.SlurmRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that spread a job over machines. */
final class ClusterOptions {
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

    Placement placement() {
        Job.require(
                slurm != null || (options().isEmpty() && throttle == null),
                "--partition, --time, --mem, --throttle, --cluster and --sbatch need --slurm");
        Job.require(throttle == null || throttle > 0, "--throttle must be at least 1");
        return new Placement(
                Optional.ofNullable(shard).map(ShardIndex::parse),
                Optional.ofNullable(slurm)
                        .map(shards -> new SlurmRequest(
                                shards, options(), throttle == null ? 0 : throttle, Main.class.getName())));
    }

    private List<String> options() {
        Stream<Optional<String>> named = Stream.of(
                Optional.ofNullable(partition).map("--partition="::concat),
                Optional.ofNullable(time).map("--time="::concat),
                Optional.ofNullable(cluster).map("--clusters="::concat),
                Optional.ofNullable(memory).map("--mem="::concat));
        return Stream.concat(named.flatMap(Optional::stream), others.stream()).toList();
    }
}
