package org.jackpine;

import java.util.List;
import org.jackpine.cli.Embedded;

/** Every job of the command line, for a Java program. {@link Project} is the shorter way to work with one scenario file. */
public final class Jackpine {
    private Jackpine() {}

    /**
     * Does a command, such as {@code call("fit", "nest", "nests.csv", "--period", "36")}, with the same results as the
     * launcher. Nothing is written unless the words have {@code --out}. A fault in the input or the call is thrown as an
     * {@link IllegalArgumentException}.
     */
    public static Report call(String... words) {
        Embedded done = Embedded.call(List.of(words));
        return new Report(
                done.delivery().files().tables(), done.delivery().warnings(), done.text(), done.delivery()::write);
    }
}
