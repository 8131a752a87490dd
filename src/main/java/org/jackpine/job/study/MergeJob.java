package org.jackpine.job.study;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.choice.Choice;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.experiment.cluster.ShardFolder;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.report.ChoiceResults;
import org.jackpine.report.Results;
import org.jackpine.report.SweepResults;
import org.jackpine.report.run.RunResults;

/** Joins the shards of a run, a sweep or a choice into its results, which by default go to the shards' own folder. */
public record MergeJob(Path shards, boolean withReport) implements Job {
    @Override
    public Command command() {
        return new Command("merge", shards);
    }

    @Override
    public void work(JobContext context) {
        Shard whole = new ShardFolder(shards).merge();
        context.outputOr(shards).deliver(results(whole), whole.withReport() && withReport);
    }

    static Results results(Shard whole) {
        Run run = whole.run();
        Choice choice = whole.choice();
        return run != null
                ? RunResults.of(run, Optional.empty(), whole.provenance())
                : choice != null
                        ? ChoiceResults.of(choice, whole.provenance())
                        : SweepResults.of(Objects.requireNonNull(whole.sweep()), whole.provenance());
    }
}
