package org.jackpine.cli;

import java.nio.file.Path;
import org.jackpine.job.Job;
import org.jackpine.job.data.ImportJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Turns a RAMAS Metapop model or a Vortex project into a scenario file.",
        footer =
                "%nExample:%n  jackpine import lizard.mp --out lizard%n  jackpine compare lizard/scenario.yaml --census lizard/ramas_results.csv")
@SuppressWarnings("NullAway.Init")
final class ImportCommand extends JobCommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "A RAMAS .mp model of version 5 or 6, or a Vortex 10 .xml project, with its side files beside it.")
    Path file;

    @Option(names = "--force", description = "Replace files in the folder even if they differ, as they do once edited.")
    boolean force;

    @Override
    Job job() {
        return new ImportJob(file, force);
    }
}
