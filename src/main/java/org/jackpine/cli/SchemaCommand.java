package org.jackpine.cli;

import org.jackpine.job.Job;
import org.jackpine.job.data.SchemaJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "schema",
        description = "Prints the JSON Schema of scenario files, for editors.",
        footer = "%nExample:%n  jackpine schema > scenario.schema.json")
final class SchemaCommand extends JobCommand {
    @Option(names = "--reference", description = "Print the reference of all the keys instead, as Markdown.")
    boolean reference;

    @Override
    Job job() {
        return new SchemaJob(reference);
    }
}
