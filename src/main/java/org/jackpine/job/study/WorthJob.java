package org.jackpine.job.study;

import java.util.List;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.experiment.choice.PatchWorth;
import org.jackpine.io.output.Provenance;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.report.Results;
import org.jackpine.report.WorthResults;
import org.jackpine.simulation.model.Model;

/** Finds what a result loses without each patch. */
public record WorthJob(ScenarioRequest request, GoalRequest aim) implements Job {
    public WorthJob {
        request.requireOnePlan("worth");
    }

    @Override
    public Command command() {
        return aim.addTo(request.command("worth"));
    }

    @Override
    public void work(JobContext context) {
        Goal goal = aim.goal();
        Study study = request.onOnePlan().study(context);
        Model model = study.models().get(0);
        Output output = request.output(context, Results.Kind.WORTH);
        study.inspect();
        Provenance provenance = study.provenance(command().recorded(), List.of());
        Job.require(model.landscape().at(0).count() > 0, "the landscape has no patch at the first census");
        new Resumable(context, output, provenance, ShardIndex.WHOLE)
                .judging(
                        study,
                        goal,
                        request.threads(),
                        judge -> PatchWorth.of(model, judge),
                        patches -> output.deliver(
                                WorthResults.of(patches, model, goal, provenance), request.withReport()));
    }
}
