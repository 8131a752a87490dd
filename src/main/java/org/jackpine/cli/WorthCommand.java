package org.jackpine.cli;

import java.util.List;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.choice.Goal;
import org.jackpine.experiment.choice.PatchWorth;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import org.jackpine.report.WorthResults;
import picocli.CommandLine.Command;

@Command(
        name = "worth",
        description = "Says what a result loses without each patch.",
        footer = "%nExample:%n  jackpine worth plans.yaml --goal extinction_risk")
final class WorthCommand extends GoalJob {
    @Override
    void work() {
        Goal goal = goal();
        Study study = study();
        ResultFolder folder = folder(file, Results.Kind.WORTH);
        study.inspect();
        Provenance provenance = study.provenance(call(), List.of());
        require(study.models().get(0).landscape().at(0).count() > 0, "the landscape has no patch at the first census");
        judged(
                study,
                provenance,
                folder,
                ShardIndex.WHOLE,
                judge -> PatchWorth.of(study.models().get(0), judge),
                patches ->
                        deliver(WorthResults.of(patches, study.models().get(0), goal, provenance), folder, !noReport));
    }
}
