package org.jackpine.io.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.system.OpenFiles;
import org.jackpine.io.system.OperatingSystem;

/**
 * A hidden folder of one writer's own, in which files are written whole before they take their places. Writers share
 * nothing and take no lock, since a cluster's disks often have no locks, or locks that hold on one node only.
 */
final class Staging implements AutoCloseable {
    private static final String PREFIX = ".jackpine-staging";
    private static final Pattern OWNED = Pattern.compile(Pattern.quote(PREFIX) + "-(\\w+)-(\\d{1,18})-\\w+");
    private static final Duration ABANDONED = Duration.ofDays(1);
    private static final String MACHINE = machine();

    private final Path root;

    Staging(Path folder) throws IOException {
        Files.createDirectories(folder);
        this.root = Files.createDirectory(folder.resolve(
                PREFIX + "-" + MACHINE + "-" + ProcessHandle.current().pid() + "-" + unique()));
    }

    static String unique() {
        return Long.toHexString(new SplittableRandom(System.nanoTime()).nextLong() ^ new SplittableRandom().nextLong());
    }

    /** Names the processes that this one can see. Where the system does not tell, no other process shares the name. */
    private static String machine() {
        String computer = System.getenv("COMPUTERNAME");
        if (OperatingSystem.isWindows() && computer != null) {
            return Journal.checksum(computer + "/" + System.getProperty("user.name"))
                    .substring(0, 12);
        }
        try {
            return Journal.checksum(Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
                            + Files.readSymbolicLink(Path.of("/proc/self/ns/pid")))
                    .substring(0, 12);
        } catch (IOException | UnsupportedOperationException notLinux) {
            return unique();
        }
    }

    /** Writes a file through to the disk, and gives its path. */
    Path write(String name, FileSet.Content content) throws IOException {
        Path staged = Files.createDirectories(root.resolve("new")).resolve(name);
        try (FileChannel channel = FileChannel.open(staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.write(out);
            out.flush();
            channel.force(false);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The libraries that write pages and JSON each wrap a failed write in an exception of their own.
            if (e.getCause() instanceof IOException unwritten) {
                throw unwritten;
            }
            throw e;
        }
        return staged;
    }

    /** Puts what was written beside this folder, and gives its path. The name has the time, since later results will outdate it. */
    Path keep() throws IOException {
        Path kept = root.resolveSibling("results-"
                + LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss")));
        OpenFiles.move(root.resolve("new"), kept);
        return kept;
    }

    /** Where a file that is being replaced waits until the change is complete. */
    Path aside(String name) throws IOException {
        return Files.createDirectories(root.resolve("old")).resolve(name);
    }

    /** Removes what killed writers left: that of a process of this machine which has ended, or anything a day old. */
    static void clearAbandoned(Path folder) {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path other : others) {
                Matcher owner = OWNED.matcher(String.valueOf(other.getFileName()));
                if ((owner.matches()
                                && owner.group(1).equals(MACHINE)
                                && ProcessHandle.of(Long.parseLong(owner.group(2)))
                                        .isEmpty())
                        || Files.getLastModifiedTime(other)
                                .toInstant()
                                .plus(ABANDONED)
                                .isBefore(Instant.now())) {
                    ResultFolder.deleteTree(other);
                }
            }
        } catch (IOException | UncheckedIOException anotherWriterWasFaster) {
            // Leftovers do no harm, and the next writer tries again.
        }
    }

    @Override
    public void close() {
        try {
            ResultFolder.deleteTree(root);
        } catch (IOException | UncheckedIOException stillOpenOnNfs) {
            // The results are in place or untouched, whatever becomes of this folder.
        }
    }
}
