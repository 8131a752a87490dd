package org.jackpine.cli.desktop;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jackpine.io.system.OperatingSystem;

/** Opens an address in the user's browser. It asks the system, since Java's own way needs libraries that a desktop may lack. */
public final class DefaultBrowser {
    /** An opener that has not failed by then has become the browser. */
    private static final int SECONDS_TO_FAIL = 3;

    private DefaultBrowser() {}

    /** Says whether a browser was started. The address must hold nothing that the Command Prompt would act on. */
    public static boolean open(String address) throws InterruptedException {
        List<String> command =
                switch (OperatingSystem.HERE) {
                    case WINDOWS -> List.of("cmd", "/d", "/c", "start", address);
                    case MACOS -> List.of("open", address);
                    case LINUX -> List.of("xdg-open", address);
                };
        if (OperatingSystem.HERE == OperatingSystem.LINUX
                && System.getenv("DISPLAY") == null
                && System.getenv("WAYLAND_DISPLAY") == null) {
            return false;
        }
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return !opener.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) || opener.exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
