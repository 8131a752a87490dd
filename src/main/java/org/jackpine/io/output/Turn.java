package org.jackpine.io.output;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * One writer's turn to swap the files of a folder. Making a directory is atomic on every file system, locks or none, so
 * whoever makes this one has the turn.
 */
final class Turn {
    private static final String NAME = ".jackpine-turn";

    /** A swap takes milliseconds, so a turn that lasts this long belongs to a writer that was killed. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Path marker;

    Turn(Path folder) throws IOException {
        this.marker = folder.resolve(NAME);
        Optional<FileTime> held = Optional.empty();
        long since = System.nanoTime();
        while (true) {
            try {
                Files.createDirectory(marker);
                return;
            } catch (FileAlreadyExistsException taken) {
                Optional<FileTime> now = made();
                if (!now.equals(held)) {
                    held = now;
                    since = System.nanoTime();
                } else if (System.nanoTime() - since > PATIENCE.toNanos()) {
                    Files.deleteIfExists(marker);
                }
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
    }

    private Optional<FileTime> made() throws IOException {
        try {
            return Optional.of(Files.getLastModifiedTime(marker, LinkOption.NOFOLLOW_LINKS));
        } catch (NoSuchFileException justEnded) {
            return Optional.empty();
        }
    }

    void end() throws IOException {
        Files.deleteIfExists(marker);
    }
}
