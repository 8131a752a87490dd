package org.jackpine.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.choice.Choice;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.experiment.cluster.ShardFolder;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.ChoiceResults;
import org.jackpine.report.RunResults;
import org.jackpine.report.SweepResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Joins the shards of a run, a sweep or a choice into its results.",
        footer = "%nExample:%n  jackpine merge results/plans")
@SuppressWarnings("NullAway.Init")
final class MergeCommand extends Job {
    @Parameters(
            paramLabel = "DIR",
            description = "The folder that holds the shards. The results go there too, unless --out is given.")
    Path shards;

    @Option(names = "--no-report", description = "Write no report.html.")
    boolean noReport;

    @Override
    void work() {
        Shard whole = new ShardFolder(shards).merge();
        deliver(this, whole, folderOr(shards), whole.withReport() && !noReport);
    }

    static void deliver(Job job, Shard whole, ResultFolder folder, boolean withPage) {
        Run run = whole.run();
        Choice choice = whole.choice();
        job.deliver(
                run != null
                        ? RunResults.of(run, Optional.empty(), whole.provenance())
                        : choice != null
                                ? ChoiceResults.of(choice, whole.provenance())
                                : SweepResults.of(Objects.requireNonNull(whole.sweep()), whole.provenance()),
                folder,
                withPage);
    }
}
