package org.jackpine.job.study;

import java.util.List;
import java.util.Optional;
import org.jackpine.experiment.Range;
import org.jackpine.experiment.Solver;
import org.jackpine.experiment.Study;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.job.Progress;
import org.jackpine.report.Results;
import org.jackpine.report.SolveResults;
import org.jackpine.simulation.Simulator;

/**
 * Finds the value of a parameter at which a result crosses a target.
 *
 * @param steps of the first scan
 */
public record SolveJob(ScenarioRequest request, Range range, Target target, Optional<Integer> steps) implements Job {
    public static final int USUAL_STEPS = 12;

    public SolveJob {
        request.requireNoVariants("solve");
        Job.require(steps.stream().allMatch(count -> count >= 1 && count <= 10_000), "--steps must be from 1 to 10000");
    }

    @Override
    public Command command() {
        return request.command("solve")
                .each("--vary", List.of(range.words()))
                .each("--target", List.of(target.words()))
                .given("--steps", steps);
    }

    @Override
    public void work(JobContext context) {
        Study study = request.study(context);
        study.requireVaried(range, request.overrides());
        Output output = request.output(context, Results.Kind.SOLVE);
        study.inspect();
        Provenance provenance = study.provenance(command().recorded(), List.of());
        List<Solver.Solution> solutions = context.counting(
                "replicates",
                Progress.UNKNOWN,
                done -> study.models().stream()
                        .map(model -> Solver.solve(
                                study,
                                model,
                                range,
                                target.column(),
                                target.value(),
                                steps.orElse(USUAL_STEPS),
                                new Simulator(request.threads(), false, done)))
                        .toList());
        output.deliver(
                SolveResults.of(solutions, range.parameter(), target.column(), target.value(), provenance),
                request.withReport());
    }
}
