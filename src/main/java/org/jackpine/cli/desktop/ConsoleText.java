package org.jackpine.cli.desktop;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jackpine.io.system.OperatingSystem;

/**
 * The standard streams as text. That is UTF-8, except on a Windows console, which shows bytes by its own code page. The launcher
 * sets that page to UTF-8, so that no letter is lost.
 */
public final class ConsoleText {
    private ConsoleText() {}

    public static PrintWriter out() {
        return new PrintWriter(new OutputStreamWriter(System.out, encoding("stdout")), true);
    }

    public static PrintWriter err() {
        return new PrintWriter(new OutputStreamWriter(System.err, encoding("stderr")), true);
    }

    /** Java 17 names a stream's encoding only for a console. Later ones name the system's own for any other stream. */
    private static Charset encoding(String stream) {
        String later = System.getProperty(stream + ".encoding", "");
        String console = System.getProperty(
                "sun." + stream + ".encoding", later.equals(System.getProperty("native.encoding")) ? "" : later);
        return OperatingSystem.isWindows() && !console.isEmpty() && Charset.isSupported(console)
                ? Charset.forName(console)
                : StandardCharsets.UTF_8;
    }
}
