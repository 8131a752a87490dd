package org.jackpine.io.output;

import java.io.ByteArrayOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Place;
import org.jackpine.io.system.OpenFiles;

/**
 * Replaces a set of results whole. New files are written and synced in a hidden folder. Only then do
 * the old files leave, all of them before any new one arrives, so that two runs' files are never side by side. Other
 * files in the folder are left alone, and an input is never replaced.
 */
public final class ResultFolder {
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
        Path existing = nearestExisting(folder, "cannot hold results", "; choose another with --out");
        try {
            Files.delete(Files.createFile(existing.resolve(
                    ".jackpine-probe-" + ProcessHandle.current().pid() + "-" + Staging.unique())));
        } catch (IOException e) {
            throw Place.of(folder)
                    .error("cannot be written (" + Journal.reason(e) + "); choose another folder with --out");
        }
    }

    /** The folder itself, or the nearest one above it. Refuses, between the given words, a path that can never be a folder. */
    public static Path nearestExisting(Path folder, String refusal, String remedy) {
        Path existing;
        try {
            existing = folder.toAbsolutePath();
        } catch (IOError noSuchDrive) {
            existing = folder;
        }
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw Place.of(folder)
                    .error(refusal + ", since "
                            + (existing.getParent() == null
                                    ? Journal.missingDrive(existing)
                                    : existing + " is not a folder")
                            + remedy);
        }
        return existing;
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

    /** Refuses if another program keeps an earlier result from being replaced. It is meant to be asked before the work. */
    public void requireClosed(Collection<String> names) {
        firstHeld(names).ifPresent(file -> {
            throw Place.of(file)
                    .error(OpenFiles.IS_OPEN + "; close it there and try again, or choose another folder with --out");
        });
    }

    private Optional<Path> firstHeld(Collection<String> names) {
        return names.stream()
                .map(folder::resolve)
                .filter(file -> !isInput(file) && OpenFiles.isHeld(file))
                .findFirst();
    }

    /**
     * Writes the files. The last of them is the first to leave and the last to arrive, so it marks a whole set.
     *
     * @param outdated results of an earlier call that must not outlive it, whether or not they are written again
     */
    public void replace(FileSet set, Collection<String> outdated) {
        requireFree(set.files().keySet());
        try (Staging staging = new Staging(folder)) {
            Staging.clearAbandoned(folder);
            List<Path[]> arrivals = stage(set, staging);
            List<String> leaving = new ArrayList<>(set.files().keySet());
            Collections.reverse(leaving);
            leaving.addAll(outdated);
            try {
                swap(leaving, arrivals, staging);
            } catch (IOException e) {
                Path held = firstHeld(leaving).orElseThrow(() -> e);
                throw Place.of(held)
                        .error(OpenFiles.IS_OPEN
                                + ", so this folder still holds the earlier results; the new ones are in "
                                + staging.keep());
            }
        } catch (IOException e) {
            throw unwritten(e);
        } catch (UncheckedIOException e) {
            throw unwritten(Objects.requireNonNull(e.getCause()));
        }
    }

    /** Writes files that each stand alone, such as shards. Each arrives whole by one rename, and no writer waits for another. */
    public void add(FileSet set) {
        requireFree(set.files().keySet());
        requireClosed(set.files().keySet());
        try (Staging staging = new Staging(folder)) {
            for (Path[] move : stage(set, staging)) {
                OpenFiles.move(move[0], move[1]);
            }
        } catch (IOException e) {
            throw unwritten(e);
        } catch (UncheckedIOException e) {
            throw unwritten(Objects.requireNonNull(e.getCause()));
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

    private List<Path[]> stage(FileSet set, Staging staging) throws IOException {
        List<Path[]> arrivals = new ArrayList<>();
        for (Map.Entry<String, FileSet.Content> file : set.files().entrySet()) {
            arrivals.add(new Path[] {staging.write(file.getKey(), file.getValue()), folder.resolve(file.getKey())});
        }
        return arrivals;
    }

    private void swap(List<String> leaving, List<Path[]> arrivals, Staging staging) throws IOException {
        synchronized (SWAP) {
            if (stopping) {
                throw new IOException("interrupted");
            }
            Turn turn = new Turn(folder);
            try {
                List<Path[]> moves = new ArrayList<>();
                for (String name : new LinkedHashSet<>(leaving)) {
                    if (Files.isRegularFile(folder.resolve(name)) && !isInput(folder.resolve(name))) {
                        moves.add(new Path[] {folder.resolve(name), staging.aside(name)});
                    }
                }
                moves.addAll(arrivals);
                moveAllOrNone(moves);
            } finally {
                turn.end();
            }
        }
    }

    private static void moveAllOrNone(List<Path[]> moves) throws IOException {
        int done = 0;
        try {
            for (; done < moves.size(); done++) {
                OpenFiles.move(moves.get(done)[0], moves.get(done)[1]);
            }
        } catch (IOException e) {
            for (int i = done - 1; i >= 0; i--) {
                OpenFiles.move(moves.get(i)[1], moves.get(i)[0]);
            }
            throw e;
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
