package org.jackpine.cli;

import org.jackpine.job.Job;
import org.jackpine.job.study.WorthJob;
import picocli.CommandLine.Command;

@Command(
        name = "worth",
        description = "Says what a result loses without each patch.",
        footer = "%nExample:%n  jackpine worth plans.yaml --goal extinction_risk")
final class WorthCommand extends GoalCommand {
    @Override
    Job job() {
        return new WorthJob(request(), aim());
    }
}
