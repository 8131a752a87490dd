package org.jackpine.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jackpine.simulation.model.Abundance;

/** The animals of the first census, remembered through a burn-in. */
final class StartingTotals {
    private final double[][] start;

    StartingTotals(Abundance abundance) {
        this.start = byPatch(abundance);
    }

    /**
     * By patch and stage, the animals that are there now, scaled to each patch's counted total at the start. A patch that had no
     * counted animal then, or has none now, gets back just those that it started with.
     */
    double[][] inMixOf(Abundance abundance) {
        double[][] mixed = byPatch(abundance);
        for (int patch = 0; patch < mixed.length; patch++) {
            double scale = counted(start[patch], abundance) / counted(mixed[patch], abundance);
            mixed[patch] = scale > 0 && Double.isFinite(scale)
                    ? Arrays.stream(mixed[patch])
                            .map(animals -> animals * scale)
                            .toArray()
                    : start[patch];
        }
        return mixed;
    }

    private static double counted(double[] stages, Abundance abundance) {
        return IntStream.range(0, stages.length)
                .filter(abundance::isCounted)
                .mapToDouble(stage -> stages[stage])
                .sum();
    }

    private static double[][] byPatch(Abundance abundance) {
        return IntStream.range(0, abundance.patches())
                .mapToObj(patch -> IntStream.range(0, abundance.stages())
                        .mapToDouble(stage -> abundance.at(stage, patch))
                        .toArray())
                .toArray(double[][]::new);
    }
}
