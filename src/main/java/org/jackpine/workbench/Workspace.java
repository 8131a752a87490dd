package org.jackpine.workbench;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.TextFile;

/** The one folder that the workbench may touch. */
final class Workspace {
    static final long MOST_UPLOAD_BYTES = 500L << 20;

    private static final int MOST_LISTED = 2000;

    private final Path root;

    Workspace(Path folder) throws IOException {
        this.root = folder.toRealPath();
    }

    Path root() {
        return root;
    }

    Journal journal() {
        return new Journal(root);
    }

    /** A message with its paths as the page shows them, from the folder. */
    String shortened(String message) {
        return message.replace(root + File.separator, "");
    }

    /** Refuses a name that is hidden, or that leads outside the folder by any path or link. */
    Path resolve(String name) throws IOException {
        Path path;
        try {
            path = root.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw new Refusal(400, "That is not a file's name.");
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

    List<String> names() throws IOException {
        try (Stream<Path> all = Files.find(root, 3, (path, attributes) -> attributes.isRegularFile())) {
            return all.map(path -> root.relativize(path).toString().replace('\\', '/'))
                    .filter(name -> !name.matches("(?s)results/.*|(.*/)?\\..*"))
                    .limit(MOST_LISTED)
                    .sorted(Names.NATURAL)
                    .toList();
        }
    }

    /** Empty text if there is no such file. */
    String read(String name) throws IOException {
        return Files.exists(resolve(name)) ? TextFile.read(resolve(name), journal(), Limits.YAML_BYTES) : "";
    }

    /** Replaces a scenario file, unless it has changed since the page last saw it. */
    synchronized void write(String name, String version, UnaryOperator<String> change) throws IOException {
        if (!name.matches("(?is).*\\.ya?ml")) {
            throw new Refusal(403, "Only scenario files are edited here.");
        }
        String old = read(name);
        if (!Journal.checksum(old).equals(version)) {
            throw new Refusal(409, "The file was changed outside the workbench, so this edit was not saved.");
        }
        boolean windows = Files.exists(resolve(name))
                && new String(Files.readAllBytes(resolve(name)), StandardCharsets.ISO_8859_1).contains("\r\n");
        byte[] bytes =
                change.apply(old).replaceAll("\r?\n", windows ? "\r\n" : "\n").getBytes(StandardCharsets.UTF_8);
        store(
                Files.exists(resolve(name)) ? resolve(name).toRealPath() : resolve(name),
                new ByteArrayInputStream(bytes),
                Limits.YAML_BYTES,
                StandardCopyOption.ATOMIC_MOVE);
    }

    /** Adds a file, and never replaces one. */
    void add(String name, InputStream content) throws IOException {
        if (Files.exists(resolve(name))) {
            throw new Refusal(409, name + " is already in the folder.");
        }
        store(resolve(name), content, MOST_UPLOAD_BYTES);
    }

    private void store(Path file, InputStream content, long most, StandardCopyOption... how) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            long size = 0;
            try (OutputStream out = Files.newOutputStream(draft)) {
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
            Files.move(draft, file, how);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
