package org.jackpine.io.system;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a command so that a shell takes each word as it is. Both shells get the same text wherever one text can serve both,
 * which is why double quotes are preferred.
 */
public enum Shell {
    /** sh, bash and zsh. */
    POSIX,
    /** cmd.exe, the Command Prompt of Windows. */
    COMMAND_PROMPT;

    public static final Shell HERE = OperatingSystem.isWindows() ? COMMAND_PROMPT : POSIX;

    /** A comma is not among these, because PowerShell takes it for a list. */
    private static final String PLAIN = "[\\w./=:+%-]+";

    public String line(List<String> words) {
        // The Command Prompt puts a variable's value for whatever stands between two percent signs, even across words.
        boolean hasPercents = String.join("", words).matches("(?s).*%.*%.*");
        return words.stream()
                .map(word -> this == POSIX ? forPosix(word) : forCommandPrompt(word, hasPercents))
                .collect(Collectors.joining(" "));
    }

    /** What a user types here to give Java an option. */
    public static String javaOption(String option) {
        return (HERE == POSIX ? "" : "set ") + "JACKPINE_OPTS=" + option;
    }

    private static String forPosix(String word) {
        if (word.matches(PLAIN)) {
            return word;
        }
        // In double quotes, bash leaves "!" alone only before a space or "=".
        return word.matches("(?s).*([$`\\\\\"]|!(?![ =])).*")
                ? "'" + word.replace("'", "'\\''") + "'"
                : '"' + word + '"';
    }

    private static String forCommandPrompt(String word, boolean hasPercents) {
        if (hasPercents && word.contains("%")) {
            return List.of(word.split("%", -1)).stream().map(Shell::quoted).collect(Collectors.joining("^%"));
        }
        return word.replace('\\', '/').matches(PLAIN) ? word : quoted(word);
    }

    /** The reverse of {@link WindowsCommandLine#words}. A quote is doubled, since the Command Prompt knows no backslash. */
    private static String quoted(String text) {
        return '"' + text.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"';
    }
}
