package org.jackpine.io;

/** The input or the call is wrong. The message names the file, the line and the cause; the exit status is 2. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }
}
