package org.jackpine.importing.ramas;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;

/** A cursor over a positional text file, whose errors name the line and what should stand there. */
final class LineCursor {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Place file;
    private final List<String> lines;
    private int next;

    LineCursor(Path path, Journal journal) {
        this.file = Place.of(path);
        this.lines = TextFile.read(path, journal).lines().map(String::strip).toList();
    }

    /** The line last read. */
    Place place() {
        return file.at(next);
    }

    boolean hasMore() {
        return next < lines.size();
    }

    String peek() {
        return hasMore() ? lines.get(next) : "";
    }

    String text(String what) {
        if (!hasMore()) {
            throw place().error("the file ends where " + what + " should come; it seems to be cut short");
        }
        return lines.get(next++);
    }

    String expect(String pattern, String what) {
        String line = text(what);
        if (!line.matches("(?is)" + pattern)) {
            throw place().error("has " + Names.quote(line) + " where " + what + " should come");
        }
        return line;
    }

    boolean flag(String what) {
        return expect("true|false|yes|no", what + " (TRUE or FALSE)").matches("(?i)true|yes");
    }

    double number(String what) {
        return number(text(what), what, place());
    }

    /** The whole number that a line starts with. */
    int count(String what, int least, int most) {
        return whole(number(SPACES.split(text(what), 2)[0], what, place()), what, least, most, place());
    }

    /** A row of at least so many numbers, separated by commas or by spaces. */
    double[] row(String what, int least) {
        String line = text(what);
        double[] values = (line.contains(",") ? Pattern.compile(",") : SPACES)
                .splitAsStream(line)
                .mapToDouble(cell -> number(cell.strip(), what, place()))
                .toArray();
        if (values.length < least || (line.isEmpty() && least > 0)) {
            throw place().error("has " + (line.isEmpty() ? 0 : values.length) + " number(s), and " + what + " needs "
                    + least);
        }
        return values;
    }

    double[][] rows(String what, int rows, int columns) {
        return Stream.generate(() -> {
                    double[] row = row(what, columns);
                    if (row.length > columns) {
                        throw place().error("has " + row.length + " numbers, and " + what + " needs " + columns);
                    }
                    return row;
                })
                .limit(rows)
                .toArray(double[][]::new);
    }

    /** An empty field is 0. */
    static double number(String text, String what, Place place) {
        double value = text.isEmpty() ? 0 : Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw place.error(what + " is " + Names.quote(text) + ", which is not a number");
        }
        return value;
    }

    static int whole(double value, String what, int least, int most, Place place) {
        if (value != Math.rint(value) || value < least || value > most) {
            throw place.error(
                    what + " is " + Numbers.brief(value) + "; it must be a whole number from " + least + " to " + most);
        }
        return (int) value;
    }
}
