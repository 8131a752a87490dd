package org.jackpine;

import java.nio.file.Path;
import java.util.List;
import org.jackpine.cli.Embedded;
import org.jackpine.job.Destination;
import org.jackpine.job.JobListener;
import org.jackpine.job.data.FitJob;

/** Every job of the command line, for a Java program. {@link Project} is the shorter way to work with one scenario file. */
public final class Jackpine {
    private Jackpine() {}

    /**
     * Does a command, such as {@code call("fit", "nest", "nests.csv", "--period", "36")}, with the same results as the
     * launcher. Nothing is written unless the words have {@code --out}. A fault in the input or the call is thrown as an
     * {@link IllegalArgumentException}.
     */
    public static Report call(String... words) {
        return call(List.of(words), JobListener.NONE);
    }

    static Report call(List<String> words, JobListener listener) {
        return Report.ofCommand(Embedded.call(words, listener));
    }

    /**
     * Estimates rates from field data, as the fit command does with no other option. Nothing is written.
     *
     * @param method one of the command's, such as "nest" or "recapture"
     * @param models such as "survival ~ habitat", which are then ranked; none for constant rates
     */
    public static Report fit(String method, Path data, String... models) {
        return Report.of(FitJob.of(method, data, List.of(models)).run(new Destination.Memory(), JobListener.NONE));
    }
}
