package org.jackpine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jackpine.io.output.ResultFolder;

/**
 * Runs the usual commands on a tiny project and discards the results. The launcher has Java archive the classes that
 * this loads, so that every later command starts sooner.
 */
final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        Path folder = Files.createTempDirectory("jackpine");
        try {
            for (String template : List.of("patches", "raster")) {
                call("init", template, "--out", folder.resolve(template));
                for (String command : List.of("check", "run", "matrix")) {
                    call(
                            command,
                            folder.resolve(template).resolve("scenario.yaml"),
                            "--replicates",
                            2,
                            "--out",
                            folder.resolve(command));
                }
            }
            call("init", "warbler", "--out", folder.resolve("warbler"));
            call("patches", folder.resolve("warbler").resolve("scenario.yaml"), "--out", folder.resolve("found"));
            call(
                    "fit",
                    "brood",
                    Files.writeString(folder.resolve("broods.csv"), "fledglings\n1\n2\n5\n"),
                    "--out",
                    folder.resolve("fit"));
        } finally {
            ResultFolder.deleteTree(folder);
        }
    }

    private static void call(Object... words) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.execute(
                nowhere, nowhere, Arrays.stream(words).map(Object::toString).toArray(String[]::new));
    }
}
