package org.jackpine.cli;

import org.jackpine.job.Job;
import org.jackpine.job.study.CompareJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "compare",
        description = "Ranks a file's plans by how well they follow a census.",
        footer = "%nExample:%n  jackpine compare history.yaml --census census.csv --scale 0.878")
final class CompareCommand extends VariantsCommand {
    @Mixin
    CensusOptions census = new CensusOptions();

    @Override
    Job job() {
        Job.require(census.file != null, "compare needs --census CSV, a table of year and count");
        return new CompareJob(request(), census.request().orElseThrow());
    }
}
