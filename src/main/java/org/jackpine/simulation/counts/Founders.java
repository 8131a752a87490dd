package org.jackpine.simulation.counts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.simulation.environment.Environment;
import org.jackpine.simulation.environment.StartingNumbers;
import org.jackpine.simulation.model.ReplicateClock;

/** Places the first census's animals. Rounding keeps the grand total, and each patch's and stage's as nearly as it can. */
public final class Founders {
    private static final double WHOLE = 1e-9;

    private final ReplicateClock clock;
    private final StartingNumbers numbers;
    private long[][] placed = new long[0][];

    public Founders(ReplicateClock clock, Environment environment) {
        this.clock = clock;
        this.numbers = new StartingNumbers(clock, environment);
    }

    public void place(StageCounts counts) {
        int patches = clock.patches().count();
        counts.blank(patches);
        counts.swap(patches);
        if (numbers.vary() || placed.length == 0) {
            placed = apportion(
                    numbers.ideal((stage, patch, animals) -> counts.of(stage)[patch] = (long) Math.ceil(animals)));
        }
        fill(counts, placed);
    }

    /** Replaces the animals with some that are given by patch and stage. */
    public void place(StageCounts counts, double[][] ideal) {
        fill(counts, apportion(ideal));
    }

    private void fill(StageCounts counts, long[][] whole) {
        for (int stage = 0; stage < whole.length; stage++) {
            System.arraycopy(whole[stage], 0, counts.of(stage), 0, counts.patches());
        }
        clock.animalsChanged();
    }

    private long[][] apportion(double[][] ideal) {
        boolean[] counted = clock.scenario().counted();
        long[][] whole = new long[counted.length][ideal.length];
        for (boolean kind : new boolean[] {true, false}) {
            int[] stages = IntStream.range(0, counted.length)
                    .filter(stage -> counted[stage] == kind)
                    .toArray();
            double[] sums = Arrays.stream(ideal)
                    .mapToDouble(patch -> Arrays.stream(stages)
                            .mapToDouble(stage -> patch[stage])
                            .sum())
                    .toArray();
            double grand = Arrays.stream(sums).sum();
            if (grand > Limits.ANIMALS) {
                throw clock.tooMany(0);
            }
            long[] totals = largestRemainders(sums, Math.round(grand + WHOLE), new double[sums.length]);
            double[] owed = new double[stages.length];
            for (int patch = 0; stages.length > 0 && patch < ideal.length; patch++) {
                double[] here = ideal[patch];
                long[] split = largestRemainders(
                        Arrays.stream(stages).mapToDouble(stage -> here[stage]).toArray(), totals[patch], owed);
                for (int i = 0; i < stages.length; i++) {
                    whole[stages[i]][patch] = split[i];
                }
            }
        }
        return whole;
    }

    /** Rounds values to a given sum. What each was short in earlier calls counts in its favour. */
    private static long[] largestRemainders(double[] values, long sum, double[] owed) {
        long[] whole =
                Arrays.stream(values).mapToLong(value -> (long) (value + WHOLE)).toArray();
        long spare = sum - Arrays.stream(whole).sum();
        if (spare > 0) {
            IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i] - (double) whole[i] <= WHOLE
                            ? Double.MAX_VALUE
                            : (double) whole[i] - values[i] - owed[i]))
                    .limit(spare)
                    .toList()
                    .forEach(i -> whole[i]++);
        }
        Arrays.setAll(owed, i -> owed[i] + values[i] - (double) whole[i]);
        return whole;
    }
}
