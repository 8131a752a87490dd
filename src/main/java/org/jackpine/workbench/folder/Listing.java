package org.jackpine.workbench.folder;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;

/**
 * The visible files of the folder, the shallowest first, without the results. A subfolder that cannot be read is passed over.
 *
 * @param stamp differs whenever one of them is added, removed or changed
 * @param isCut whether there were too many to list
 */
public record Listing(Workspace workspace, List<Path> files, String stamp, boolean isCut) {
    private static final int MOST_ENTRIES = 5000;
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern MODEL = Pattern.compile("(?m)^\\W*(format|extends)[\"']?\\s*:");
    private static final Pattern NAME = Pattern.compile("(?m)^(?:name|title): *['\"]?([^#\r\n]*?)['\"]? *(?:#.*)?$");

    /** Besides dot files, what Windows and Office keep for themselves. */
    private static final Pattern HIDDEN = Pattern.compile("(?is)(\\.|~\\$).*|desktop\\.ini|thumbs\\.db");

    /** The kinds of file that a study can start from. */
    public enum Kind {
        MODEL,
        RAMAS,
        VORTEX,
        RASTER,
        PATCHES
    }

    /**
     * A file that a study can start from.
     *
     * @param title a model's own name; empty for any other file
     */
    public record Start(String file, Kind kind, String title) {}

    public static Listing of(Workspace workspace) {
        List<Path> files = new ArrayList<>();
        StringBuilder stamp = new StringBuilder();
        Deque<Path> folders = new ArrayDeque<>(List.of(workspace.root()));
        int room = MOST_ENTRIES;
        while (!folders.isEmpty() && room > 0) {
            for (Path entry : entries(folders.remove(), room)) {
                room--;
                File file = entry.toFile();
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && !entry.equals(workspace.root().resolve(Workspace.RESULTS))) {
                    folders.add(entry);
                } else if (file.isFile()) {
                    files.add(entry);
                    stamp.append(entry).append(file.length()).append(' ').append(file.lastModified());
                }
            }
        }
        return new Listing(workspace, files, Journal.checksum(stamp.toString()), room == 0);
    }

    /** The visible entries of a folder, in order; none if it cannot be read. */
    public static List<Path> entries(Path folder, int most) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            !HIDDEN.matcher(String.valueOf(entry.getFileName())).matches())
                    .limit(most)
                    .sorted(Comparator.comparing(Path::toString, Names.NATURAL))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    public List<String> names() {
        return files.stream().map(workspace::nameOf).toList();
    }

    public List<Path> scenarioFiles() {
        return files.stream().filter(file -> endsIn(file, "ya?ml")).toList();
    }

    /** Other programs also write YAML, XML and tables, so those are known by how they begin. A map that a model beside it uses is no new start. */
    public List<Start> starts() {
        Map<Path, String> models = new HashMap<>();
        scenarioFiles().forEach(file -> models.merge(file.getParent(), head(file), String::concat));
        return files.stream()
                .flatMap(file -> startFrom(file).stream()
                        .filter(start -> !Set.of(Kind.RASTER, Kind.PATCHES).contains(start.kind)
                                || !models.getOrDefault(file.getParent(), "")
                                        .contains(String.valueOf(file.getFileName()))))
                .toList();
    }

    private Optional<Start> startFrom(Path file) {
        String head = endsIn(file, "ya?ml|xml|vpj|csv") ? head(file) : "";
        String name = workspace.nameOf(file);
        if (endsIn(file, "ya?ml") && MODEL.matcher(head).find()) {
            return Optional.of(new Start(
                    name,
                    Kind.MODEL,
                    NAME.matcher(head)
                            .results()
                            .map(found -> found.group(1).replace("''", "'"))
                            .findFirst()
                            .orElse("")));
        }
        String header =
                head.lines().filter(line -> !line.startsWith("#")).findFirst().orElse("");
        Kind kind = null;
        if (endsIn(file, "mp")) {
            kind = Kind.RAMAS;
        } else if (endsIn(file, "xml|vpj") && head.contains("VORTEXInputFile")) {
            kind = Kind.VORTEX;
        } else if (endsIn(file, "tiff?|asc")) {
            kind = Kind.RASTER;
        } else if (endsIn(file, "csv")
                && header.matches("(?i)(?=.*\\bcapacity\\b).*\\b(x|lon|longitude|easting)\\b.*")) {
            kind = Kind.PATCHES;
        }
        return Optional.ofNullable(kind).map(known -> new Start(name, known, ""));
    }

    private static boolean endsIn(Path file, String endings) {
        return file.toString().matches("(?is).*\\.(" + endings + ")");
    }

    /** Without its zero bytes, text in UTF-16 shows its plain letters too. */
    private String head(Path file) {
        try (InputStream in = workspace.journal().open(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).replace("\0", "");
        } catch (IOException | InputException unreadable) {
            return "";
        }
    }
}
