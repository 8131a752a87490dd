package org.jackpine.cli;

import java.util.Optional;
import org.jackpine.job.Job;
import org.jackpine.job.study.ChooseJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "choose",
        description = "Finds the best plan for a budget, or the cheapest that meets a target.",
        footer = "%nExample:%n  jackpine choose plans.yaml --budget 150 --goal expected_minimum")
final class ChooseCommand extends GoalCommand {
    @Option(names = "--budget", paramLabel = "B", description = "The most that a plan may cost.")
    @Nullable
    Double budget;

    @Option(
            names = "--target",
            paramLabel = "COLUMN=VALUE",
            description = "Find the cheapest plan that is at least this good, as in extinction_risk=0.05.")
    @Nullable
    String target;

    @Option(
            names = "--plans",
            paramLabel = "N",
            description = "The most plans to try, in each shard. Default: " + ChooseJob.USUAL_PLANS + ".")
    @Nullable
    Integer plans;

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    Job job() {
        return new ChooseJob(
                request(),
                aim(),
                Optional.ofNullable(budget),
                Optional.ofNullable(target).map(ScenarioCommand::target),
                Optional.ofNullable(plans),
                cluster.placement());
    }
}
