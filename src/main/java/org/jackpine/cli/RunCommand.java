package org.jackpine.cli;

import java.util.List;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.experiment.cluster.Shard;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = "Projects every scenario of a file.",
        footer = "%nExample:%n  jackpine run plans.yaml --scenario current --set loss=0.3 --replicates 200")
final class RunCommand extends VariantsJob {
    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    void work() {
        ShardIndex part = cluster.part();
        Study study = study();
        ResultFolder folder = folder(file, Results.Kind.RUN);
        List<ModelWarnings> inspections = study.inspect();
        Provenance provenance = study.provenance(call(), List.of());
        if (!cluster.submitted(this, provenance, folder)) {
            cluster.finish(
                    this,
                    new Shard(Shard.FORMAT, part, provenance, !noReport, project(study, inspections, part), null),
                    folder);
        }
    }
}
