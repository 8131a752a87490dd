package org.jackpine.job.study;

import java.util.List;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.Results;
import org.jackpine.simulation.Simulator;

/** Projects every plan of a file. */
public record RunJob(ScenarioRequest request, Placement placement) implements Job {
    @Override
    public Command command() {
        return request.command("run");
    }

    @Override
    public void work(JobContext context) {
        Study study = request.study(context);
        Output output = request.output(context, Results.Kind.RUN);
        List<ModelWarnings> inspections = study.inspect();
        Provenance provenance = study.provenance(command().recorded(), List.of());
        if (!placement.submitted(this, request, provenance, context, output)) {
            placement.finish(
                    new Shard(
                            Shard.FORMAT,
                            placement.part(),
                            provenance,
                            request.withReport(),
                            project(study, inspections, context),
                            null),
                    context,
                    output);
        }
    }

    /** Projects a study's replicates, or a shard of them. */
    Run project(Study study, List<ModelWarnings> inspections, JobContext context) {
        ShardIndex part = placement.part();
        return context.counting(
                "replicates",
                study.models().stream()
                        .mapToLong(
                                model -> part.size(model.scenario().schedule().total()))
                        .sum(),
                done -> Run.of(
                        study, inspections, part, new Simulator(request.threads(), true, done, study.pairing())));
    }
}
