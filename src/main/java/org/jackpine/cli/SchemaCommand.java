package org.jackpine.cli;

import java.util.List;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;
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
            say(TextFile.resource(SCHEMA).strip());
        } else {
            write(
                    new FileSet().text(SCHEMA, TextFile.resource(SCHEMA)),
                    List.of(),
                    List.of(),
                    new ResultFolder(out, journal));
        }
    }
}
