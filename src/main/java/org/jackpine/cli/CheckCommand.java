package org.jackpine.cli;

import org.jackpine.job.Job;
import org.jackpine.job.study.CheckJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Checks a scenario file, tries a few replicates of it, and says what it found.",
        footer = "%nExample:%n  jackpine check plans.yaml")
final class CheckCommand extends VariantsCommand {
    @Option(names = "--values", description = "Also list the value of every key in each plan, and where it came from.")
    boolean values;

    @Override
    Job job() {
        return new CheckJob(request(), values);
    }
}
