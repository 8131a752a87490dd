package org.jackpine.job.study;

import java.util.List;
import java.util.Optional;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.Run;
import org.jackpine.experiment.Study;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.Results;
import org.jackpine.report.run.RunResults;

/** Ranks a file's plans by how well they follow a census. */
public record CompareJob(ScenarioRequest request, CensusRequest census) implements Job {
    @Override
    public Command command() {
        return census.addTo(request.command("compare"));
    }

    @Override
    public void work(JobContext context) {
        Study study = request.study(context);
        Census counts = census.read(study);
        Output output = request.output(context, Results.Kind.RUN);
        List<ModelWarnings> inspections = study.inspect();
        Provenance provenance = study.provenance(command().recorded(), counts.notes());
        Run run = new RunJob(request, Placement.HERE).project(study, inspections, context);
        output.deliver(RunResults.of(run, Optional.of(counts), provenance), request.withReport());
    }
}
