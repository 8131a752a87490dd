package org.jackpine.io.system;

import java.util.ArrayList;
import java.util.List;

/** Windows gives a program its arguments as one line. This divides it by the rules of Microsoft's C runtime. */
public final class WindowsCommandLine {
    /**
     * Java for Windows reads its arguments in the system's code page, and so turns "Łódź" into "Lódz". It reads the environment
     * whole, so the launcher and the R package repeat the line in this variable.
     */
    private static final String VARIABLE = "JACKPINE_WORDS";

    private WindowsCommandLine() {}

    /** The arguments as the user gave them. */
    public static String[] restore(String[] arguments) {
        String line = OperatingSystem.isWindows() ? System.getenv(VARIABLE) : null;
        return line == null || line.chars().allMatch(letter -> letter < 128)
                ? arguments
                : words(line).toArray(String[]::new);
    }

    /** Backslashes are special only before a quote: each pair gives one, and an odd one makes the quote a plain character. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean isBegun = false;
        boolean inQuotes = false;
        int backslashes = 0;
        for (int at = 0; at < line.length(); at++) {
            char letter = line.charAt(at);
            boolean ends = !inQuotes && (letter == ' ' || letter == '\t');
            if (letter == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append('"');
                } else if (inQuotes && line.startsWith("\"", at + 1)) {
                    word.append(line.charAt(++at));
                } else {
                    inQuotes = !inQuotes;
                }
            } else if (!ends) {
                word.append(letter);
            } else if (isBegun) {
                words.add(word.toString());
                word.setLength(0);
            }
            isBegun = !ends;
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        if (isBegun) {
            words.add(word.toString());
        }
        return words;
    }
}
