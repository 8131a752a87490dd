package org.jackpine.workbench.folder;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.system.OpenFiles;
import org.jackpine.io.system.OperatingSystem;

/** The one folder that the workbench may touch. */
public final class Workspace {
    public static final long MOST_UPLOAD_BYTES = 500L << 20;
    public static final String RESULTS = "results";

    private static final Pattern DEVICE =
            Pattern.compile("(?is)(.*[/\\\\])?(con|prn|aux|nul|com\\d|lpt\\d)([./\\\\].*)?");

    private final Path root;

    public Workspace(Path folder) throws IOException {
        this.root = folder.toRealPath();
    }

    /** What became of a file that was offered. */
    public enum Arrival {
        ADDED,
        ALREADY_THERE,
        /** Another file has its name, and stays. */
        DIFFERS
    }

    public Path root() {
        return root;
    }

    public Journal journal() {
        return new Journal(root);
    }

    /** A message with its paths as the page shows them, from the folder. */
    public String shortened(String message) {
        return message.replace(root + File.separator, "");
    }

    public String nameOf(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }

    /** Refuses a name that is hidden, or that leads outside the folder by any path or link. */
    public Path resolve(String name) throws IOException {
        Path path;
        try {
            path = root.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw new Refusal(400, "That is not a file's name.");
        }
        if (OperatingSystem.isWindows() && DEVICE.matcher(name).matches()) {
            throw new Refusal(400, "Windows keeps the name " + Names.quote(name) + " for a device. Choose another.");
        }
        Path existing = path;
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!path.startsWith(root)
                || path.equals(root)
                || name.matches("(?s)(.*[/\\\\])?\\..*")
                || existing == null
                || !Files.exists(existing)
                || !existing.toRealPath().startsWith(root)) {
            throw new Refusal(403, "The workbench touches only the visible files of its own folder.");
        }
        return path;
    }

    /** The first of "stem", "stem-2" and so on, each with some ending, that passes a test. */
    public Path unused(Path folder, String stem, String ending, Predicate<Path> isFree) throws IOException {
        for (int number = 1; ; number++) {
            Path path = resolve(nameOf(folder.resolve(stem + (number == 1 ? "" : "-" + number) + ending)));
            if (isFree.test(path)) {
                return path;
            }
        }
    }

    /** The text of a scenario file. It takes turns with {@link #replace}, since Windows cannot replace a file that is being read. */
    public synchronized String read(Path file) {
        return TextFile.read(file, journal(), Limits.YAML_BYTES);
    }

    /** Replaces a scenario file whole, or makes it. */
    public synchronized void replace(Path file, byte[] bytes) throws IOException {
        if (!file.toString().matches("(?is).*\\.ya?ml")) {
            throw new Refusal(403, "Only scenario files are edited here.");
        }
        Path target = Files.exists(resolve(nameOf(file))) ? file.toRealPath() : file;
        Path draft = draftOf(target);
        try {
            copy(new ByteArrayInputStream(bytes), draft, Limits.YAML_BYTES);
            OpenFiles.move(draft, target);
        } catch (IOException e) {
            if (!OpenFiles.mayBeOpen(e) || !Files.exists(draft)) {
                throw e;
            }
            overwrite(target, bytes);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Most programs that keep a file from being replaced still let it be written, as an editor would. */
    private void overwrite(Path file, byte[] bytes) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.write(bytes);
            open.setLength(bytes.length);
        } catch (FileNotFoundException refused) {
            throw new Refusal(
                    423,
                    nameOf(file)
                            + (Files.isWritable(file)
                                    ? " is open in another program, which lets no other change it. Close it there, and try again."
                                    : " is read-only, so it cannot be changed."));
        }
    }

    /** Adds a file, with any folders on its way, and never replaces one. */
    public Arrival add(Path file, InputStream content) throws IOException {
        Files.createDirectories(file.getParent());
        Path draft = draftOf(file);
        try {
            copy(content, draft, MOST_UPLOAD_BYTES);
            if (moveIfFree(draft, file)) {
                return Arrival.ADDED;
            }
            return Files.isRegularFile(file) && Files.mismatch(draft, file) < 0
                    ? Arrival.ALREADY_THERE
                    : Arrival.DIFFERS;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private synchronized boolean moveIfFree(Path draft, Path file) throws IOException {
        boolean isFree = Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
        if (isFree) {
            OpenFiles.move(draft, file);
        }
        return isFree;
    }

    /** Removes a folder whole, or not at all if a file of it is open elsewhere. */
    public void remove(Path folder) throws IOException {
        for (Path file : Listing.entries(folder, Integer.MAX_VALUE)) {
            if (OpenFiles.isHeld(file)) {
                throw new Refusal(423, nameOf(file) + " " + OpenFiles.IS_OPEN + ". Close it there, and try again.");
            }
        }
        Path hidden = draftOf(folder);
        OpenFiles.move(folder, hidden);
        try {
            ResultFolder.deleteTree(hidden);
        } catch (IOException stillOpen) {
            // The results are gone as a whole, whatever is left under the hidden name.
        }
    }

    /** Adds some text under the first free name, and gives that file. */
    public Path addText(Path folder, String stem, String ending, String text) throws IOException {
        Path file = unused(folder, stem, ending, Files::notExists);
        add(file, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        return file;
    }

    private static Path draftOf(Path file) {
        return file.resolveSibling("." + UUID.randomUUID() + ".part");
    }

    private static void copy(InputStream content, Path file, long most) throws IOException {
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (byte[] part = content.readNBytes(1 << 16);
                    part.length > 0 && size <= most;
                    part = content.readNBytes(1 << 16)) {
                out.write(part);
                size += part.length;
            }
        }
        if (size > most) {
            throw new Refusal(413, "That is larger than the limit of " + (most >> 20) + " MB.");
        }
    }
}
