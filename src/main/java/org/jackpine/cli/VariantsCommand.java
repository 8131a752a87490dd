package org.jackpine.cli;

import java.nio.file.Path;
import org.jackpine.scenario.Overrides;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that can take its scenarios from a table of variants. */
abstract class VariantsCommand extends ScenarioCommand {
    @Option(
            names = "--variants",
            paramLabel = "TABLE",
            description =
                    "Make a plan of each row, whose columns set parameters. The rows start from the file's first plan, or from each --scenario.")
    @Nullable
    Path variants;

    @Override
    Overrides overrides() {
        return variants == null ? super.overrides() : super.overrides().withVariants(variants);
    }
}
