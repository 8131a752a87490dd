package org.jackpine.io;

import java.nio.file.Path;

/**
 * A line of a file, or the whole file when the line is 0.
 *
 * @param column from 1, which tells apart the values on one line; 0 if it is not known
 */
public record Place(String file, int line, int column) {
    public Place(String file, int line) {
        this(file, line, 0);
    }

    public static Place of(Path file) {
        return new Place(file.toString(), 0);
    }

    public Place at(int otherLine) {
        return new Place(file, otherLine);
    }

    public InputException error(String cause) {
        return new InputException(say(cause), this);
    }

    public String say(String remark) {
        return this + ": " + remark;
    }

    /** With its column, so that no two values of a file have the same. */
    public String exactly() {
        return Path.of(file).normalize() + ":" + line + ":" + column;
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
