package org.jackpine.cli;

import java.util.List;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.scenario.reference.KeySchema;
import picocli.CommandLine.Command;

@Command(
        name = "schema",
        description = "Prints the JSON Schema of scenario files, for editors.",
        footer = "%nExample:%n  jackpine schema > scenario.schema.json")
final class SchemaCommand extends Job {
    static final String SCHEMA = "scenario.schema.json";

    @Override
    void work() {
        if (out == null) {
            say(KeySchema.json().strip());
        } else {
            write(new FileSet().text(SCHEMA, KeySchema.json()), List.of(), List.of(), new ResultFolder(out, journal));
        }
    }
}
