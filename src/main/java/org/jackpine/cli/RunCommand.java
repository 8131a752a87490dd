package org.jackpine.cli;

import java.util.List;
import org.jackpine.analysis.Traps;
import org.jackpine.experiment.Part;
import org.jackpine.experiment.Shard;
import org.jackpine.experiment.Study;
import org.jackpine.io.Provenance;
import org.jackpine.io.ResultFolder;
import org.jackpine.report.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = "Projects every scenario of a file.",
        footer = "%nExample:%n  jackpine run plans.yaml --scenario current --set loss=0.3 --replicates 200")
final class RunCommand extends ScenarioJob {
    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    public void run() {
        Part part = cluster.part();
        Study study = study();
        ResultFolder folder = folder(file, Results.Kind.RUN);
        List<Traps> traps = study.traps();
        Provenance provenance = study.provenance(call(), List.of());
        if (!cluster.submitted(this, provenance, folder)) {
            cluster.finish(
                    this,
                    new Shard(Shard.FORMAT, part, provenance, !noReport, project(study, traps, part), null),
                    folder);
        }
    }
}
