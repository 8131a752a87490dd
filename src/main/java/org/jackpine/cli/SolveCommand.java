package org.jackpine.cli;

import java.util.List;
import java.util.Map;
import org.jackpine.analysis.Summary;
import org.jackpine.experiment.Range;
import org.jackpine.experiment.Solver;
import org.jackpine.experiment.Study;
import org.jackpine.io.Names;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import org.jackpine.report.SolveResults;
import org.jackpine.simulation.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Finds the value of a parameter at which a result crosses a target.",
        footer = "%nExample:%n  jackpine solve plans.yaml --vary loss=0..1 --target extinction_risk=0.05")
final class SolveCommand extends ScenarioJob {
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
            description = "Steps of the first scan. Two crossings within one step are missed. Default: 12.")
    int steps = 12;

    @Override
    void work() {
        require(steps >= 1 && steps <= 10_000, "--steps must be from 1 to 10000");
        Range range = Range.parse(varied);
        Map.Entry<String, Double> goal = assignment("--target", target, "COLUMN=NUMBER, as in extinction_risk=0.05");
        require(
                Summary.NUMBERS.contains(goal.getKey()),
                "--target: summary.csv has no column of numbers " + Names.quote(goal.getKey())
                        + Names.suggest(goal.getKey(), Summary.NUMBERS));
        Study study = study();
        study.requireVaried(range, overrides());
        ResultFolder folder = folder(file, Results.Kind.SOLVE);
        study.inspect();
        Provenance provenance = study.provenance(call(), List.of());
        List<Solver.Solution> solutions;
        try (Progress progress = progress("replicates", -1)) {
            solutions = study.models().stream()
                    .map(model -> Solver.solve(
                            study,
                            model,
                            range,
                            goal.getKey(),
                            goal.getValue(),
                            steps,
                            new Simulator(threads(), false, progress)))
                    .toList();
        }
        deliver(
                SolveResults.of(solutions, range.parameter(), goal.getKey(), goal.getValue(), provenance),
                folder,
                !noReport);
    }
}
