package org.jackpine.cli;

import org.jackpine.job.Job;
import org.jackpine.job.study.RunJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = "Projects every plan of a file.",
        footer = "%nExample:%n  jackpine run plans.yaml --scenario current --set loss=0.3 --replicates 200")
final class RunCommand extends VariantsCommand {
    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    Job job() {
        return new RunJob(request(), cluster.placement());
    }
}
