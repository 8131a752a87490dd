package org.jackpine.io.output;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;

/**
 * Replaces a set of results whole. New files are written and synced in a hidden folder, under a lock. Only then do
 * the old files leave, all of them before any new one arrives, so that two runs' files are never side by side. Other
 * files in the folder are left alone, and an input is never replaced.
 */
public final class ResultFolder {
    private static final String STAGING = ".jackpine-staging";
    /** File locks belong to a process, so its threads take turns here first. */
    private static final Object TURN = new Object();
    /** Held while files are swapped. A signal that ends the process waits for it. */
    private static final Object SWAP = new Object();

    private static boolean stopping;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            synchronized (SWAP) {
                stopping = true;
            }
        }));
    }

    private final Path folder;
    private final Journal journal;

    /** Checks at once, leaving nothing behind, that the folder can be made and written. */
    public ResultFolder(Path folder, Journal journal) {
        this.folder = folder;
        this.journal = journal;
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw Place.of(folder)
                    .error("cannot hold results, since " + existing + " is not a folder; choose another with --out");
        }
        try {
            Files.delete(Files.createFile(existing.resolve(".jackpine-probe-"
                    + Long.toHexString(new SplittableRandom().nextLong()
                            ^ ProcessHandle.current().pid()))));
        } catch (IOException e) {
            throw Place.of(folder)
                    .error("cannot be written (" + Journal.reason(e) + "); choose another folder with --out");
        }
    }

    public Path path() {
        return folder;
    }

    /** Refuses if writing any of these names would replace an input or a folder. */
    public void requireFree(Collection<String> names) {
        for (String name : names) {
            Path target = folder.resolve(name);
            if (isInput(target) || Files.isDirectory(target)) {
                throw Place.of(target)
                        .error("is " + (isInput(target) ? "an input" : "a folder")
                                + ", and a result would replace it; choose another folder with --out");
            }
        }
    }

    /**
     * Writes the files. The last of them is the first to leave and the last to arrive, so it marks a whole set.
     *
     * @param outdated results of an earlier call that must not outlive it, whether or not they are written again
     */
    public void replace(FileSet set, Collection<String> outdated) {
        requireFree(set.files().keySet());
        synchronized (TURN) {
            try {
                Files.createDirectories(folder);
                try (FileChannel lock = FileChannel.open(
                        folder.resolve(".jackpine.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    lock.lock();
                    stageAndSwap(set, outdated);
                }
            } catch (IOException e) {
                throw unwritten(e);
            } catch (UncheckedIOException e) {
                throw unwritten(Objects.requireNonNull(e.getCause()));
            }
        }
    }

    /** Refuses if a file that users edit is already there with other content. */
    public void requireUnchanged(FileSet set, String remedy) {
        set.files().forEach((name, content) -> {
            Path target = folder.resolve(name);
            try {
                ByteArrayOutputStream fresh = new ByteArrayOutputStream();
                if (Files.isRegularFile(target)) {
                    content.write(fresh);
                    if (Files.size(target) != fresh.size()
                            || !Arrays.equals(Files.readAllBytes(target), fresh.toByteArray())) {
                        throw Place.of(target).error("is already there and would be replaced" + remedy);
                    }
                }
            } catch (IOException e) {
                throw Place.of(target).error("cannot be read: " + Journal.reason(e));
            }
        });
    }

    private UncheckedIOException unwritten(IOException cause) {
        return new UncheckedIOException(
                folder + ": the results could not be written (" + Journal.reason(cause)
                        + "); earlier results are as they were",
                cause);
    }

    private void stageAndSwap(FileSet set, Collection<String> outdated) throws IOException {
        Path staging = folder.resolve(STAGING);
        deleteTree(staging);
        try {
            Path fresh = Files.createDirectories(staging.resolve("new"));
            Path old = Files.createDirectories(staging.resolve("old"));
            List<Path[]> arrivals = new ArrayList<>();
            for (Map.Entry<String, FileSet.Content> file : set.files().entrySet()) {
                Path staged = fresh.resolve(file.getKey());
                try (FileChannel channel =
                        FileChannel.open(staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                    file.getValue().write(out);
                    out.flush();
                    channel.force(false);
                }
                arrivals.add(new Path[] {staged, folder.resolve(file.getKey())});
            }
            List<String> leaving = new ArrayList<>(set.files().keySet());
            Collections.reverse(leaving);
            leaving.addAll(outdated);
            List<Path[]> moves = new ArrayList<>();
            leaving.stream()
                    .distinct()
                    .filter(name -> Files.isRegularFile(folder.resolve(name)) && !isInput(folder.resolve(name)))
                    .forEach(name -> moves.add(new Path[] {folder.resolve(name), old.resolve(name)}));
            moves.addAll(arrivals);
            moveAllOrNone(moves);
        } finally {
            deleteTree(staging);
        }
    }

    private static void moveAllOrNone(List<Path[]> moves) throws IOException {
        synchronized (SWAP) {
            if (stopping) {
                throw new IOException("interrupted");
            }
            int done = 0;
            try {
                for (; done < moves.size(); done++) {
                    Files.move(moves.get(done)[0], moves.get(done)[1], StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                for (int i = done - 1; i >= 0; i--) {
                    Files.move(moves.get(i)[1], moves.get(i)[0], StandardCopyOption.ATOMIC_MOVE);
                }
                throw e;
            }
        }
    }

    private boolean isInput(Path target) {
        try {
            for (Path input : journal.inputs()) {
                if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes a folder and all in it, without following links. */
    public static void deleteTree(Path tree) throws IOException {
        if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
