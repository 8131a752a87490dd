package org.jackpine.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What a command has read and what it has to warn of. Safe to share between threads. */
public final class Journal {
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> accepted = new LinkedHashSet<>();
    private final Set<Path> inputs = new LinkedHashSet<>();

    /** The system property that names a folder outside which nothing may be read. */
    public static final String FENCE = "jackpine.folder";

    private final Optional<Path> fence;

    public Journal() {
        this.fence = Optional.ofNullable(System.getProperty(FENCE)).map(Path::of);
    }

    /** One that refuses any input outside a folder, which is given by its real path. */
    public Journal(Path folder) {
        this.fence = Optional.of(folder);
    }

    private boolean isFenced(Path file) {
        try {
            return fence.isPresent() && !file.toRealPath().startsWith(fence.get());
        } catch (IOException e) {
            return true;
        }
    }

    /** Keeps a warning; repeats are kept once. */
    public synchronized void warn(String warning) {
        warnings.add(warning);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Keeps a warning that the user's file accepts, for the record and not for the screen. */
    public synchronized void accept(String warning) {
        accepted.add(warning);
    }

    public synchronized List<String> accepted() {
        return List.copyOf(accepted);
    }

    public synchronized List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** Notes a file as an input and opens it. */
    public InputStream open(Path file) {
        note(file);
        try {
            return new BufferedInputStream(
                    Files.newInputStream(SheetPath.of(file).file()), 1 << 16);
        } catch (IOException e) {
            throw Place.of(file).error("cannot be read: " + reason(e));
        }
    }

    /** Notes a file as an input, so that it is checksummed and never overwritten. */
    public synchronized void note(Path written) {
        Path file = SheetPath.of(written).file();
        if (!Files.isRegularFile(file)) {
            throw Place.of(file).error(Files.isDirectory(file) ? "is a folder; name a file" : noSuchFile(file));
        }
        if (isFenced(file)) {
            throw Place.of(file)
                    .error("lies outside the workbench's folder; copy it in, or open a folder that holds it too");
        }
        inputs.add(file.normalize());
    }

    /** The SHA-256 of each input, by its path from the given folder, in order of path. */
    public Map<String, String> checksums(Path folder) {
        Map<String, String> sums = new TreeMap<>();
        Path base = folder.toAbsolutePath().normalize();
        for (Path file : inputs()) {
            Path absolute = file.toAbsolutePath().normalize();
            Path shown = Objects.equals(absolute.getRoot(), base.getRoot()) ? base.relativize(absolute) : absolute;
            MessageDigest digest = sha256();
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw Place.of(file).error("cannot be read: " + reason(e));
            }
            sums.put(shown.toString().replace('\\', '/'), HexFormat.of().formatHex(digest.digest()));
        }
        return sums;
    }

    public static String checksum(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Those words, with the reason if that is the drive. */
    public static String noSuchFile(Path file) {
        Path root = file.getRoot();
        return "no such file" + (root == null || Files.exists(root) ? "" : ", since " + missingDrive(root));
    }

    public static String missingDrive(Path root) {
        return "the drive or share " + root + " is not there";
    }

    /** The cause of a file error, in a user's words. */
    public static String reason(Exception e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
