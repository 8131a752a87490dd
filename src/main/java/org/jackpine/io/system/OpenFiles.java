package org.jackpine.io.system;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Windows neither moves nor replaces a file that a program has open. A virus scanner or a cloud drive lets go in a moment, and
 * is waited for. Excel does not.
 */
public final class OpenFiles {
    /** Follows a file's name. */
    public static final String IS_OPEN = "is open in another program, such as Excel or a GIS";

    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final Duration PAUSE = Duration.ofMillis(20);

    private OpenFiles() {}

    /** Renames in one step, over any file of the new name. */
    public static void move(Path from, Path to) throws IOException {
        long start = System.nanoTime();
        while (true) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                if (!mayBeOpen(e) || System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Whether a program keeps a file from being moved. Giving it its own name shows that, and changes nothing. */
    public static boolean isHeld(Path file) {
        if (!OperatingSystem.isWindows() || !Files.isRegularFile(file)) {
            return false;
        }
        try {
            move(file, file);
            return false;
        } catch (IOException e) {
            return isSharingViolation(e);
        }
    }

    /** Windows also says "access denied" of an open file that would be replaced. */
    public static boolean mayBeOpen(IOException e) {
        return isSharingViolation(e) || (OperatingSystem.isWindows() && e instanceof AccessDeniedException);
    }

    /** Java gives this no class of its own, and its text is in the user's language. */
    private static boolean isSharingViolation(IOException e) {
        return OperatingSystem.isWindows() && e.getClass() == FileSystemException.class;
    }
}
