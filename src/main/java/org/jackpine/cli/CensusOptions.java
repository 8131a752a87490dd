package org.jackpine.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jackpine.job.Job;
import org.jackpine.job.study.CensusRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a census. */
final class CensusOptions {
    @Option(names = "--census", paramLabel = "CSV", description = "A table of year and count.")
    @Nullable
    Path file;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "Multiply the counts by this, to match the animals that the model holds. Default: 1.")
    @Nullable
    Double scale;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The census's column of counts, or the site whose rows to use.")
    @Nullable
    String column;

    Optional<CensusRequest> request() {
        Job.require(
                file != null || ((scale == null || scale == 1) && column == null),
                "--scale and --column need --census");
        return Optional.ofNullable(file)
                .map(path -> new CensusRequest(path, Optional.ofNullable(scale), Optional.ofNullable(column)));
    }
}
