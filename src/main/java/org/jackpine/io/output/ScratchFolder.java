package org.jackpine.io.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jackpine.io.Journal;

/** A temporary folder that lasts as long as one piece of work. */
public final class ScratchFolder {
    /** What is done in the folder. */
    @FunctionalInterface
    public interface Work<T> {
        T in(Path folder) throws IOException;
    }

    private ScratchFolder() {}

    public static <T> T use(Work<T> work) {
        try {
            Path folder = Files.createTempDirectory("jackpine");
            try {
                return work.in(folder);
            } finally {
                ResultFolder.deleteTree(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("a scratch folder cannot be written: " + Journal.reason(e), e);
        }
    }
}
