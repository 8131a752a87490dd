package org.jackpine.job.study;

import java.util.List;
import java.util.Optional;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.system.Shell;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.job.Remark;

/** Where a job is done: all of it here, one shard of it here, or its shards on a cluster. This never bears on a run's results. */
public record Placement(Optional<ShardIndex> shard, Optional<SlurmRequest> slurm) {
    public static final Placement HERE = new Placement(Optional.empty(), Optional.empty());

    public Placement {
        Job.require(shard.isEmpty() || slurm.isEmpty(), "give --slurm or --shard, not both");
    }

    ShardIndex part() {
        return shard.orElse(ShardIndex.WHOLE);
    }

    /** Submits the job if that was asked for, and says whether it was. */
    boolean submitted(Job job, ScenarioRequest request, Provenance provenance, JobContext context, Output output) {
        slurm.ifPresent(cluster -> {
            ResultFolder folder = output.folderFor("--slurm");
            context.warn(provenance.warnings());
            cluster.submit(job.command(), request, provenance, folder)
                    .forEach(line -> context.say(Remark.Role.STATUS, line));
        });
        return slurm.isPresent();
    }

    /** Writes a shard if one was asked for, and otherwise the results. */
    void finish(Shard done, JobContext context, Output output) {
        if (shard.isEmpty()) {
            output.deliver(MergeJob.results(done), done.withReport());
            return;
        }
        ResultFolder folder = output.folderFor("--shard");
        folder.add(done.file());
        context.say(
                Remark.Role.STATUS,
                "Wrote " + folder.path().resolve(done.part().fileName()) + ". Once all "
                        + done.part().count() + " shards are there: "
                        + Shell.HERE.line(
                                List.of("jackpine", "merge", folder.path().toString())));
    }
}
