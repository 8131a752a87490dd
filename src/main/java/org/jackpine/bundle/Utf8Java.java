package org.jackpine.bundle;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.Place;

/**
 * java.exe cannot find its own files in a folder whose name is outside the system's code page, as a user's home may be. Since
 * version 1903, Windows gives a program UTF-8 as its code page if its manifest asks. This makes a copy of java.exe that asks.
 */
final class Utf8Java {
    /** Those of java.exe are for the scaling of windows, of which Jackpine has none. */
    private static final Pattern SETTINGS =
            Pattern.compile("(?s)<(\\w+:)?windowsSettings\\b.*?</(\\w+:)?windowsSettings>");

    private static final String ASKING =
            "<%1$swindowsSettings><activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage></%1$swindowsSettings>";

    // Places in a program file, from Microsoft's specification of the PE format.
    private static final int HEADER_POINTER = 0x3c;
    private static final int OPTIONAL_HEADER = 24;
    private static final short IS_64_BIT = 0x20b;
    private static final int SIGNATURE_IN_32_BIT = 128;
    private static final int SIGNATURE_IN_64_BIT = 144;

    private Utf8Java() {}

    /** The new settings are padded to the length of the old, so nothing else in the file moves. */
    static byte[] from(Path java) throws IOException {
        String program = Files.readString(java, StandardCharsets.ISO_8859_1);
        Matcher old = SETTINGS.matcher(program);
        String asking = old.find() ? ASKING.formatted(old.group(1) == null ? "" : old.group(1)) : "";
        if (!program.startsWith("MZ")
                || asking.isEmpty()
                || asking.length() > old.group().length()) {
            throw Place.of(java).error("has no manifest with room to ask for UTF-8; use another maker's JDK");
        }
        return unsigned((program.substring(0, old.start())
                        + asking
                        + " ".repeat(old.group().length() - asking.length())
                        + program.substring(old.end()))
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The maker's signature, at the file's end, no longer fits, and a broken one would look like tampering. */
    private static byte[] unsigned(byte[] program) {
        ByteBuffer bytes = ByteBuffer.wrap(program).order(ByteOrder.LITTLE_ENDIAN);
        int header = bytes.getInt(HEADER_POINTER) + OPTIONAL_HEADER;
        int entry = header + (bytes.getShort(header) == IS_64_BIT ? SIGNATURE_IN_64_BIT : SIGNATURE_IN_32_BIT);
        int signature = bytes.getInt(entry);
        bytes.putLong(entry, 0);
        return signature == 0 ? program : Arrays.copyOf(program, signature);
    }
}
