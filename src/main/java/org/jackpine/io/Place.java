package org.jackpine.io;

import java.nio.file.Path;

/** A line of a file, or the whole file when the line is 0. */
public record Place(String file, int line) {
    public static Place of(Path file) {
        return new Place(file.toString(), 0);
    }

    public Place at(int otherLine) {
        return new Place(file, otherLine);
    }

    public InputException error(String cause) {
        return new InputException(say(cause));
    }

    public String say(String remark) {
        return this + ": " + remark;
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
