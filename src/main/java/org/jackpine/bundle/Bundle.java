package org.jackpine.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.system.OperatingSystem;

/** Adds to the archive a Java, SQLite unpacked, and a file that starts the workbench at a double click. */
public final class Bundle {
    private static final String NAME = "jackpine-" + Provenance.VERSION;

    private Bundle() {}

    /** Writes it whole or not at all, in the "target" of a checkout in which the archive is built, and gives its path. */
    public static Path write(Path checkout, Path jdkFolder, Consumer<String> say) throws IOException {
        Jdk jdk = Jdk.in(jdkFolder);
        Path target = checkout.resolve("target");
        Path work = Files.createTempDirectory(target, "bundle");
        try {
            tar("xzf", target.resolve(NAME + ".tar.gz"), work);
            Path top = work.resolve(NAME);
            JavaRuntime.make(jdk, top.resolve("runtime"), say);
            unpackSqlite(jdk, top.resolve("lib").resolve("native"));
            addStarter(jdk.system(), checkout.resolve("src").resolve("assembly"), top);
            boolean isZip = jdk.system() == OperatingSystem.WINDOWS;
            Path draft = work.resolve(NAME + "-" + jdk.platform() + (isZip ? ".zip" : ".tar.gz"));
            if (isZip) {
                try (FileSystem zip = FileSystems.newFileSystem(draft, Map.of("create", true))) {
                    FileTree.copy(top, zip.getPath("/", NAME), file -> true);
                }
            } else {
                tar("czf", draft, work);
            }
            return Files.move(draft, target.resolve(draft.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            ResultFolder.deleteTree(work);
        }
    }

    /** Unlike a zip file, this keeps which files are programs, whatever unpacks it. */
    private static void tar(String mode, Path archive, Path folder) throws IOException {
        Program tar = Program.run(List.of("tar", mode, archive.toString(), "-C", folder.toString(), NAME));
        if (!tar.succeeded()) {
            throw new IOException(tar.output());
        }
    }

    /** No program then has to run from the temporary folder. */
    private static void unpackSqlite(Jdk jdk, Path folder) throws IOException {
        String library =
                switch (jdk.system()) {
                    case WINDOWS -> "Windows/%s/sqlitejdbc.dll";
                    case MACOS -> "Mac/%s/libsqlitejdbc.dylib";
                    case LINUX -> (jdk.usesMusl() ? "Linux-Musl" : "Linux") + "/%s/libsqlitejdbc.so";
                };
        try (InputStream in =
                Bundle.class.getResourceAsStream("/org/sqlite/native/" + library.formatted(jdk.processor()))) {
            if (in != null) {
                Files.copy(in, Files.createDirectories(folder).resolve(library.replaceFirst(".*/", "")));
            }
        }
    }

    /** Each system starts a script at a double click by another ending. */
    private static void addStarter(OperatingSystem system, Path sources, Path top) throws IOException {
        boolean isWindows = system == OperatingSystem.WINDOWS;
        String script = Files.readString(sources.resolve(isWindows ? "start.cmd" : "start.sh"));
        Path starter = top.resolve(
                "Open-Jackpine" + (isWindows ? ".cmd" : system == OperatingSystem.MACOS ? ".command" : ".sh"));
        Files.writeString(starter, script.replaceAll("\r?\n", isWindows ? "\r\n" : "\n"));
        if (!starter.toFile().setExecutable(true, false)) {
            throw new IOException(starter + " cannot be made a program");
        }
    }
}
