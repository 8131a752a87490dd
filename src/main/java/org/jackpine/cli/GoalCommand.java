package org.jackpine.cli;

import java.util.Optional;
import org.jackpine.job.study.GoalRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that weighs variants of one scenario by a goal. */
abstract class GoalCommand extends ScenarioCommand {
    @Option(
            names = "--goal",
            paramLabel = "COLUMN",
            description = "A column of summary.csv. Default: expected_minimum.")
    @Nullable
    String column;

    @Option(
            names = "--reverse",
            description =
                    "Aim the other way, as for a pest. By default a risk is lowered and any other goal is raised.")
    boolean reverse;

    GoalRequest aim() {
        return new GoalRequest(Optional.ofNullable(column), reverse);
    }
}
