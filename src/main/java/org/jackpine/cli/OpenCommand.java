package org.jackpine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jackpine.cli.desktop.DefaultBrowser;
import org.jackpine.cli.desktop.StudiesFolder;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "open",
        description = "Starts the workbench, which edits and runs a model in your browser.",
        footer = "%nExample:%n  jackpine open study",
        usageHelpWidth = 100)
@SuppressWarnings("NullAway.Init")
final class OpenCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE|FOLDER",
            arity = "0..1",
            description = "A scenario file, or a folder, which is made if need be. Default: this folder.")
    @Nullable
    Path named;

    @Option(names = "--studies", description = "If no folder is named, open \"Jackpine studies\" in your Documents.")
    boolean studies;

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path place = Objects.requireNonNullElseGet(named, () -> studies ? StudiesFolder.make() : Path.of("."));
        boolean isFile = Files.isRegularFile(place);
        Path folder = isFile ? Objects.requireNonNull(place.toAbsolutePath().getParent()) : made(place);
        // Any kind of file may be dropped on a bundle's starter, and Home then says what can be done with it.
        String opened = isFile && (!studies || isScenario(place)) ? String.valueOf(place.getFileName()) : "";
        PrintWriter err = spec.commandLine().getErr();
        try (Workbench workbench = new Workbench(folder, opened)) {
            Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
            spec.commandLine().getOut().println(workbench.address());
            spec.commandLine().getOut().flush();
            err.println("The workbench on " + folder + " is at that address.");
            err.println("Leave this window open. To stop, press Quit on the page, or Ctrl+C here.");
            if (!noBrowser && !DefaultBrowser.open(workbench.address())) {
                err.println("No browser could be started, so open the address yourself.");
            }
            workbench.awaitQuit();
        }
        return 0;
    }

    private static boolean isScenario(Path file) {
        return file.toString().matches("(?is).*\\.ya?ml");
    }

    private static Path made(Path folder) {
        if (isScenario(folder)) {
            throw Place.of(folder).error("no such file");
        }
        ResultFolder.nearestExisting(folder, "cannot be opened", "");
        try {
            return Files.createDirectories(folder.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw Place.of(folder).error("cannot be made: " + Journal.reason(e));
        }
    }
}
