package org.jackpine.simulation.counts;

import java.util.Arrays;
import org.jackpine.random.Hypergeometric;
import org.jackpine.random.RandomStream;
import org.jackpine.simulation.model.Abundance;
import org.jackpine.simulation.model.Sums;

/** The animals of one replicate, by stage and patch. A step may fill the spare arrays and then swap them in. */
public final class StageCounts implements Abundance {
    private final boolean[] counted;
    private final long[] nobody;
    private long[][] animals;
    private long[][] spare;
    private final long[] totalled;
    private int patches;

    public StageCounts(boolean[] counted, int mostPatches) {
        this.counted = counted;
        this.nobody = new long[mostPatches];
        this.totalled = new long[mostPatches];
        this.animals = new long[counted.length][mostPatches];
        this.spare = new long[counted.length][mostPatches];
    }

    @Override
    public int stages() {
        return counted.length;
    }

    @Override
    public int patches() {
        return patches;
    }

    @Override
    public boolean isCounted(int stage) {
        return counted[stage];
    }

    public long[] of(int stage) {
        return animals[stage];
    }

    /** The spare arrays, emptied for so many patches. */
    public long[][] blank(int count) {
        for (long[] stage : spare) {
            System.arraycopy(nobody, 0, stage, 0, count);
        }
        return spare;
    }

    public void swap(int count) {
        long[][] old = animals;
        animals = spare;
        spare = old;
        patches = count;
    }

    @Override
    public double at(int stage, int patch) {
        return (double) animals[stage][patch];
    }

    @Override
    public double in(int patch, boolean[] stages) {
        long sum = 0;
        for (int stage = 0; stage < stages.length; stage++) {
            sum += stages[stage] ? animals[stage][patch] : 0;
        }
        return (double) sum;
    }

    @Override
    public double addTotals(Sums byPatch, int sign) {
        totals(counted, totalled);
        long[] sums = byPatch.stored();
        long all = 0;
        for (int patch = 0; patch < patches; patch++) {
            all += totalled[patch];
        }
        for (int patch = 0; patch < sums.length; patch++) {
            sums[patch] += sign < 0 ? -totalled[patch] : totalled[patch];
        }
        return (double) all;
    }

    @Override
    public int addOccupied(int[] byPatch) {
        int occupied = 0;
        for (int patch = 0; patch < patches; patch++) {
            int here = (int) (-totalled[patch] >>> 63);
            occupied += here;
            byPatch[patch] += here;
        }
        return occupied;
    }

    /** Fills an array with each patch's animals of some stages. */
    void totals(boolean[] stages, long[] byPatch) {
        long[] soFar = nobody;
        for (int stage = 0; stage < stages.length; stage++) {
            if (stages[stage]) {
                // With few patches, starting a loop costs as much as running it, so two first stages share one.
                boolean pairsWithNext = soFar == nobody && stage + 1 < stages.length && stages[stage + 1];
                add(pairsWithNext ? animals[stage++] : soFar, animals[stage], byPatch);
                soFar = byPatch;
            }
        }
        if (soFar == nobody) {
            Arrays.fill(byPatch, 0, patches, 0);
        }
    }

    private void add(long[] a, long[] b, long[] sum) {
        int count = patches;
        for (int patch = 0; patch < count; patch++) {
            sum[patch] = a[patch] + b[patch];
        }
    }

    @Override
    public double total(int stage) {
        long[] here = animals[stage];
        long total = 0;
        for (int patch = 0; patch < patches; patch++) {
            total += here[patch];
        }
        return (double) total;
    }

    @Override
    public double total() {
        double total = 0;
        for (int stage = 0; stage < counted.length; stage++) {
            total += counted[stage] ? total(stage) : 0;
        }
        return total;
    }

    /** Draws so many of a patch's animals at random from the chosen stages, which hold a known number, and says how many of each. */
    void pick(RandomStream random, int patch, boolean[] stages, long present, long wanted, long[] picked) {
        long others = present;
        long left = wanted;
        for (int stage = 0; stage < stages.length; stage++) {
            long here = stages[stage] ? animals[stage][patch] : 0;
            others -= here;
            picked[stage] = others == 0 ? left : Hypergeometric.sample(random, here, others, left);
            left -= picked[stage];
        }
    }
}
