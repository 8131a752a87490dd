package org.jackpine.io;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;

/** The older encodings of text, by the names that programs and people give them. */
public final class CodePages {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private CodePages() {}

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
