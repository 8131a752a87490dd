package org.jackpine.io.table;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a spreadsheet's number format says of the number beneath it. */
final class NumberFormats {
    /** Quoted and escaped text, padding, and bracketed colours, locales and conditions. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general|am/pm|(?<=s)[.,]0+)");

    private NumberFormats() {}

    /** The built-in formats that show a date: the western ones, then the East Asian and the Thai. */
    static boolean isDate(int id) {
        return (id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 31)
                || id == 36
                || id == 50
                || id == 51
                || id == 54
                || id == 57
                || id == 58
                || (id >= 71 && id <= 74)
                || id == 77
                || id == 81;
    }

    /** An "m" is minutes beside hours or seconds, and otherwise a month. */
    static boolean isDate(String format) {
        String code = LITERAL.matcher(format)
                .replaceAll("")
                .replaceFirst("(?s);.*", "")
                .toLowerCase(Locale.ROOT);
        return !code.matches("(?s).*[0#?].*")
                && (code.matches("(?s).*[yd].*")
                        || (code.contains("m") && !code.matches("(?s).*[hs:].*") && !format.startsWith("[h")));
    }

    /** Spreadsheets count a 29 February 1900 that never was, so their days start a day early from then on. */
    static Optional<LocalDate> date(double serial, boolean from1904) {
        long days = (long) Math.floor(serial + 1e-8);
        return serial < 0 || serial > 2_958_465
                ? Optional.empty()
                : Optional.of(
                        from1904
                                ? LocalDate.of(1904, 1, 1).plusDays(days)
                                : LocalDate.of(1899, 12, days < 61 ? 31 : 30).plusDays(days));
    }
}
