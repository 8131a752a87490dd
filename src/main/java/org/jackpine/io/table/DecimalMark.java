package org.jackpine.io.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.io.Numbers;

/** The two ways of writing a number: 1,234.5 and 1.234,5. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern SPACED =
            Pattern.compile("[-+]?\\d{1,3}([ '\u2019\u00a0\u202f\u2009]\\d{3}){1,6}([.,]\\d+)?");

    private final char mark;
    private final char separator;
    private final Pattern grouped;

    DecimalMark(char mark, char separator) {
        this.mark = mark;
        this.separator = separator;
        this.grouped = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\" + separator + "\\d{3}){1,6}(\\" + mark + "\\d*)?");
    }

    /** The value of a cell in this style, or NaN if it is not a number in it. */
    double read(String cell) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        if (cell.endsWith("%")) {
            double percent = readNumber(
                    cell.substring(0, cell.length() - 1).replace('\u00a0', ' ').strip());
            return Double.isNaN(percent)
                    ? percent
                    : BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
        }
        if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return cell.length() == 4 ? 1 : 0;
        }
        return readNumber(cell);
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.read(cell)) || !Double.isNaN(COMMA.read(cell));
    }

    /** The one style in which all of these cells' numbers can be read, if they show it. */
    static Optional<DecimalMark> shownBy(Stream<String> cells) {
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        cells.filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0).forEach(cell -> {
            boolean point = !Double.isNaN(POINT.read(cell));
            if (point == Double.isNaN(COMMA.read(cell))) {
                shown.add(point ? POINT : COMMA);
            }
        });
        return shown.size() == 1 ? Optional.of(shown.iterator().next()) : Optional.empty();
    }

    private double readNumber(String cell) {
        String text = cell.replace('\u2212', '-').replace('\u2013', '-');
        if (text.indexOf(separator) >= 0) {
            if (!grouped.matcher(text).matches()) {
                return Double.NaN;
            }
            text = text.replace(String.valueOf(separator), "");
        }
        double value = Numbers.parse(text.replace(mark, '.'));
        if (Double.isNaN(value) && SPACED.matcher(text).matches()) {
            return Numbers.parse(text.replaceAll("[^-+.,\\d]", "").replace(mark, '.'));
        }
        return value;
    }
}
