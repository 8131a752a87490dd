package org.jackpine.landscape;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Journal;
import org.jackpine.landscape.corridors.Crossings;
import org.jackpine.scenario.Overrides;
import org.jackpine.scenario.ScenarioFile;

/** Times the searches for all the links of a landscape, on one thread, with its maps already read. */
public final class SearchBenchmark {
    private SearchBenchmark() {}

    public static void main(String[] arguments) {
        Journal journal = new Journal();
        ScenarioFile file = ScenarioFile.read(Path.of(arguments[0]), Overrides.NONE, journal);
        Patches patches = new Landscapes(journal, 1)
                .of(file.landscapeInputs(file.baseline()))
                .at(0);
        double[] seconds = IntStream.rangeClosed(1, 5)
                .mapToDouble(round -> {
                    long start = System.nanoTime();
                    patches.geography()
                            .crossings()
                            .orElseThrow()
                            .within(Crossings.Reach.of(
                                    1e30 * round, Integer.MAX_VALUE, patch -> true, patches.count()));
                    return (System.nanoTime() - start) / 1e9;
                })
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-58s %7.3f s%n%-58s %7.3f s%n",
                "all the links of the reference map",
                StatUtils.min(seconds),
                "  the first time, while Java compiles",
                seconds[0]);
    }
}
