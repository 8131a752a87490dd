package org.jackpine.io.system;

import java.util.Locale;

/** A family of operating systems. Any Unix but macOS counts as Linux. */
public enum OperatingSystem {
    WINDOWS,
    MACOS,
    LINUX;

    public static final OperatingSystem HERE = named(System.getProperty("os.name"));

    /** From a name as Java or a JDK's release file gives it, such as "Windows 11", "Mac OS X" or "Darwin". */
    public static OperatingSystem named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.startsWith("windows")) {
            return WINDOWS;
        }
        return lower.startsWith("mac") || lower.startsWith("darwin") ? MACOS : LINUX;
    }

    public static boolean isWindows() {
        return HERE == WINDOWS;
    }
}
