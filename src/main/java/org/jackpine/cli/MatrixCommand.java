package org.jackpine.cli;

import java.util.ArrayList;
import java.util.List;
import org.jackpine.job.Job;
import org.jackpine.job.study.MatrixJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "matrix",
        description = "Analyses the projection matrix of each plan, or a square matrix in a table.",
        footer = "%nExample:%n  jackpine matrix teasel.csv --fecundity \"*:flowering\"")
final class MatrixCommand extends ScenarioCommand {
    @Option(
            names = "--fecundity",
            paramLabel = "ENTRIES",
            description =
                    "For a table: which entries are fecundity, separated by commas. Each is first-row, above-diagonal, a row, or TO:FROM by name, number or *. Default: the first row after its first entry.")
    List<String> fecundity = new ArrayList<>();

    @Override
    Job job() {
        return new MatrixJob(request(), fecundity);
    }
}
