package org.jackpine.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jackpine.experiment.Range;
import org.jackpine.job.Job;
import org.jackpine.job.study.SweepJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Varies parameters together, and says which ones the results depend on.",
        footer = "%nExample:%n  jackpine sweep plans.yaml --vary survival=0.6..0.74 --vary loss=0..0.6 --samples 256")
final class SweepCommand extends ScenarioCommand {
    @Option(
            names = "--vary",
            paramLabel = "P=LO..HI",
            required = true,
            arity = "1..*",
            description = "A parameter and its range. May be repeated.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description =
                    "The number of parameter sets. With k parameters, the indices need N x (k + 1) more. Default: "
                            + SweepJob.USUAL_SAMPLES + ".")
    @Nullable
    Integer samples;

    @Option(
            names = "--grid",
            description = "Use the largest full grid of at most N points, in place of a space-filling design.")
    boolean grid;

    @Option(names = "--no-indices", description = "Project only the samples, and leave importance.csv empty.")
    boolean noIndices;

    @Option(
            names = "--keep",
            paramLabel = "SHARE",
            description =
                    "With --census: the share of samples that goes to draws.csv. Default: " + SweepJob.USUAL_KEEP + ".")
    @Nullable
    Double keep;

    @Mixin
    CensusOptions census = new CensusOptions();

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    Job job() {
        return new SweepJob(
                request(),
                varied.stream().map(Range::parse).toList(),
                Optional.ofNullable(samples),
                grid,
                !noIndices,
                Optional.ofNullable(keep),
                census.request(),
                cluster.placement());
    }
}
