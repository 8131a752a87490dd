package org.jackpine.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jackpine.job.Job;
import org.jackpine.job.study.PatchesJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "patches",
        description = "Finds the populations that a landscape yields, and writes them for a GIS.",
        footer = "%nExample:%n  jackpine patches plans.yaml --year 2010")
final class PatchesCommand extends VariantsCommand {
    @Option(
            names = "--year",
            paramLabel = "Y",
            description = "The year of the habitat. Default: the landscape's own, or the start.")
    @Nullable
    Integer year;

    @Option(
            names = "--corridors",
            description = "With resistance: write corridors.tif, for the links from each patch to its three nearest.")
    boolean corridors;

    @Option(
            names = "--corridor",
            paramLabel = "A,B",
            description = "The same for the link between two patches. May be repeated.")
    List<String> pairs = new ArrayList<>();

    @Option(names = "--all", description = "Write the patches of every plan and every year, in one table and one map.")
    boolean all;

    @Override
    Job job() {
        return new PatchesJob(
                request(),
                Optional.ofNullable(year),
                corridors,
                pairs.stream()
                        .map(pair -> Arrays.stream(pair.split(",", -1))
                                .map(String::strip)
                                .toList())
                        .toList(),
                all);
    }
}
