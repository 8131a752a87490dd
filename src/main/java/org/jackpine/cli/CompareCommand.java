package org.jackpine.cli;

import java.util.List;
import java.util.Optional;
import org.jackpine.analysis.Census;
import org.jackpine.analysis.warnings.ModelWarnings;
import org.jackpine.experiment.ShardIndex;
import org.jackpine.experiment.Study;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.report.Results;
import org.jackpine.report.RunResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "compare",
        description = "Ranks a file's scenarios by how well they follow a census.",
        footer = "%nExample:%n  jackpine compare history.yaml --census census.csv --scale 0.878")
final class CompareCommand extends VariantsJob {
    @Mixin
    CensusOptions census = new CensusOptions();

    @Override
    void work() {
        require(census.file != null, "compare needs --census CSV, a table of year and count");
        Study study = study();
        Optional<Census> counts = census.read(study);
        ResultFolder folder = folder(file, Results.Kind.RUN);
        List<ModelWarnings> inspections = study.inspect();
        Provenance provenance = study.provenance(call(), counts.orElseThrow().notes());
        deliver(RunResults.of(project(study, inspections, ShardIndex.WHOLE), counts, provenance), folder, !noReport);
    }
}
