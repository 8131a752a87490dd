package org.jackpine.cli;

import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jackpine.io.Place;
import org.jackpine.workbench.Workbench;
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
    Path place = Path.of(".");

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() throws IOException, InterruptedException {
        boolean isFile = Files.isRegularFile(place);
        if (!isFile && place.toString().matches("(?is).*\\.ya?ml")) {
            throw Place.of(place).error("no such file");
        }
        Path folder = isFile
                ? Objects.requireNonNull(place.toAbsolutePath().getParent())
                : Files.createDirectories(place.toAbsolutePath().normalize());
        try (Workbench workbench = new Workbench(folder, isFile ? String.valueOf(place.getFileName()) : "")) {
            Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
            spec.commandLine().getOut().println(workbench.address());
            spec.commandLine().getOut().flush();
            spec.commandLine().getErr().println("The workbench is at that address until you press Ctrl+C.");
            if (!noBrowser && !GraphicsEnvironment.isHeadless()) {
                browse(workbench.address());
            }
            new CountDownLatch(1).await();
        }
        return 0;
    }

    private void browse(String address) {
        try {
            Desktop.getDesktop().browse(URI.create(address));
        } catch (IOException | UnsupportedOperationException | AWTError | LinkageError e) {
            spec.commandLine().getErr().println("No browser could be started, so open the address yourself.");
        }
    }
}
