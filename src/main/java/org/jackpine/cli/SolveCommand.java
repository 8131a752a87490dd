package org.jackpine.cli;

import java.util.Optional;
import org.jackpine.experiment.Range;
import org.jackpine.job.Job;
import org.jackpine.job.study.SolveJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Finds the value of a parameter at which a result crosses a target.",
        footer = "%nExample:%n  jackpine solve plans.yaml --vary loss=0..1 --target extinction_risk=0.05")
final class SolveCommand extends ScenarioCommand {
    @Option(
            names = "--vary",
            paramLabel = "P=LO..HI",
            required = true,
            description = "The parameter and the range to search.")
    String varied = "";

    @Option(
            names = "--target",
            paramLabel = "COLUMN=VALUE",
            required = true,
            description = "A column of summary.csv and the value to reach.")
    String target = "";

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Steps of the first scan. Two crossings within one step are missed. Default: "
                    + SolveJob.USUAL_STEPS + ".")
    @Nullable
    Integer steps;

    @Override
    Job job() {
        return new SolveJob(request(), Range.parse(varied), target(target), Optional.ofNullable(steps));
    }
}
