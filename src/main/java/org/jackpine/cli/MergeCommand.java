package org.jackpine.cli;

import java.nio.file.Path;
import org.jackpine.job.Job;
import org.jackpine.job.study.MergeJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Joins the shards of a run, a sweep or a choice into its results.",
        footer = "%nExample:%n  jackpine merge results/plans")
@SuppressWarnings("NullAway.Init")
final class MergeCommand extends JobCommand {
    @Parameters(
            paramLabel = "DIR",
            description = "The folder that holds the shards. The results go there too, unless --out is given.")
    Path shards;

    @Option(names = "--no-report", description = "Write no report.html.")
    boolean noReport;

    @Override
    Job job() {
        return new MergeJob(shards, !noReport);
    }
}
