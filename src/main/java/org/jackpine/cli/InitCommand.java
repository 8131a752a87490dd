package org.jackpine.cli;

import java.util.Optional;
import org.jackpine.job.Job;
import org.jackpine.job.data.InitJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a small, working project to start from.",
        footer = "%nExample:%n  jackpine init raster --out study%n  jackpine run study/scenario.yaml")
final class InitCommand extends JobCommand {
    @Parameters(
            paramLabel = "TEMPLATE",
            arity = "0..1",
            description =
                    "single (one population; the default), patches (a patch table), raster, or an example or published model from --list. The project goes to --out, by default a folder of that name.")
    String template = "single";

    @Option(names = "--list", description = "List the templates and the published models.")
    boolean list;

    @Override
    Job job() {
        return new InitJob(Optional.of(template).filter(name -> !list));
    }
}
