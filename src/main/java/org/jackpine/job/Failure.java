package org.jackpine.job;

import java.io.UncheckedIOException;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;

/** Why a job ended without an answer, in a user's words. */
public record Failure(String message, boolean isWrongInput) {
    /** The exit status when the input or the call is wrong. */
    public static final int WRONG_INPUT = 2;

    public static Failure of(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return new Failure(
                    "This job needs more than the " + Limits.heapMegabytes()
                            + " MB of memory that Java has; give it more, as in "
                            + Limits.settingFor(4 * Limits.heapMegabytes()),
                    false);
        }
        boolean expected = fault instanceof InputException || fault instanceof UncheckedIOException;
        return new Failure(
                expected
                        ? String.valueOf(fault.getMessage())
                        : "Jackpine failed: " + fault + ". This is a fault in Jackpine; --debug shows where.",
                fault instanceof InputException);
    }

    public int status() {
        return isWrongInput ? WRONG_INPUT : 1;
    }
}
