package org.jackpine.cli.desktop;

import java.awt.AWTError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.filechooser.FileSystemView;
import org.jackpine.io.Journal;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.system.OperatingSystem;

/** Where a user's studies are kept if no other folder is named. It lies outside the program's folder, and so outlasts an upgrade. */
public final class StudiesFolder {
    private static final String NAME = "Jackpine studies";
    private static final int SECONDS_TO_STOP = 3;
    private static final String ABOUT = """
            Jackpine's workbench keeps your studies in this folder.

            Each example and each imported model gets a folder of its own here, and every job's tables and report are under
            "results". You can copy maps and field data in. They stay when you delete or upgrade Jackpine.
            """;

    private StudiesFolder() {}

    /** Makes it if need be. Its note also keeps it from being empty, which would have the first example fill it. */
    public static Path make() {
        Path folder = documents().resolve(NAME);
        if (!Files.isDirectory(folder)) {
            new ResultFolder(folder, new Journal()).add(new FileSet().text("About this folder.txt", ABOUT));
        }
        return folder;
    }

    private static Path documents() {
        String home = System.getProperty("user.home");
        if (!OperatingSystem.isWindows()) {
            return within(Path.of(Objects.requireNonNullElse(System.getenv("HOME"), home)));
        }
        // Asking starts Java's toolkit for windows, which never finishes stopping on a computer with no screen.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> CompletableFuture.delayedExecutor(SECONDS_TO_STOP, TimeUnit.SECONDS, Runnable::run)
                                .execute(() -> Runtime.getRuntime().halt(0))));
        try {
            // An employer often moves Documents to a server or to OneDrive, and only Windows knows where.
            return FileSystemView.getFileSystemView().getDefaultDirectory().toPath();
        } catch (RuntimeException | AWTError | LinkageError e) {
            return within(Path.of(home));
        }
    }

    private static Path within(Path home) {
        return Files.isDirectory(home.resolve("Documents")) ? home.resolve("Documents") : home;
    }
}
