package org.jackpine.gis.vector;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.system.OperatingSystem;
import org.jackpine.io.system.Shell;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite, which is machine code. Its driver unpacks that into the temporary folder, where many workplaces let no program
 * run, so other folders are tried too. A bundle has it unpacked already.
 */
final class SqliteLibrary {
    private static final String UNPACKED_IN = "org.sqlite.lib.path";
    private static final String UNPACK_TO = "org.sqlite.tmpdir";

    private static boolean isLoaded;

    private SqliteLibrary() {}

    static synchronized void load() {
        if (isLoaded) {
            return;
        }
        Optional<Path> libraries = librariesFolder();
        libraries
                .map(folder -> folder.resolve("native"))
                .filter(Files::isDirectory)
                .ifPresent(folder -> System.getProperties().putIfAbsent(UNPACKED_IN, folder.toString()));
        Path temporary = Path.of(System.getProperty(UNPACK_TO, System.getProperty("java.io.tmpdir")));
        isLoaded = loadsFrom(temporary);
        List<Path> others =
                Stream.concat(Stream.of(cache()), libraries.stream()).toList();
        isLoaded = isLoaded || others.stream().anyMatch(folder -> isMade(folder) && loadsFrom(folder));
        if (!isLoaded) {
            throw new UncheckedIOException(
                    "GeoPackages are read by the library SQLite, which this computer would not run from " + temporary
                            + " or from " + others.get(0)
                            + ". Your file is not at fault. Name a folder in which programs may run, with "
                            + Shell.javaOption("-D" + UNPACK_TO + "=FOLDER")
                            + ", or save the layer as a shapefile or as GeoJSON",
                    new IOException("SQLite cannot be loaded"));
        }
    }

    private static boolean loadsFrom(Path folder) {
        System.setProperty(UNPACK_TO, folder.toString());
        try {
            return SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError e) {
            return false;
        }
    }

    private static boolean isMade(Path folder) {
        return Files.isDirectory(folder) || folder.toFile().mkdirs();
    }

    private static Path cache() {
        String named = System.getenv(OperatingSystem.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        return Path.of(Objects.requireNonNullElse(
                        named,
                        Path.of(System.getProperty("user.home"), ".cache").toString()))
                .resolve("jackpine");
    }

    /** Programs that are installed by an administrator often stand in the only folders that may run any. */
    private static Optional<Path> librariesFolder() {
        try {
            return Optional.ofNullable(Path.of(SQLiteJDBCLoader.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .getParent());
        } catch (URISyntaxException | RuntimeException notInAFile) {
            return Optional.empty();
        }
    }
}
