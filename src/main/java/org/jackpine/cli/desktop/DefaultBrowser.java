package org.jackpine.cli.desktop;

import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.List;
import org.jackpine.io.system.OperatingSystem;

/** Opens an address in the user's browser. */
public final class DefaultBrowser {
    private DefaultBrowser() {}

    /** Says whether a browser could be asked. Java's own way needs the desktop's libraries, so the system's opener comes next. */
    public static boolean open(String address) {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return false;
            }
            Desktop.getDesktop().browse(URI.create(address));
            return true;
        } catch (IOException | UnsupportedOperationException | AWTError | LinkageError e) {
            return askSystem(address);
        }
    }

    private static boolean askSystem(String address) {
        List<String> command =
                switch (OperatingSystem.HERE) {
                    case WINDOWS -> List.of("cmd", "/c", "start", address);
                    case MACOS -> List.of("open", address);
                    case LINUX -> List.of("xdg-open", address);
                };
        try {
            new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
