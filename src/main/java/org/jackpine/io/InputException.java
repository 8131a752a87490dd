package org.jackpine.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The input or the call is wrong. The message names the file, the line and the cause; the exit status is 2. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Place place;

    public InputException(String message) {
        this(message, null);
    }

    public InputException(String message, @Nullable Place place) {
        super(message);
        this.place = place;
    }

    /** Where the fault lies, if it is in one place. */
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }
}
