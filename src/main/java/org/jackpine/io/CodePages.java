package org.jackpine.io;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The older encodings of text, by the names that programs and people give them. */
public final class CodePages {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Pattern STATED = Pattern.compile("(?im)^\"?#\\s*encoding\\s*[:=]\\s*([\\w .-]+)");
    private static final Pattern ACCENTED = Pattern.compile("[^\\s,;|\"]{0,20}[^\\p{ASCII}][^\\s,;|\"]{0,20}");

    private CodePages() {}

    /**
     * Text that is not Unicode, in the code page that its "# encoding:" line states. Bytes cannot show their code page,
     * so without that line the user is shown a word as it was read.
     *
     * @param western the bytes as Windows-1252 reads them
     */
    static String decode(byte[] bytes, String western, Place place, Journal journal) {
        Matcher stated = STATED.matcher(western);
        if (stated.find()) {
            return new String(
                    bytes,
                    named(stated.group(1))
                            .orElseThrow(
                                    () -> place.at(lineOf(western, stated.start()))
                                            .error(
                                                    "the encoding " + Names.quote(stated.group(1))
                                                            + " is not known; name one such as windows-1250, or save the file as UTF-8")));
        }
        // Curly quotes, dashes and hard spaces have the same bytes in nearly all of Windows's code pages.
        int first = IntStream.range(0, western.length())
                .filter(at -> western.charAt(at) > 127
                        && "\u00a0\u00b0\u2013\u2014\u2018\u2019\u201c\u201d".indexOf(western.charAt(at)) < 0)
                .findFirst()
                .orElse(-1);
        Matcher word = ACCENTED.matcher(western);
        if (first >= 0 && word.find(Math.max(0, first - 20))) {
            journal.warn(
                    place.at(lineOf(western, word.start()))
                            .say(
                                    "the file is not UTF-8, so its encoding was taken to be Windows-1252, which gives "
                                            + Names.quote(word.group())
                                            + "; if that is garbled, save the file as UTF-8, or name its code page on the first line, as in \"# encoding: windows-1250\""));
        }
        return western;
    }

    private static int lineOf(String text, int position) {
        return (int) (text.substring(0, position) + "x").lines().count();
    }

    /** From such names as UTF-8, 1251, ANSI 1251, CP866, OEM 866, 88592 or Shift_JIS. */
    public static Optional<Charset> named(String written) {
        String name = written.replace("\ufeff", "").strip();
        String number = name.replaceFirst("(?i)^(ansi|oem|cp|windows|win|iso)[ _-]?", "");
        Stream<String> guesses = number.matches("8859[-_ ]?\\d+")
                ? Stream.of("ISO-8859-" + number.replaceFirst("8859[-_ ]?", ""))
                : number.equals("65001")
                        ? Stream.of("UTF-8")
                        : Stream.of(
                                "windows-" + number,
                                "x-windows-" + number,
                                "IBM" + number,
                                "cp" + number,
                                name.replace(' ', '-'));
        return guesses.filter(guess -> guess.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(guess))
                .findFirst()
                .map(Charset::forName);
    }
}
