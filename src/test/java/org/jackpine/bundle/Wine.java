package org.jackpine.bundle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;

/** A fresh stand-in for Windows 10, with no Java, no screen and the code page of Western Europe. */
final class Wine {
    private final Folder home = new Folder();

    Wine() throws Exception {
        Needs.program("wine");
        Files.createDirectories(home.path("prefix"));
        home.finish(command("wineboot", "-i")).succeeded();
        home.finish(command("winecfg", "-v", "win10")).succeeded();
    }

    ProcessBuilder command(Object... words) {
        return prepare(new ProcessBuilder(
                Stream.concat(Stream.of("wine"), Stream.of(words).map(Object::toString))
                        .toList()));
    }

    /** Gives a process what it needs to start Windows programs. */
    ProcessBuilder prepare(ProcessBuilder builder) {
        Map<String, String> variables = builder.environment();
        // The programs that some tests compare with are not there, so those tests must skip.
        Stream.of("JAVA_HOME", "DISPLAY", "CI").forEach(variables::remove);
        variables.putAll(Map.of(
                "HOME", home.path("").toString(),
                "WINEPREFIX", home.path("prefix").toString(),
                "WINEDEBUG", "-all",
                "WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe,winebrowser.exe=",
                "LC_ALL", "C.UTF-8",
                "JACKPINE_OPTS", "-XX:ActiveProcessorCount=2"));
        return builder.redirectInput(Path.of("/dev/null").toFile());
    }

    /** The folder that is \\localhost\NAME. */
    Path share(String name) throws Exception {
        return Files.createDirectories(home.path("prefix/dosdevices/unc/localhost/" + name));
    }

    Path documents() {
        return home.path("prefix/drive_c/users/" + System.getProperty("user.name") + "/Documents");
    }

    static String windowsPath(Path file) {
        return "Z:" + file.toAbsolutePath().toString().replace('/', '\\');
    }

    void end() throws Exception {
        home.finish(prepare(home.shell("wineserver -k || true; wineserver -w"))).succeeded();
        home.close();
    }
}
